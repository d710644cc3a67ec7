import type { EntityId } from "bitecs";
import { BOTTOM_CELL_SIZE, bottomAt } from "../collision/bottom";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { hasDen } from "./dens";
import { isGrazing } from "./habits";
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
const SWERVES = [0, 0.45, -0.45, 0.9, -0.9, 1.4, -1.4, 2, -2, Math.PI];
/** The cosine of the angle off its course within which one look serves for both. */
const SAME_LINE = 0.98;
/** Radians: a grazer's nose points down at its food. */
const GRAZING_PITCH = -0.6;

/**
 * The rise over run that would clear everything, straight ahead of the fish in hand and on its
 * course. Fractions passed between large functions would be allocated, so they go through this.
 */
const sight = { ahead: NaN, onCourse: NaN };

/** Amends each thinking fish's steering: over what it can climb, and round what it cannot. */
export function avoidBottom(world: World): void {
  const { thinkers, thinkerCount } = world.roster;
  for (let index = 0; index < thinkerCount; index++) {
    if (hasDen(world, thinkers[index])) continue;
    swerve(world, thinkers[index]);
    keepOver(world, thinkers[index]);
  }
}

/** Looks straight ahead, then along its course, then to either side until it finds a way clear. */
function swerve(world: World, fish: EntityId): void {
  const { Transform, Steering, Collider, Fish } = world.components;
  const course = Steering.heading[fish];
  const offCourse = Transform.yaw[fish] - course;
  const isOnCourse = Math.cos(offCourse) > SAME_LINE;
  const side = Math.sin(offCourse) < 0 ? -1 : 1;
  const reach =
    BOTTOM_CELL_SIZE + LOOK_AHEAD.time * Fish.speed[fish] + LOOK_AHEAD.lengths * Fish.length[fish];

  for (let look = isOnCourse ? 0 : -1; look < SWERVES.length; look++) {
    const heading = course + (look < 0 ? offCourse : side * SWERVES[look]);
    const sin = quickSin(heading);
    const cos = quickCos(heading);
    let slope = -Infinity;
    for (let run = FIRST_LOOK; run < reach; run += BOTTOM_CELL_SIZE) {
      const x = Transform.x[fish] + run * sin;
      const z = Transform.z[fish] + run * cos;
      const lowest = bottomAt(world.bottom, x, z) + Collider.radius[fish];
      const rise = lowest > world.roster.ceilings[fish] ? Infinity : lowest - Transform.y[fish];
      slope = Math.max(slope, rise / run + CLEARING_SLOPE);
    }
    if (look < 0 || (look === 0 && isOnCourse)) sight.ahead = slope;
    if (look === 0) sight.onCourse = slope;
    Steering.heading[fish] = heading;
    if (look >= 0 && slope <= STEEPEST_SLOPE) return;
  }
}

/** It climbs even as it swerves, so that a wall with no way round is cleared in the end. */
function keepOver(world: World, fish: EntityId): void {
  const { Steering, Fish } = world.components;
  const slope = Math.max(sight.ahead, sight.onCourse);
  const slowest = SPECIES[Fish.species[fish]].speed[0];
  if (slope <= STEEPEST_SLOPE && slope > GRAZING_PITCH && isGrazing(world, fish)) {
    Steering.climb[fish] = GRAZING_PITCH;
    Steering.speed[fish] = slowest;
    return;
  }
  Steering.climb[fish] = Math.max(Math.min(slope, STEEPEST_CLIMB), Steering.climb[fish]);
  if (sight.ahead > STEEPEST_SLOPE) {
    const braked = (Steering.speed[fish] * STEEPEST_SLOPE) / sight.ahead;
    Steering.speed[fish] = Math.min(Math.max(braked, slowest), Steering.speed[fish]);
  }
}
