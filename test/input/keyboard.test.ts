import type { Action } from "../../src/input/bindings";
import { readIntent } from "../../src/input/intent";
import { KeyCaps } from "../../src/input/key-caps";
import { Keyboard } from "../../src/input/keyboard";
import { Presses } from "../../src/input/presses";
import { IDLE } from "../../src/sim/intent";

function setUp() {
  const page = new EventTarget();
  const heard: Action[] = [];
  const presses = new Presses();
  const keyboard = new Keyboard(page, {
    claim: () => false,
    navigate: () => false,
    pass: () => {},
    press(action) {
      heard.push(action);
      presses.add(action);
    },
  });
  /** False if the page's default was prevented. */
  const send = (type: string, fields: Partial<KeyboardEvent> = {}) =>
    page.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));
  const tap = (code: string) => {
    send("keydown", { code });
    send("keyup", { code });
  };
  const tick = () => {
    const intent = readIntent({ devices: [keyboard], presses }, { turn: 0, tilt: 0 });
    presses.endTick();
    return intent;
  };
  return { page, heard, send, tap, tick };
}

test("keys go by position, whatever letter they type", () => {
  const { send, tick } = setUp();
  send("keydown", { code: "KeyW", key: "z" });
  send("keydown", { code: "KeyA", key: "q" });
  send("keydown", { code: "ShiftRight", key: "Shift" });
  tick();
  expect(tick()).toEqual({ ...IDLE, forward: 1, right: -1, fast: true });
});

test("a tap between two ticks counts for one tick", () => {
  const { tap, tick } = setUp();
  tap("Space");
  tap("KeyE");
  expect(tick()).toEqual({ ...IDLE, up: 1, interact: true });
  expect(tick()).toEqual(IDLE);
});

test("two taps between ticks count twice", () => {
  const { tap, tick } = setUp();
  tap("KeyV");
  tap("KeyV");
  expect([tick(), tick(), tick()].map((intent) => intent.switchView)).toEqual([true, true, false]);
});

test("a key that is held and repeats is one press", () => {
  const { heard, send, tick } = setUp();
  send("keydown", { code: "KeyE" });
  tick();
  send("keydown", { code: "KeyE", repeat: true });
  expect(tick().interact).toBe(false);
  expect(heard).toEqual(["interact"]);
});

test("losing focus releases the keys", () => {
  const { send, tick } = setUp();
  send("keydown", { code: "KeyW" });
  tick();
  send("blur");
  expect(tick()).toEqual(IDLE);
});

test.each(["ctrlKey", "metaKey", "altKey"])("a shortcut with %s is the browser's", (modifier) => {
  const { heard, send, tick } = setUp();
  expect(send("keydown", { code: "KeyL", [modifier]: true })).toBe(true);
  expect(tick()).toEqual(IDLE);
  expect(heard).toEqual([]);
});

test("only the game's own keys are kept from the browser", () => {
  const { send } = setUp();
  expect(send("keydown", { code: "Space" })).toBe(false);
  expect(send("keydown", { code: "F5" })).toBe(true);
});

test("key caps come from the layout, or from keys as they are pressed", async () => {
  const { page, send } = setUp();
  const caps = new KeyCaps(page);
  const read = () => ["KeyW", "Space", "ShiftLeft", "KeyM"].map((code) => caps.capOf(code));
  expect(read()).toEqual(["W", "Space", "Shift", "M"]);
  await caps.readLayout({ getLayoutMap: () => Promise.reject(new Error("SecurityError")) });
  await caps.readLayout({ getLayoutMap: async () => new Map([["KeyW", "z"]]) });
  send("keydown", { code: "KeyM", key: "," });
  send("keydown", { code: "KeyM", key: "?", shiftKey: true });
  send("keydown", { code: "Space", key: " " });
  send("keydown", { code: "KeyM", key: "?", getModifierState: () => true });
  expect(read()).toEqual(["Z", "Space", "Shift", ","]);
});
