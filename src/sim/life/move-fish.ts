import { query } from "bitecs";
import { bottomAt } from "../collision/bottom";
import { TICK } from "../constants";
import { clamp } from "../math";
import { lowestTrough, troughAt } from "../physics/troughs";
import type { World } from "../world";

/** Metres that the bottom may nudge a fish up in one tick. Anything higher is a wall. */
const HIGHEST_STEP = 0.01;

/**
 * Moves each fish by its velocity. Steering nearly always keeps it clear of things, and this makes
 * sure: the bottom and the troughs are limits, and at a wall it waits until it has turned away.
 */
export function moveFish(world: World): void {
  const { Transform, Velocity, Collider, Fish } = world.components;
  const { bottom, ocean } = world;
  const calmBelow = lowestTrough(ocean);
  for (const fish of query(world, [Transform, Velocity, Collider, Fish])) {
    const radius = Collider.radius[fish];
    const x = Transform.x[fish] + Velocity.x[fish] * TICK;
    const y = Transform.y[fish] + Velocity.y[fish] * TICK;
    const z = Transform.z[fish] + Velocity.z[fish] * TICK;
    const lowest = bottomAt(bottom, x, z) + radius;
    const deep = Math.max(y, lowest) + radius < calmBelow;
    const highest = deep ? Infinity : troughAt(ocean, x, z) - radius;
    if (lowest > highest || lowest > Transform.y[fish] + HIGHEST_STEP) continue;

    Transform.x[fish] = x;
    Transform.y[fish] = clamp(y, lowest, highest);
    Transform.z[fish] = z;
  }
}
