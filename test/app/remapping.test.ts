import { Remapping } from "../../src/app/remapping";
import { actionOf, readMapping } from "../../src/input/bindings";
import { MemoryStore } from "../storage/memory-store";
import { openTab } from "../storage/tab";

function visit(store: MemoryStore) {
  const { settings, progress, notices } = openTab(store);
  const controls = {
    device: "keyboard",
    hasGamepad: false,
    keyCaps: { capOf: (code) => code.replace("Key", "") },
    get mappings() {
      const { keys, buttons } = settings.current;
      return { keys: readMapping("keys", keys), buttons: readMapping("buttons", buttons) };
    },
  };
  const heard: string[] = [];
  const choose = (change) => {
    settings.choose(change);
    progress.saveSettings();
  };
  const remapping = new Remapping(controls, choose, (text) => heard.push(text));
  return { controls, remapping, notices, heard };
}

test("keys and buttons that were changed, swapped or left without one are the same after a reload", () => {
  const store = new MemoryStore();
  const { remapping } = visit(store);
  for (const [cell, scheme, input] of [
    ["Forward key", "keys", "KeyI"],
    ["Lamp key", "keys", "KeyP"],
    ["Chart key", "keys", "KeyP"],
    ["Free camera button", "buttons", "LB"],
  ] as const) {
    remapping.begin(cell);
    remapping.claim(scheme, input);
  }

  const { controls, notices } = visit(store);
  const { keys, buttons } = controls.mappings;
  expect(keys).toMatchObject({ forward: "KeyI", photo: "KeyL", switchLamp: "KeyN", chart: "KeyP" });
  expect(actionOf(keys, "KeyW")).toBeUndefined();
  expect(buttons).toMatchObject({ switchFreeCamera: "LB", help: undefined, interact: "A" });
  expect(notices.shown).toEqual([]);
});

test("a swap and a key that cannot be used are both announced, and the wait outlasts the second", () => {
  const { remapping, heard } = visit(new MemoryStore());
  remapping.begin("Lamp key");
  remapping.claim("keys", "Enter");
  remapping.refuseShortcut("F5");
  remapping.claim("keys", "KeyP");
  expect(heard).toEqual([
    "Enter works the menus. Press a different key.",
    "Function keys belong to the browser. Press a different key.",
    "Lamp is now P. Photo mode is now L.",
  ]);
});

test("B is offered as a way out only with a gamepad", () => {
  const { remapping, controls } = visit(new MemoryStore());
  remapping.begin("Lamp key");
  expect(remapping.instruction).not.toContain("B");
  controls.hasGamepad = true;
  expect(remapping.instruction).toContain("gamepad B");
});
