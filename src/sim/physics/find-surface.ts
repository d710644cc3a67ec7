import type { EntityId } from "bitecs";
import { surfaceAt } from "../ocean/ocean";
import type { World } from "../world";

/** Looks up the surface over a body that has just been put somewhere, and returns its y. */
export function findSurface(world: World, body: EntityId): number {
  const { Transform, Buoyancy } = world.components;
  Buoyancy.surface[body] = surfaceAt(world.ocean, Transform.x[body], Transform.z[body]);
  Buoyancy.surfaceRise[body] = 0;
  return Buoyancy.surface[body];
}
