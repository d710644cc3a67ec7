import type { Vec3 } from "../math";
import { frameAt, toWorld } from "../physics/frame";
import { addScaled, lengthOf, normalised, subtract } from "../physics/vector";
import { floorAt } from "../terrain/terrain";
import type { World } from "../world";
import { mayCross } from "./box";
import { obstaclesAround } from "./obstacle-grid";
import { castRay, type Obstacle } from "./obstacles";

/** Metres between looks at the ground along a line: a quarter of a terrain cell. */
const GROUND_STEP = 0.5;
/** The lines that stand for a tube of radius 1: its axis, and four along its wall. */
const TUBE: Vec3[] = [
  [0, 0, 0],
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
];

/** Whether neither the ground nor any solid lies on the line between two points. */
export function isInSight(world: World, from: Vec3, to: Vec3): boolean {
  return isLineClear(world, obstaclesAlong(world, from, to, 0), from, to);
}

/** The same for a tube of this radius, so that a chink does not pass for a way through. */
export function isWayClear(world: World, from: Vec3, to: Vec3, radius: number): boolean {
  const obstacles = obstaclesAlong(world, from, to, radius);
  const line = subtract(to, from);
  const [x, y, z] = line;
  const mouth = frameAt(from, Math.atan2(x, z), Math.atan2(y, Math.hypot(x, z)), 0);
  return TUBE.every(([right, up]) => {
    const start = toWorld(mouth, [right * radius, up * radius, 0]);
    return isLineClear(world, obstacles, start, addScaled(start, line, 1));
  });
}

function isLineClear(world: World, obstacles: Obstacle[], from: Vec3, to: Vec3): boolean {
  const line = subtract(to, from);
  const length = lengthOf(line);
  const direction = normalised(line);
  for (let along = GROUND_STEP; along < length; along += GROUND_STEP) {
    const x = from[0] + direction[0] * along;
    const z = from[2] + direction[2] * along;
    if (from[1] + direction[1] * along < floorAt(world.terrain, x, z)) return false;
  }
  for (const obstacle of obstacles) {
    if (!mayCross(obstacle, from, to, 0)) continue;
    if (castRay(obstacle, from, direction) < length) return false;
  }
  return true;
}

/** Those whose boxes come within `margin` of the line. */
function obstaclesAlong(world: World, from: Vec3, to: Vec3, margin: number): Obstacle[] {
  const reach = Math.hypot(to[0] - from[0], to[2] - from[2]) / 2 + margin;
  const nearby = obstaclesAround(world, (from[0] + to[0]) / 2, (from[2] + to[2]) / 2, reach);
  return nearby.filter((obstacle) => mayCross(obstacle, from, to, margin));
}
