import { Remapping } from "../../src/app/remapping";
import { actionOf, readMapping } from "../../src/input/bindings";
import { MemoryStore } from "../storage/memory-store";
import { openTab } from "../storage/tab";

function visit(store: MemoryStore) {
  const { settings, progress, notices } = openTab(store);
  const controls = {
    get mappings() {
      const { keys, buttons } = settings.current;
      return { keys: readMapping("keys", keys), buttons: readMapping("buttons", buttons) };
    },
  };
  const remapping = new Remapping(controls, (change) => {
    settings.choose(change);
    progress.saveSettings();
  });
  return { controls, remapping, notices };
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
