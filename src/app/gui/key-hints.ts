import type { Action } from "../../input/bindings";
import { isOverGoal } from "../../sim/expedition/goal";
import type { Action as Interaction } from "../../sim/expedition/interact";
import type { KeyHint } from "../../ui/key-hint-bar";
import type { Line } from "../../ui/list-panel";
import { commonNameOf } from "../photo/names";
import type { Tutorial } from "../story/tutorial";
import type { ControlLabels } from "./control-labels";
import type { Instruments } from "./instruments";

const INTERACTIONS: Record<Interaction, string> = {
  letGo: "Let go",
  takePiece: "Take the piece",
  openChest: "Open the chest",
  lockedChest: "Try the lock",
  use: "Use",
  holdOn: "Hold on",
  readBeacon: "Read the beacon",
  board: "Board",
  land: "Step ashore",
  dive: "Dive in",
};

/** The action that the prompt, or the big touch button, offers here. */
export function interactionOf({
  readings,
  expedition,
}: Instruments): { action: Action; does: string } | null {
  if (readings.mode === "free") {
    return { action: "switchFreeCamera", does: "Leave the free camera" };
  }
  const { action, prompt } = expedition;
  return action && { action: "interact", does: prompt || INTERACTIONS[action] };
}

/**
 * On a touch screen the buttons are their own prompts. Diving is possible all the while at the
 * helm, so away from the goal it is offered only between learning to drive and learning to dive.
 */
export function promptsFor(
  instruments: Instruments,
  labels: ControlLabels,
  tutorial: Tutorial,
): KeyHint[] {
  const { action, goal, riding, drafting, work } = instruments.expedition;
  if (work !== undefined) return [];
  if (drafting) return [{ keys: labels.of("forward"), does: "Drafting with the pod" }];
  const interaction = interactionOf(instruments);
  if (!interaction || labels.device === "touch") return [];
  const isDiveNews = tutorial.hasTaught("throttle") && !tutorial.hasTaught("dive");
  if (action === "dive" && !isDiveNews && !isOverGoal(goal)) return [];
  const prompt = { keys: labels.of(interaction.action), does: interaction.does };
  return riding ? [prompt, { keys: labels.of("left", "right"), does: "Lean" }] : [prompt];
}

/** A touch screen's button already says "Photo", and has less room beside it. */
export function newcomerHint(species: string, labels: ControlLabels): KeyHint {
  const lead = labels.device === "touch" ? "New" : "Photograph";
  return { keys: labels.of("photo"), does: `${lead}: ${commonNameOf(species)}` };
}

export function helpLines(labels: ControlLabels): Line[] {
  const hint = (does: string, ...actions: Action[]) => ({ does, keys: labels.of(...actions) });
  const look = labels.device === "keyboard" ? "Look (click to capture, or drag)" : "Look";
  return [
    { section: "Swimming" },
    { does: look, keys: [labels.look] },
    hint("Swim", "forward", "left", "back", "right"),
    hint("Up, down", "up", "down"),
    hint("Fast", "fast"),
    hint("Roll, with a burst of speed", "roll"),
    hint("See the diver", "switchView"),
    hint("Board, take, open, ride", "interact"),
    { section: "At the helm" },
    hint("Ahead, astern", "forward", "back"),
    hint("Bow to port, to starboard", "left", "right"),
    hint("Full throttle", "fast"),
    hint("First or third person", "switchView"),
    hint("Dive in, read a beacon", "interact"),
    { section: "In photo mode" },
    hint("Shutter", "shutter"),
    hint("Next lens; hold to zoom", "lensWider", "lensLonger"),
    hint("Next aperture", "aperture"),
    { section: "Anywhere" },
    hint("Menu", "menu"),
    hint("Lab", "lab"),
    hint("Lamp", "switchLamp"),
    hint("Photo mode", "photo"),
    hint("Watch an animal, or the next", "watch"),
    hint("Field log", "log"),
    hint("Chart", "chart"),
    hint("Journal, hints and rest", "journal"),
    hint("Copy link to this view", "copyLink"),
    hint("Mute", "mute"),
    hint("Free camera", "switchFreeCamera"),
    hint("Raise, lower the tide", "raiseTide", "lowerTide"),
    hint("Leave to the title", "quit"),
    hint("This help", "help"),
  ];
}
