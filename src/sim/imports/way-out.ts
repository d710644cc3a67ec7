import { contactWith, obstaclesNear, type Obstacle } from "../collision/obstacles";
import { DIVER_RADIUS } from "../diver/diver";
import { TAU, type Vec3 } from "../math";
import { addScaled, directionOf, distanceBetween } from "../physics/vector";
import { floorAt } from "../terrain/terrain";
import type { World } from "../world";

/** Metres of overlap that a diver squeezes past, and the shortest step that is tried. */
const SQUEEZE = 0.03;
const SHORTEST_STEP = 0.15;
/** The ways that are tried: so many headings, at each of these pitches in radians. */
const HEADINGS = 12;
const PITCHES = [0, 0.8, -0.8];
const DIRECTIONS = PITCHES.flatMap((pitch) =>
  Array.from({ length: HEADINGS }, (_, turn) => directionOf((TAU * turn) / HEADINGS, pitch)),
);

/** The obstacles whose bounding spheres a diver at this point would touch. */
export function withinReach(obstacles: Obstacle[], point: Vec3): Obstacle[] {
  return obstaclesNear(obstacles, point[0], point[2], DIVER_RADIUS).filter(
    ({ frame, shape, scale }) =>
      distanceBetween(point, frame.origin) < shape.reach * scale + DIVER_RADIUS,
  );
}

/**
 * Whether a diver could swim clear of these obstacles on one heading, following the seabed and the
 * surface. Unlike a test of inside and outside, it holds for cages, thick walls and open meshes.
 */
export function hasWayOut(world: World, obstacles: Obstacle[], from: Vec3): boolean {
  const highest = Math.max(world.ocean.level, from[1]);
  return DIRECTIONS.some((direction) => {
    let point = from;
    while (withinReach(obstacles, point).length > 0) {
      const distances = obstacles.map((obstacle) => contactWith(obstacle, point).distance);
      const gap = Math.min(...distances) - DIVER_RADIUS;
      if (gap < -SQUEEZE) return false;
      const [x, y, z] = addScaled(point, direction, Math.max(gap, SHORTEST_STEP));
      const lowest = floorAt(world.terrain, x, z) + DIVER_RADIUS;
      point = [x, Math.max(lowest, Math.min(y, highest)), z];
    }
    return true;
  });
}
