import { query, type EntityId } from "bitecs";
import { surfaceAt } from "../ocean/ocean";
import { lowestTrough } from "../ocean/troughs";
import type { World } from "../world";

/** Metres of water over a body, beyond which no trough can reach it between two glances. */
const SAFE_DEPTH = 0.35;
const TICKS_BETWEEN_GLANCES = 10;

/**
 * Tells each buoyant body where the surface is. The waves are costly to sum, so only bodies at
 * the surface do that every tick. Lower ones glance up now and then, and deep ones never.
 */
export function sampleSurface(world: World): void {
  const { Transform, Buoyancy } = world.components;
  const calmBelow = lowestTrough(world.ocean);
  for (const body of query(world, [Transform, Buoyancy])) {
    const reach = Transform.y[body] + Buoyancy.height[body] + SAFE_DEPTH;
    const glancing = (world.tick + body) % TICKS_BETWEEN_GLANCES === 0;
    if (reach > Buoyancy.surface[body] || (glancing && reach > calmBelow)) {
      const before = Buoyancy.surface[body];
      Buoyancy.surfaceRise[body] = findSurface(world, body) - before;
    }
  }
}

/** Looks up the surface over a body that has just been put somewhere, and returns its y. */
export function findSurface(world: World, body: EntityId): number {
  const { Transform, Buoyancy } = world.components;
  Buoyancy.surface[body] = surfaceAt(world.ocean, Transform.x[body], Transform.z[body]);
  Buoyancy.surfaceRise[body] = 0;
  return Buoyancy.surface[body];
}
