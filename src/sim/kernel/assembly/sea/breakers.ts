// `shaders/common/breakers.glsl` has the same formulas, and says what their numbers mean.

import { greater, lesser } from "../math";
import { Sea, SHORE_PERIOD, Surf, WINDWARD_X, WINDWARD_Z } from "../shared";
import { floorAt } from "./bottom";

const SHOALING_DEPTH = 2.0;
const SHORE_SPACING = 14.0;
const BREAKER_SPACING = 26.0;

/** Metres by which waves on the beach and on the reefs raise the sea. */
export function breakersAt(x: f64, z: f64): f64 {
  let height = shoreWaveAt(x, z);
  for (let line = 0; line < Surf.count; line++) height += reefWaveAt(line, x, z);
  return height;
}

function shoreWaveAt(x: f64, z: f64): f64 {
  const depth = Sea.level - floorAt(x, z);
  if (depth >= SHOALING_DEPTH) return 0;
  const east = x - Sea.islandX;
  const north = z - Sea.islandZ;
  const radius = Math.sqrt(east * east + north * north) + 1;
  const exposed = ease(-0.1, 0.6, (east * WINDWARD_X + north * WINDWARD_Z) / radius);
  const wander = 0.22 * Math.sin(0.083 * east) + 0.07 * Math.sin(0.29 * east + 0.23 * north);
  const delay = radius / SHORE_SPACING + 0.6 * Math.sqrt(greater(depth, 0) + 0.4);
  const age = ageOf(Sea.time / SHORE_PERIOD + delay + wander);
  const left = 1 - age;
  const swash = ease(0.6, 0, depth);
  const peaked = 1.15 * ease(0, 0.15, age) * left * left * left;
  const lingering = 0.55 * ease(0, 0.3, age) * ease(1, 0.3, age);
  const shape = peaked + (lingering - peaked) * swash;
  return Sea.shoreHeight * exposed * ease(SHOALING_DEPTH, 0.9, depth) * shape;
}

function reefWaveAt(line: i32, x: f64, z: f64): f64 {
  const east = x - Surf.x[line];
  const north = z - Surf.z[line];
  const along = east * Surf.alongX[line] + north * Surf.alongZ[line];
  const across = north * Surf.alongX[line] - east * Surf.alongZ[line];
  const rolled = across / Surf.width[line];
  const grown = ease(-0.9, 0, rolled) * ease(1, 0, rolled);
  const size = grown * ease(1, 0.8, Math.abs(along) / Surf.halfLength[line]);
  if (size === 0) return 0;
  const peeling = 0.006 * along + 0.09 * Math.sin(0.11 * along) + 0.03 * Math.sin(0.43 * along);
  const age = ageOf(Sea.time / Surf.period[line] - across / BREAKER_SPACING + peeling);
  const behind = (1 - age) * (1 - age);
  return 1.5 * Sea.breakerHeight * size * ease(0, 0.11, age) * behind * behind;
}

function ageOf(periods: f64): f64 {
  return periods - Math.floor(periods);
}

/** Smoothly from 0 at `from` to 1 at `to`, which may be the lesser. */
function ease(from: f64, to: f64, value: f64): f64 {
  const share = lesser(greater((value - from) / (to - from), 0), 1);
  return share * share * (3 - 2 * share);
}
