import { readMapping, UNCHANGED, writeMapping, type Scheme } from "../input/bindings";
import { GUESSED, readPadLayout, writePadLayout } from "../input/pad-layout";
import type { MenuItem, TextItem } from "../ui/menu-item";
import { asMultiplier, asPercent } from "./setting-values";

/** The settings that suit the game to its player, and change nothing in the world. */
export interface PlayerSettings extends Record<Scheme, string> {
  textSize: number;
  reducedMotion: "auto" | "on" | "off";
  volume: number;
  mute: boolean;
  captions: boolean;
  sensitivity: number;
  invertY: boolean;
  padLayout: string;
}

function mappingItem(scheme: Scheme, label: string, example: string): TextItem {
  return {
    kind: "text",
    page: "Controls",
    label,
    default: UNCHANGED,
    accepts: `${UNCHANGED}, or actions and their ${scheme}, such as ${example}`,
    read(text) {
      const mapping = readMapping(scheme, text);
      return mapping && writeMapping(scheme, mapping);
    },
  };
}

/** The part of the table in `settings.ts` that is about the player. */
export const PLAYER_SETTINGS = {
  textSize: {
    kind: "number",
    page: "Comfort",
    label: "Text size",
    default: 1,
    min: 0.8,
    max: 1.5,
    step: 0.05,
    format: asPercent,
    presets: [
      { value: 1, label: "Normal" },
      { value: 1.25, label: "Large" },
      { value: 1.5, label: "Largest" },
    ],
  },
  reducedMotion: {
    kind: "choice",
    page: "Comfort",
    label: "Reduced motion",
    default: "auto",
    options: [
      { value: "auto", label: "System" },
      { value: "on", label: "On" },
      { value: "off", label: "Off" },
    ],
  },
  volume: {
    kind: "number",
    page: "Comfort",
    label: "Volume",
    default: 0.8,
    min: 0,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  mute: { kind: "switch", page: "Comfort", label: "Mute", default: false },
  captions: { kind: "switch", page: "Comfort", label: "Captions", default: true },

  sensitivity: {
    kind: "number",
    page: "Controls",
    label: "Look sensitivity",
    default: 1,
    min: 0.2,
    max: 3,
    step: 0.1,
    format: asMultiplier,
  },
  invertY: { kind: "switch", page: "Controls", label: "Invert up and down", default: false },
  keys: mappingItem("keys", "Keys", "forward:KeyI,interact:KeyR"),
  buttons: mappingItem("buttons", "Gamepad buttons", "fast:LB,interact:X"),
  padLayout: {
    kind: "text",
    page: "Controls",
    label: "Gamepad layout",
    default: GUESSED,
    accepts: `${GUESSED}, or controls and where the gamepad reports them, such as A:b2,LSUp:n1`,
    read(text) {
      const layout = text === GUESSED ? {} : readPadLayout(text);
      return layout && writePadLayout(layout);
    },
  },
} as const satisfies Record<keyof PlayerSettings, MenuItem>;

/** Returns a function that says whether motion is reduced, by the system's choice as it then stands. */
export function watchReducedMotion(
  host: Pick<Window, "matchMedia">,
): (settings: PlayerSettings) => boolean {
  const system = host.matchMedia("(prefers-reduced-motion: reduce)");
  return ({ reducedMotion }) =>
    reducedMotion === "auto" ? system.matches : reducedMotion === "on";
}
