import { surfaceAt, type Ocean } from "../../sim/ocean/ocean";
import { writeMatrix } from "../interpolation";
import { LENS_DISTANCE } from "../views/optics";
import type { Medium, Shot } from "../views/view";

/** Metres from the surface within which some corner of the widest lens may be through it. */
export const LENS_REACH = 1;
/** Metres that the wake may raise or lower the drawn surface. */
export const WAKE_REACH = 0.36;
/** Metres that ripples may, and a tick's worth of waves for each metre of their height. */
const RIPPLE_REACH = 0.035;
const TICK_REACH = 0.03;

/** The shares of the picture's height under which the lens is all wet, and over which it is all dry. */
export type Waterline = [wetBelow: number, dryAbove: number];

const DRY: Waterline = [0, 0];
const WET: Waterline = [1, 1];
const EITHER: Waterline = [0, 1];

export function mediumOf([wetBelow, dryAbove]: Waterline): Medium {
  if (dryAbove === 0) return "air";
  return wetBelow === 1 ? "water" : "both";
}

/** Where the waterline may lie, for an eye this many metres over the surface. */
export function waterlineOf(shot: Shot, height: number, ocean: Ocean, hasWake: boolean): Waterline {
  const { eye, optics, cutaway } = shot;
  if (height === Infinity) return DRY;
  // Looking down into a cutaway, fog goes by what is wet and not by where the ray starts.
  if (cutaway) return eye.pitch === 0 ? EITHER : WET;
  const { parallel, halfWidth, halfHeight, shift } = optics;
  const tallness = halfHeight * (1 + Math.abs(shift[1])) + 2 * halfWidth * Math.abs(eye.roll);
  const flatReach = tallness * Math.cos(eye.pitch) + 2 * ocean.table.significantHeight;
  if (Math.abs(height) >= LENS_REACH + (parallel ? flatReach : 0)) return height > 0 ? DRY : WET;
  if (parallel) return EITHER;
  const margin =
    RIPPLE_REACH + TICK_REACH * ocean.table.significantHeight + (hasWake ? WAKE_REACH : 0);
  return soundLens(shot, ocean, margin);
}

/** Rows of points on the lens at which its depth is measured, and their places across it. */
const SOUNDED_ROWS = 9;
const SOUNDED_COLUMNS = [-1, 0, 1];

const lensAxes = new Float32Array(16);

function soundLens({ eye, optics }: Shot, ocean: Ocean, margin: number): Waterline {
  const m = lensAxes;
  writeMatrix(eye, LENS_DISTANCE, m);
  const last = SOUNDED_ROWS - 1;
  let firstNotWet = -1;
  let lastNotDry = -1;
  for (let row = 0; row <= last; row++) {
    const up = ((2 * row) / last - 1 + optics.shift[1]) * optics.halfHeight;
    for (const column of SOUNDED_COLUMNS) {
      const across = (column + optics.shift[0]) * optics.halfWidth;
      const x = eye.x + across * m[0] + up * m[4] + m[8];
      const y = eye.y + across * m[1] + up * m[5] + m[9];
      const z = eye.z + across * m[2] + up * m[6] + m[10];
      const depth = surfaceAt(ocean, x, z) - y;
      if (firstNotWet < 0 && depth < margin) firstNotWet = row;
      if (depth > -margin) lastNotDry = row;
    }
  }
  if (firstNotWet < 0) return WET;
  if (lastNotDry < 0) return DRY;
  return [Math.max(firstNotWet - 1, 0) / last, Math.min(lastNotDry + 1, last) / last];
}
