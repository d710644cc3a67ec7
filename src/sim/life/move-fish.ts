import { query, type EntityId } from "bitecs";
import { bottomAt } from "../collision/bottom";
import { TICK } from "../constants";
import { clamp } from "../math";
import { lowestTrough, troughAt } from "../physics/troughs";
import type { World } from "../world";

/** Metres that the bottom may nudge a fish up in one tick. Anything higher is a wall. */
const HIGHEST_STEP = 0.01;

/**
 * Moves each fish by its velocity. Steering nearly always keeps it clear of things, and this makes
 * sure: the bottom and the troughs are limits, and a fish that meets a wall slides along it.
 */
export function moveFish(world: World): void {
  const { Transform, Velocity, Collider, Fish } = world.components;
  for (const fish of query(world, [Transform, Velocity, Collider, Fish])) {
    // The chart's walls all run along x or z, so sliding is giving up one of the two.
    if (tryToMove(world, fish, true, true)) continue;
    if (tryToMove(world, fish, true, false)) continue;
    if (tryToMove(world, fish, false, true)) continue;
    tryToMove(world, fish, false, false);
  }
}

function tryToMove(world: World, fish: EntityId, alongX: boolean, alongZ: boolean): boolean {
  const { Transform, Velocity, Collider } = world.components;
  const radius = Collider.radius[fish];
  const x = Transform.x[fish] + (alongX ? Velocity.x[fish] * TICK : 0);
  const y = Transform.y[fish] + Velocity.y[fish] * TICK;
  const z = Transform.z[fish] + (alongZ ? Velocity.z[fish] * TICK : 0);
  const lowest = bottomAt(world.bottom, x, z) + radius;
  const deep = Math.max(y, lowest) + radius < lowestTrough(world.ocean);
  const highest = deep ? Infinity : troughAt(world.ocean, x, z) - radius;
  if (lowest > highest || lowest > Transform.y[fish] + HIGHEST_STEP) return false;

  Transform.x[fish] = x;
  Transform.y[fish] = clamp(y, lowest, highest);
  Transform.z[fish] = z;
  return true;
}
