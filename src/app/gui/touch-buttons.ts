import type { Action } from "../../input/bindings";
import type { TouchSlot } from "../../ui/touch-pad";
import type { Game } from "../game";
import { interactionOf } from "./key-hints";

export interface ActionButton {
  action: Action;
  /** No two on screen at once may share a label. */
  label: string;
  slot: TouchSlot;
}

function button(action: Action, label: string, slot: TouchSlot = "tool"): ActionButton {
  return { action, label, slot };
}

/** The touch buttons that are of use just now. Tools come in the order that they queue in. */
export function touchButtonsOf({ session, instruments, settings }: Game): ActionButton[] {
  if (session.screen !== "dive") return [];
  const buttons = [button("menu", "Menu"), button("photo", "Photo")];
  if (session.photographing) {
    buttons.push(button("switchLamp", "Lamp"));
    buttons.push(
      button("lensLonger", "Longer"),
      button("lensWider", "Wider"),
      button("copyLink", "Link"),
    );
    buttons.push(button("shutter", "Shutter", "main"));
  } else {
    buttons.push(button("log", "Log"), button("chart", "Chart"), button("switchLamp", "Lamp"));
    buttons.push(button("mute", settings.current.mute ? "Sound" : "Mute"));
    const interaction = interactionOf(instruments);
    if (interaction) buttons.push(button(interaction.action, interaction.does, "main"));
  }

  if (instruments.readings.mode === "helm") {
    buttons.push(button("switchView", "View", "upper"), button("fast", "Fast", "lower"));
  } else {
    buttons.push(button("up", "Up", "upper"), button("down", "Down", "lower"));
    buttons.push(button("fast", "Fast", "lowerInner"));
  }
  return buttons;
}
