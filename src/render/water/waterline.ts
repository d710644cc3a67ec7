import { surfaceAt, type Ocean } from "../../sim/ocean/ocean";
import { matrixOf } from "../interpolation";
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

function soundLens({ eye, optics }: Shot, ocean: Ocean, margin: number): Waterline {
  const { m } = matrixOf({ ...eye, x: 0, y: 0, z: 0 }, LENS_DISTANCE);
  const depthsByRow = Array.from({ length: SOUNDED_ROWS }, (_, row) =>
    SOUNDED_COLUMNS.map((column) => {
      const across = (column + optics.shift[0]) * optics.halfWidth;
      const up = ((2 * row) / (SOUNDED_ROWS - 1) - 1 + optics.shift[1]) * optics.halfHeight;
      const [x, y, z] = [0, 1, 2].map((axis) => across * m[axis] + up * m[4 + axis] + m[8 + axis]);
      return surfaceAt(ocean, eye.x + x, eye.z + z) - eye.y - y;
    }),
  );
  const firstNotWet = depthsByRow.findIndex((depths) => Math.min(...depths) < margin);
  const lastNotDry = depthsByRow.findLastIndex((depths) => Math.max(...depths) > -margin);
  if (firstNotWet < 0) return WET;
  if (lastNotDry < 0) return DRY;
  const last = SOUNDED_ROWS - 1;
  return [Math.max(firstNotWet - 1, 0) / last, Math.min(lastNotDry + 1, last) / last];
}
