import type { Quality } from "../render/settings";
import { clamp } from "../sim/math";

/** Quality and resolution, with any `auto` decided. */
export interface Picture {
  quality: Quality;
  resolution: number;
}

/** The canvas in its own pixels, and how many of those lie along one CSS pixel. */
export interface Screen {
  width: number;
  height: number;
  density: number;
}

/** From the cheapest to the costliest. */
export const QUALITIES: readonly Quality[] = ["low", "medium", "high", "ultra"];

/** What `auto` steps through, from the cheapest. `scale` multiplies the starting resolution. */
export const LEVELS: readonly { quality: Quality; scale: number }[] = [
  { quality: "low", scale: 0.5 },
  { quality: "low", scale: 0.65 },
  { quality: "low", scale: 0.8 },
  { quality: "medium", scale: 0.8 },
  { quality: "medium", scale: 1 },
  { quality: "high", scale: 1 },
  { quality: "high", scale: 1.25 },
  { quality: "high", scale: 1.6 },
  { quality: "high", scale: 2 },
  { quality: "high", scale: 4 },
  { quality: "ultra", scale: 4 },
];
export const FIRST_LEVEL = 4;

/** The most that the scene starts with: pixels in all, and pixels along one CSS pixel. */
const STARTING_BUDGET = { pixels: 1920 * 1080, density: 1.5 };
const LEAST_RESOLUTION = 0.25;
/** Resolutions are whole twentieths, so that dragging a window's edge seldom changes them. */
const RESOLUTION_STEPS = 20;

export function resolutionAt(level: number, { width, height, density }: Screen): number {
  const starting = Math.min(
    1,
    Math.sqrt(STARTING_BUDGET.pixels / (width * height)),
    STARTING_BUDGET.density / density,
  );
  const steps = Math.round(starting * LEVELS[level].scale * RESOLUTION_STEPS);
  return clamp(steps / RESOLUTION_STEPS, LEAST_RESOLUTION, 1);
}

export function isSamePicture(one: Picture, other: Picture): boolean {
  return one.quality === other.quality && one.resolution === other.resolution;
}
