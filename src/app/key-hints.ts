import type { Action } from "../input/bindings";
import type { Readings } from "../sim/report";
import type { KeyHint } from "../ui/key-line";
import type { Line } from "../ui/list-panel";

type Caps = Readonly<Record<Action, string>>;

export function firstHints(caps: Caps): KeyHint[] {
  return [
    { keys: [caps.help], does: "Controls" },
    { keys: [caps.menu], does: "Menu" },
  ];
}

/** What the player can do just here. */
export function promptsFor({ mode, canBoard }: Readings, caps: Caps): KeyHint[] {
  if (mode === "free") return [{ keys: [caps.switchFreeCamera], does: "Leave the free camera" }];
  if (mode === "swim") return canBoard ? [{ keys: [caps.interact], does: "Board" }] : [];
  return [
    { keys: [caps.interact], does: "Dive in" },
    { keys: [caps.switchView], does: "View" },
  ];
}

export function helpLines(caps: Caps): Line[] {
  const hint = (does: string, ...actions: Action[]) => ({
    does,
    keys: actions.map((action) => caps[action]),
  });
  return [
    { section: "Swimming" },
    { does: "Look (click to capture, or drag)", keys: ["Mouse"] },
    hint("Swim", "forward", "left", "back", "right"),
    hint("Up, down", "up", "down"),
    hint("Fast", "fast"),
    hint("Board the boat", "interact"),
    { section: "At the helm" },
    hint("Ahead, astern", "forward", "back"),
    hint("Bow to port, to starboard", "left", "right"),
    hint("Full throttle", "fast"),
    hint("First or third person", "switchView"),
    hint("Dive in", "interact"),
    { section: "Anywhere" },
    hint("Menu", "menu"),
    hint("Lamp", "switchLamp"),
    hint("Free camera", "switchFreeCamera"),
    hint("Raise, lower the tide", "raiseTide", "lowerTide"),
    hint("Save and leave", "quit"),
    hint("This help", "help"),
  ];
}
