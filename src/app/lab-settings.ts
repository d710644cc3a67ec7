import { WAVE_COUNT } from "../sim/ocean/wave-table";
import type { MenuItem } from "../ui/menu-item";
import { SCENE_SETTINGS } from "./scene-settings";
import { asMultiplier, asPercent } from "./setting-values";

/** The lab shows these, and the menu does not. */
export const LAB_PAGE = "Lab";

/** How many steps each tour has. The tours themselves load with the lab. */
export const TOUR_STEPS = 4;
export const TOUR_NAMES = ["projected", "volumes", "maps", "caustics", "flocking", "ecs"] as const;

const NONE = { value: "none", label: "Nothing" };
const choice = { kind: "choice", page: LAB_PAGE, default: "none" } as const;
const multiplier = {
  kind: "number",
  page: LAB_PAGE,
  default: 1,
  min: 0,
  max: 2,
  step: 0.05,
  format: asMultiplier,
} as const;

/** The part of the table in `settings.ts` that takes the game apart. None of it is ever saved. */
export const LAB_SETTINGS = {
  compare: {
    ...choice,
    label: "On the right",
    options: [
      NONE,
      ...SCENE_SETTINGS.shadows.options.map(({ value, label }) => ({ value, label })),
    ],
  },
  wipe: {
    ...multiplier,
    label: "Wipe",
    default: 0.5,
    max: 1,
    step: 0.01,
    format: asPercent,
  },
  inspect: {
    ...choice,
    label: "Show",
    options: [
      NONE,
      { value: "shadow-map", label: "Shadow maps" },
      { value: "stencil", label: "Stencil counts" },
      { value: "caustic-rays", label: "Sun rays" },
      { value: "colliders", label: "Colliders" },
      { value: "sea-mesh", label: "The sea's mesh" },
      { value: "alarm", label: "Alarm" },
    ],
  },
  wave: {
    ...multiplier,
    label: "One wave alone",
    default: 0,
    max: WAVE_COUNT,
    step: 1,
    whole: true,
    format: (wave) => (wave === 0 ? "All" : `${wave} of ${WAVE_COUNT}`),
  },
  pick: {
    ...choice,
    label: "Pick",
    options: [
      NONE,
      { value: "fish", label: "An animal" },
      { value: "bubble", label: "A bubble" },
      { value: "boat", label: "The boat" },
      { value: "camera", label: "The camera" },
    ],
  },
  separation: { ...multiplier, label: "Separation" },
  alignment: { ...multiplier, label: "Alignment" },
  cohesion: { ...multiplier, label: "Cohesion" },
  timeScale: {
    ...multiplier,
    label: "Speed of time",
    presets: [
      { value: 0, label: "Frozen" },
      { value: 0.1, label: "Slow" },
      { value: 1, label: "Real" },
    ],
  },
  tour: {
    kind: "text",
    page: LAB_PAGE,
    label: "Tour",
    default: "none",
    accepts: `none, or one of ${TOUR_NAMES.join(", ")}, with a step from 1 to ${TOUR_STEPS} as in maps.2`,
    read(text) {
      const [name, step = "1", ...more] = text.split(".");
      const isStep = /^\d$/.test(step) && Number(step) >= 1 && Number(step) <= TOUR_STEPS;
      const isTour = TOUR_NAMES.some((each) => each === name) && isStep && more.length === 0;
      return text === "none" ? text : isTour ? `${name}.${step}` : undefined;
    },
  },
} as const satisfies Record<string, MenuItem>;

export const LAB_NAMES = Object.keys(LAB_SETTINGS) as (keyof typeof LAB_SETTINGS)[];
