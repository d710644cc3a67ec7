import type { Intent } from "../sim/intent";
import type { Action } from "./bindings";
import type { Keyboard } from "./keyboard";

/** 1, -1 or, with both keys or neither, 0. */
export function readAxis(keyboard: Keyboard, positive: Action, negative: Action): number {
  return Number(keyboard.isActive(positive)) - Number(keyboard.isActive(negative));
}

export function readIntent(keyboard: Keyboard, look: Pick<Intent, "turn" | "tilt">): Intent {
  return {
    forward: readAxis(keyboard, "forward", "back"),
    right: readAxis(keyboard, "right", "left"),
    up: readAxis(keyboard, "up", "down"),
    fast: keyboard.isActive("fast"),
    ...look,
    interact: keyboard.wasPressed("interact"),
    switchView: keyboard.wasPressed("switchView"),
    switchFreeCamera: keyboard.wasPressed("switchFreeCamera"),
    switchLamp: keyboard.wasPressed("switchLamp"),
  };
}
