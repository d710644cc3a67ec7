import type { Surf } from "../data/water-file";
import type { Geography } from "../data/terrain-file";
import { sampleCurve } from "../math";
import { locate } from "../terrain/map-point";
import { WIND_YAW, type WaveTable } from "./wave-table";

// Two kinds of wave rise out of the sea's own: those that run up the windward beach, and swell that
// breaks along a reef. `kernel/assembly/sea/breakers.ts` and `shaders/common/breakers.glsl` shape them.

/** Seconds from one wave on the beach to the next. */
export const SHORE_PERIOD = 5.5;
/** The level direction that the wind comes from. */
export const WINDWARD_X = -Math.sin(WIND_YAW);
export const WINDWARD_Z = -Math.cos(WIND_YAW);

/** By the sea's significant height in metres: the height of those on the beach, and how hard a reef's break. */
const SHORE_HEIGHTS = [
  [0, 0],
  [0.3, 0.2],
  [1, 0.4],
  [3, 0.55],
];
const SURF_STRENGTHS = [
  [0, 0],
  [0.25, 0.9],
  [2, 1.2],
];
/** Metres that a breaker of strength 1 stands over the sea round it. */
const BREAKER_HEIGHT = 0.9;

/** A line on which swell breaks: its middle, its direction, and the rest as in `water.json`. */
export interface SurfLine {
  x: number;
  z: number;
  alongX: number;
  alongZ: number;
  halfLength: number;
  width: number;
  period: number;
}

export function surfLineOf(geography: Geography, line: Surf): SurfLine {
  const [from, to] = [line.at, line.to].map((at) => locate(geography, { ...line, at }));
  const length = Math.hypot(to.x - from.x, to.z - from.z);
  return {
    x: (from.x + to.x) / 2,
    z: (from.z + to.z) / 2,
    alongX: (to.x - from.x) / length,
    alongZ: (to.z - from.z) / length,
    halfLength: length / 2,
    width: line.width,
    period: line.period,
  };
}

export function surfStrengthOf({ significantHeight }: WaveTable): number {
  return sampleCurve(SURF_STRENGTHS, significantHeight);
}

/** In metres. Plain sine waves are there to be studied, so they are left alone. */
export function shoreHeightOf({ choppiness, significantHeight }: WaveTable): number {
  return choppiness > 0 ? sampleCurve(SHORE_HEIGHTS, significantHeight) : 0;
}

export function breakerHeightOf(table: WaveTable): number {
  return table.choppiness > 0 ? BREAKER_HEIGHT * surfStrengthOf(table) : 0;
}
