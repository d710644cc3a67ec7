import type { EntityId } from "bitecs";
import { BOTTOM_CELL_SIZE, bottomAt } from "../collision/bottom";
import { clamp, wrapAngle } from "../math";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { SPECIES } from "./species";

/** Radians. */
const STEEPEST_CLIMB = 0.5;
const STEEPEST_SLOPE = Math.tan(STEEPEST_CLIMB);
/** How far ahead a fish looks: seconds of swimming, and body lengths besides. */
const LOOK_AHEAD = { time: 1.3, lengths: 1.5 };
/** Metres: near enough to notice a wall that it is touching. */
const FIRST_LOOK = 0.06;
/** Rise over run that it adds, so as to pass over things with room to spare. */
const CLEARING_SLOPE = 0.14;
/** Radians off its course that it tries in turn, on the side to which it already points first. */
const SWERVES = [0.45, -0.45, 0.9, -0.9, 1.4, -1.4, 2, -2, Math.PI];

/** Amends a fish's steering: over what it can climb, and round what it cannot. */
export function avoidBottom(world: World, fish: EntityId, ceiling: number): void {
  const { Transform, Steering, Fish } = world.components;
  const course = Steering.heading[fish];
  const yaw = Transform.yaw[fish];
  const direct = slopeToClear(world, fish, course, ceiling);

  if (direct > STEEPEST_SLOPE) {
    const side = wrapAngle(yaw - course) < 0 ? -1 : 1;
    for (const swerve of SWERVES) {
      Steering.heading[fish] = course + side * swerve;
      if (slopeToClear(world, fish, Steering.heading[fish], ceiling) <= STEEPEST_SLOPE) break;
    }
  }

  // It climbs even as it swerves, so that a wall with no way round is cleared in the end.
  const ahead = slopeToClear(world, fish, yaw, ceiling);
  const climb = Math.atan(Math.max(direct, ahead));
  Steering.climb[fish] = clamp(climb, Steering.climb[fish], STEEPEST_CLIMB);
  if (ahead > STEEPEST_SLOPE) {
    const [slowest] = SPECIES[Fish.species[fish]].speed;
    const braked = (Steering.speed[fish] * STEEPEST_SLOPE) / ahead;
    Steering.speed[fish] = Math.max(slowest, braked);
  }
}

/** The rise over run that would clear everything on a heading; Infinity if there is no room over it. */
function slopeToClear(world: World, fish: EntityId, heading: number, ceiling: number): number {
  const { Transform, Collider, Fish } = world.components;
  const reach =
    BOTTOM_CELL_SIZE + LOOK_AHEAD.time * Fish.speed[fish] + LOOK_AHEAD.lengths * Fish.length[fish];
  const sin = quickSin(heading);
  const cos = quickCos(heading);
  let slope = -Infinity;
  for (let run = FIRST_LOOK; run < reach; run += BOTTOM_CELL_SIZE) {
    const bottom = bottomAt(
      world.bottom,
      Transform.x[fish] + run * sin,
      Transform.z[fish] + run * cos,
    );
    const lowest = bottom + Collider.radius[fish];
    if (lowest > ceiling) return Infinity;
    slope = Math.max(slope, (lowest - Transform.y[fish]) / run + CLEARING_SLOPE);
  }
  return slope;
}
