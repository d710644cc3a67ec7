import { GRAVITY, TICK } from "../constants";
import { clamp } from "../math";
import type { World } from "../world";

/** The water that a body must drag along with it, as a share of what it displaces. */
const ADDED_MASS = 0.5;

/** Lifts each small body, such as a diver or a bubble, by the water that it displaces. */
export function applyBuoyancy(world: World): void {
  const { Transform, Buoyancy, Velocity } = world.components;
  for (const body of world.queries.buoyantPoints) {
    const depth = Buoyancy.surface[body] - Transform.y[body];
    const submerged = submergedShare(depth, Buoyancy.height[body]);
    const lift = liftOf(submerged, Buoyancy.relativeDensity[body]);
    // Dividing by the drag stays stable however strong it is, and on a bubble it is very strong.
    Velocity.y[body] = (Velocity.y[body] + lift * TICK) / (1 + Buoyancy.drag[body] * TICK);
  }
}

/** How much of a body is under water, 0 to 1, given the depth of its centre. */
function submergedShare(depth: number, height: number): number {
  return clamp(0.5 + depth / height, 0, 1);
}

/** Archimedes: the upward acceleration from the water displaced, less the body's own weight. */
export function liftOf(submerged: number, relativeDensity: number): number {
  return (GRAVITY * (submerged - relativeDensity)) / (relativeDensity + ADDED_MASS * submerged);
}
