import { groundNormalAt } from "../collision/ground";
import { castRay, obstaclesNear, type Obstacle } from "../collision/obstacles";
import type { Vec3 } from "../math";
import { normalised } from "../physics/vector";
import { floorAt, type Terrain } from "../terrain/terrain";
import type { MapPoint, ModelTraits } from "./layout";

const DOWN: Vec3 = [0, -1, 0];
/** Metres over the floor from which rays look down: above the tallest mast. */
const RAY_HEIGHT = 30;
/** Metres between the rays that measure a rock's slope. */
const SLOPE_SPAN = 0.2;
/** Rise over run. Anything steeper is the side of a rock, or its edge. */
const STEEPEST_SEAT = 1.7;
/** The share of its radius over which a prop must touch what it stands on. */
const FOOT = 0.4;

/** Where a prop's origin goes, and which way the surface there faces. */
export interface Seat {
  position: Vec3;
  normal: Vec3;
}

export function seatOnGround(
  terrain: Terrain,
  { x, z }: MapPoint,
  traits: ModelTraits,
  scale: number,
): Seat {
  return seatAt([x, floorAt(terrain, x, z), z], groundNormalAt(terrain, x, z), traits, scale);
}

/** On top of whichever solid is there, unless there is none or it is too steep. */
export function seatOnRock(
  terrain: Terrain,
  obstacles: Obstacle[],
  { x, z }: MapPoint,
  traits: ModelTraits,
  scale: number,
): Seat | undefined {
  const y = rockTopAt(terrain, obstacles, x, z);
  if (y === undefined) return undefined;
  const east = rockTopAt(terrain, obstacles, x + SLOPE_SPAN, z) ?? -Infinity;
  const north = rockTopAt(terrain, obstacles, x, z + SLOPE_SPAN) ?? -Infinity;
  if (Math.hypot(east - y, north - y) > STEEPEST_SEAT * SLOPE_SPAN) return undefined;
  return seatAt([x, y, z], normalised([y - east, SLOPE_SPAN, y - north]), traits, scale);
}

/** The y of the highest solid over a point, if any of them shows above the ground there. */
export function rockTopAt(
  terrain: Terrain,
  obstacles: Obstacle[],
  x: number,
  z: number,
): number | undefined {
  const from: Vec3 = [x, floorAt(terrain, x, z) + RAY_HEIGHT, z];
  const hits = obstaclesNear(obstacles, x, z, 0).map((rock) => castRay(rock, from, DOWN));
  const distance = Math.min(...hits);
  return distance < RAY_HEIGHT ? from[1] - distance : undefined;
}

/** Sinks a prop until the downhill side of its foot is no longer in the open. */
function seatAt([x, y, z]: Vec3, normal: Vec3, traits: ModelTraits, scale: number): Seat {
  const slope = Math.hypot(normal[0], normal[2]) / normal[1];
  const overhang = FOOT * traits.radius * slope * (1 - traits.followsSlope);
  return { position: [x, y - (traits.sink + overhang) * scale, z], normal };
}
