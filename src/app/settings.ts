import type { Quality, RenderSettings } from "../render/settings";
import type { SimSettings } from "../sim/settings";
import type { MenuItem } from "../ui/menu-item";
import { LAB_SETTINGS } from "./lab-settings";
import { PLAYER_SETTINGS, type PlayerSettings } from "./player-settings";
import { SCENE_SETTINGS } from "./scene-settings";
import { describeAccepted, readValue } from "./setting-values";
import { VIEW_SETTINGS } from "./view-settings";

export interface Settings
  extends SimSettings, PlayerSettings, Omit<RenderSettings, "quality" | "resolution"> {
  quality: Quality | "auto";
  resolution: number | "auto";
  hud: boolean;
  coordinates: boolean;
  pick: "none" | "fish" | "bubble" | "boat" | "camera";
  /** Multiplies the pace of a running game. */
  timeScale: number;
  /** `none`, or a tour's name and step, as in `maps.2`. */
  tour: string;
}

export type SettingName = keyof Settings;

/** Every setting, in the menu's order. Menu, URL, save and page API all derive from this. */
export const SETTINGS = {
  ...SCENE_SETTINGS,
  ...VIEW_SETTINGS,
  relaxed: { kind: "switch", page: "Game", label: "Endless air", default: false },
  ...PLAYER_SETTINGS,
  ...LAB_SETTINGS,
} as const satisfies Record<SettingName, MenuItem>;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTINGS[name].default]),
) as unknown as Readonly<Settings>;

/** These suit a player or a machine, so whoever follows a link keeps their own. */
const PERSONAL: string[] = [
  ...Object.keys(PLAYER_SETTINGS),
  ...(["quality", "resolution", "hud", "coordinates", "levelHorizon", "relaxed"] as SettingName[]),
];

export function isPersonal(name: string): boolean {
  return PERSONAL.includes(name);
}

export function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(SETTINGS, name);
}

/** The one setting as a change to merge in. Throws, saying what is accepted, if either is bad. */
export function parseSetting(name: string, given: unknown): Partial<Settings> {
  if (!isSettingName(name)) {
    throw new Error(`There is no setting "${name}". The settings are ${SETTING_NAMES.join(", ")}.`);
  }
  const value = readValue(SETTINGS[name], given);
  if (value === undefined) {
    const accepted = describeAccepted(SETTINGS[name]);
    throw new Error(`${name} cannot be "${String(given)}": it takes ${accepted}.`);
  }
  return { [name]: value };
}

export function simSettingsOf(settings: Settings): SimSettings {
  const { waves, sea, tide, weather, hour, dayCycle, fish, bubbles, relaxed } = settings;
  const { separation, alignment, cohesion, wave } = settings;
  return {
    waves,
    sea,
    tide,
    weather,
    hour,
    dayCycle,
    fish,
    bubbles,
    relaxed,
    separation,
    alignment,
    cohesion,
    wave,
  };
}

/** `decided` is what quality and resolution come to, `auto` or not. */
export function renderSettingsOf(
  settings: Settings,
  decided: Pick<RenderSettings, "quality" | "resolution">,
  reducedMotion: boolean,
): RenderSettings {
  return { ...settings, ...decided, levelHorizon: settings.levelHorizon || reducedMotion };
}
