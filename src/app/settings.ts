import type { Quality, RenderSettings } from "../render/settings";
import { HIGHEST_SEA_STATE, MAX_FISH, type SimSettings } from "../sim/settings";
import type { MenuItem } from "../ui/menu-item";
import { PLAYER_SETTINGS, type PlayerSettings } from "./player-settings";
import { asMultiplier, asPercent, describeAccepted, readValue } from "./setting-values";

export interface Settings
  extends SimSettings, PlayerSettings, Omit<RenderSettings, "quality" | "resolution"> {
  quality: Quality | "auto";
  resolution: number | "auto";
  hud: boolean;
  coordinates: boolean;
}

export type SettingName = keyof Settings;

/** The fish count when none is given. `auto` has its own, so that adapting never changes it. */
export const FISH_BY_QUALITY = { low: 5_000, medium: 10_000, high: 20_000, auto: 10_000 };

const SEA_STATES = ["glassy", "rippled", "smooth", "slight", "moderate", "rough"];

/** Horizontal degrees, on a frame 36 mm wide. */
export const LENSES = [
  { value: 122, label: "10 mm" },
  { value: 84, label: "20 mm" },
  { value: 54, label: "35 mm" },
  { value: 10, label: "200 mm" },
] as const;

function asTimeOfDay(hour: number): string {
  const minutes = Math.round(hour * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** Every setting, in the menu's order. Menu, URL, save and page API all derive from this. */
export const SETTINGS = {
  caustics: { kind: "switch", page: "Scene", label: "Caustics", default: true },
  bubbles: { kind: "switch", page: "Scene", label: "Bubbles", default: true },
  shadows: {
    kind: "choice",
    page: "Scene",
    label: "Shadows",
    default: "maps",
    options: [
      {
        value: "off",
        label: "No shadows",
        note: "Nothing blocks the sun. Fastest, but things seem to hover.",
      },
      {
        value: "maps",
        label: "Shadow maps",
        note: "Depth as the sun sees it. Soft and general, but of limited resolution.",
      },
      {
        value: "projected",
        label: "Projected",
        note: "Models flattened onto a plane. Cheap, but true only on level ground.",
      },
      {
        value: "volumetric",
        label: "Volumetric",
        note: "Outlines extruded and counted in the stencil. Exact, but costly to fill.",
      },
      {
        value: "show-volumes",
        label: "Show volumes",
        note: "Draws the volumes that the stencil counts. For study more than play.",
      },
    ],
  },
  fish: {
    kind: "number",
    page: "Scene",
    label: "Fish",
    default: FISH_BY_QUALITY.auto,
    min: 0,
    max: MAX_FISH,
    step: 1_000,
    whole: true,
    format: (count) => count.toLocaleString("en"),
  },
  land: { kind: "switch", page: "Scene", label: "Land", default: true },
  water: { kind: "switch", page: "Scene", label: "Water", default: true },
  gyroscopes: { kind: "switch", page: "Scene", label: "Gyroscopes", default: true },

  waves: {
    kind: "choice",
    page: "Sea",
    label: "Waves",
    default: "ocean",
    options: [
      { value: "ocean", label: "Ocean" },
      { value: "straight", label: "Straight" },
      { value: "circular", label: "Circular" },
      { value: "frozen", label: "Frozen" },
    ],
  },
  sea: {
    kind: "number",
    page: "Sea",
    label: "Sea state",
    default: 2,
    min: 0,
    max: HIGHEST_SEA_STATE,
    step: 0.1,
    format: (state) => `${state.toFixed(1)}, ${SEA_STATES[Math.round(state)]}`,
  },
  tide: {
    kind: "number",
    page: "Sea",
    label: "Tide",
    default: 0,
    min: -3,
    max: 3,
    step: 0.1,
    format: (metres) => `${metres > 0 ? "+" : ""}${metres.toFixed(1)} m`,
  },
  fog: {
    kind: "choice",
    page: "Sea",
    label: "Fog",
    default: "physical",
    options: [
      { value: "physical", label: "Physical" },
      { value: "exp2", label: "Exp2" },
      { value: "exp", label: "Exp" },
      { value: "linear", label: "Linear" },
      { value: "off", label: "No fog" },
    ],
  },
  fogDensity: {
    kind: "number",
    page: "Sea",
    label: "Fog density",
    default: 1,
    min: 0,
    max: 5,
    step: 0.05,
    format: asMultiplier,
  },
  fogColor: {
    kind: "colour",
    page: "Sea",
    label: "Colour of exp2, exp and linear fog",
    default: "#1d7fb8",
    swatches: [
      { value: "#1d7fb8", label: "Blue" },
      { value: "#0b3d78", label: "Navy" },
      { value: "#2bb5c4", label: "Turquoise" },
      { value: "#2f8f6f", label: "Green" },
      { value: "#7f8a55", label: "Silt" },
      { value: "#a9c9d6", label: "Milky" },
    ],
  },

  hour: {
    kind: "number",
    page: "Light",
    label: "Time of day",
    default: 11,
    min: 0,
    max: 24,
    step: 0.25,
    format: asTimeOfDay,
  },
  dayCycle: { kind: "switch", page: "Light", label: "Let the day run", default: false },
  shafts: { kind: "switch", page: "Light", label: "Light shafts", default: true },
  reflections: { kind: "switch", page: "Light", label: "Reflections", default: true },
  causticSize: {
    kind: "number",
    page: "Light",
    label: "Caustic size",
    default: 1,
    min: 0.2,
    max: 5,
    step: 0.05,
    format: asMultiplier,
  },
  causticSpeed: {
    kind: "number",
    page: "Light",
    label: "Caustic speed",
    default: 1,
    min: 0,
    max: 5,
    step: 0.05,
    format: asMultiplier,
  },

  quality: {
    kind: "choice",
    page: "Picture",
    label: "Quality",
    default: "auto",
    options: [
      { value: "auto", label: "Auto" },
      { value: "low", label: "Low" },
      { value: "medium", label: "Medium" },
      { value: "high", label: "High" },
    ],
  },
  resolution: {
    kind: "number",
    page: "Picture",
    label: "Resolution",
    default: "auto",
    min: 0.25,
    max: 1,
    step: 0.05,
    format: asPercent,
  },

  detail: { kind: "switch", page: "Picture", label: "Surface detail", default: true },
  hud: { kind: "switch", page: "Picture", label: "Gauges and prompts", default: true },
  coordinates: {
    kind: "switch",
    page: "Picture",
    label: "Position and terrain cell",
    default: false,
  },

  view: {
    kind: "choice",
    page: "View",
    label: "Layout",
    default: "single",
    options: [
      { value: "single", label: "Single" },
      { value: "survey", label: "Survey" },
    ],
  },
  projection: {
    kind: "choice",
    page: "View",
    label: "Projection",
    default: "perspective",
    options: [
      { value: "perspective", label: "Perspective" },
      { value: "orthographic", label: "Orthographic" },
      { value: "isometric", label: "Isometric" },
    ],
  },
  fov: {
    kind: "number",
    page: "View",
    label: "Field of view",
    default: 84,
    min: 10,
    max: 122,
    step: 1,
    format: (degrees) => `${Math.round(degrees)}°`,
    presets: LENSES,
  },
  shiftX: {
    kind: "number",
    page: "View",
    label: "Lens shift, right",
    default: 0,
    min: -1,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  shiftY: {
    kind: "number",
    page: "View",
    label: "Lens shift, up",
    default: 0,
    min: -1,
    max: 1,
    step: 0.05,
    format: asPercent,
  },
  zoom: {
    kind: "number",
    page: "View",
    label: "Zoom of parallel views",
    default: 1,
    min: 0.25,
    max: 8,
    step: 0.25,
    format: asMultiplier,
  },
  levelHorizon: { kind: "switch", page: "View", label: "Keep the horizon level", default: false },

  relaxed: { kind: "switch", page: "Game", label: "Endless air", default: false },

  ...PLAYER_SETTINGS,
} as const satisfies Record<SettingName, MenuItem>;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTINGS[name].default]),
) as unknown as Readonly<Settings>;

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
  const { waves, sea, tide, hour, dayCycle, fish, bubbles, relaxed } = settings;
  return { waves, sea, tide, hour, dayCycle, fish, bubbles, relaxed };
}

/** `decided` is what quality and resolution come to, `auto` or not. */
export function renderSettingsOf(
  settings: Settings,
  decided: Pick<RenderSettings, "quality" | "resolution">,
  reducedMotion: boolean,
): RenderSettings {
  return { ...settings, ...decided, levelHorizon: settings.levelHorizon || reducedMotion };
}
