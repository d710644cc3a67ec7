import { HIGHEST_SEA_STATE, MAX_FISH } from "../sim/settings";
import type { MenuItem } from "../ui/menu-item";
import { asMultiplier } from "./setting-values";

/** The fish count when none is given. `auto` has its own, so that adapting never changes it. */
export const FISH_BY_QUALITY = {
  low: 5_000,
  medium: 10_000,
  high: 20_000,
  ultra: 20_000,
  auto: 10_000,
};

const SEA_STATES = ["glassy", "rippled", "smooth", "slight", "moderate", "rough"];

function asTide(metres: number): string {
  const rounded = Number(metres.toFixed(1));
  return `${rounded > 0 ? "+" : ""}${rounded.toFixed(1)} m`;
}

function asTimeOfDay(hour: number): string {
  const minutes = Math.round(hour * 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** The part of the table in `settings.ts` that says what there is to see. */
export const SCENE_SETTINGS = {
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
    format: asTide,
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
  weather: {
    kind: "choice",
    page: "Light",
    label: "Weather",
    default: "clear",
    options: [
      { value: "clear", label: "Clear" },
      { value: "overcast", label: "Overcast" },
      { value: "rain", label: "Rain" },
      { value: "storm", label: "Storm" },
    ],
  },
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
} as const satisfies Record<string, MenuItem>;
