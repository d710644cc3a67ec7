import { troughAt } from "../ocean/troughs";
import type { World } from "../world";
import { isSurfacing } from "./habits";

/** Metres that it likes to keep under the troughs: enough for a propeller to pass over. */
const HEADROOM = 0.6;
/** Radians of climb for each metre that it has in hand below that. */
const LEVELLING = 0.6;
/** Radians. */
const STEEPEST_DIVE = 0.5;

/** Levels each thinking fish off below the waves, unless it is going up to breathe. */
export function avoidSurface(world: World): void {
  const { Transform, Steering, Collider } = world.components;
  const { thinkers, thinkerCount, ceilings } = world.roster;
  for (let index = 0; index < thinkerCount; index++) {
    const fish = thinkers[index];
    const trough = troughAt(world.ocean, Transform.x[fish], Transform.z[fish]);
    ceilings[fish] = trough - Collider.radius[fish];
    const steepest = LEVELLING * (ceilings[fish] - HEADROOM - Transform.y[fish]);
    if (Steering.climb[fish] <= steepest || isSurfacing(world, fish)) continue;
    Steering.climb[fish] = Math.max(steepest, -STEEPEST_DIVE);
  }
}
