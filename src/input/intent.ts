import type { Intent } from "../sim/intent";
import type { Action } from "./bindings";
import type { Device, Look } from "./device";
import type { Presses } from "./presses";

/** All that the player is holding, and has tapped since the last tick. */
export interface Hands {
  devices: readonly Device[];
  presses: Presses;
}

function strengthOf({ devices, presses }: Hands, action: Action): number {
  let held = 0;
  for (let index = 0; index < devices.length; index++) {
    held = Math.max(held, devices[index].strengthOf(action));
  }
  return held > 0 ? held : Number(presses.has(action));
}

/** -1 to 1. */
export function readAxis(hands: Hands, positive: Action, negative: Action): number {
  return strengthOf(hands, positive) - strengthOf(hands, negative);
}

export function readIntent(hands: Hands, look: Look): Intent {
  const { presses } = hands;
  return {
    forward: readAxis(hands, "forward", "back"),
    right: readAxis(hands, "right", "left"),
    up: readAxis(hands, "up", "down"),
    fast: strengthOf(hands, "fast") > 0,
    turn: look.turn,
    tilt: look.tilt,
    reading: false,
    cuts: false,
    interact: presses.has("interact"),
    switchView: presses.has("switchView"),
    switchFreeCamera: presses.has("switchFreeCamera"),
    switchLamp: presses.has("switchLamp"),
  };
}
