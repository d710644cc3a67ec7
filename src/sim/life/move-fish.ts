import type { EntityId } from "bitecs";
import { bottomAt } from "../collision/bottom";
import { TICK } from "../constants";
import type { Vec3 } from "../math";
import { surfaceAt } from "../ocean/ocean";
import { lowestTrough, troughAt } from "../ocean/troughs";
import type { World } from "../world";
import { hasDen } from "./dens";
import { SPECIES } from "./species";

/** Metres that the bottom may nudge a fish up in one tick. Anything higher is a wall. */
const HIGHEST_STEP = 0.01;
/** Metres under the surface at which the middle of an animal lies while it breathes. */
const BREATHING_DEPTH = 0.15;
/** Metres under the boat's waterline that clear its propeller. */
const UNDER_HULL = 0.6;
/** Metres that the hull's wash presses a fish down in one tick. */
const WASH = 0.04;

const step: Vec3 = [0, 0, 0];
/** The point being tried, and the highest that the fish in hand may be there. */
const trial = { x: NaN, z: NaN, highest: NaN };

/** Moves each fish that has open water ahead, which steering sees to for nearly all of them. */
export function moveFish(world: World): void {
  const { Transform, Velocity, Collider } = world.components;
  const { movers, moverCount, strides } = world.roster;
  const calmBelow = lowestTrough(world.ocean) - UNDER_HULL;
  let hemmedInCount = 0;
  for (let index = 0; index < moverCount; index++) {
    const fish = movers[index];
    const time = strides[fish] * TICK;
    const x = Transform.x[fish] + Velocity.x[fish] * time;
    const y = Transform.y[fish] + Velocity.y[fish] * time;
    const z = Transform.z[fish] + Velocity.z[fish] * time;
    const radius = Collider.radius[fish];
    const isHemmedIn = y + radius > calmBelow || y - radius < bottomAt(world.bottom, x, z);
    if (isHemmedIn && !hasDen(world, fish)) {
      world.roster.hemmedIn[hemmedInCount++] = fish;
      continue;
    }
    Transform.x[fish] = x;
    Transform.y[fish] = y;
    Transform.z[fish] = z;
  }
  world.roster.hemmedInCount = hemmedInCount;
}

/** Moves the rest. The bottom, the troughs and the hull are limits, and a wall is slid along. */
export function squeezeFish(world: World): void {
  const { Velocity } = world.components;
  const { hemmedIn, hemmedInCount, strides } = world.roster;
  for (let index = 0; index < hemmedInCount; index++) {
    const fish = hemmedIn[index];
    const time = strides[fish] * TICK;
    step[0] = Velocity.x[fish] * time;
    step[1] = Velocity.y[fish] * time;
    step[2] = Velocity.z[fish] * time;
    shiftFish(world, fish, step);
  }
}

/** Moves a fish by as much of a step as the water has room for. */
export function shiftFish(world: World, fish: EntityId, by: Vec3): void {
  // The chart's walls all run along x or z, so sliding is giving up one of the two, or both.
  for (let givenUp = 0; givenUp < 4; givenUp++) {
    if (tryToMove(world, fish, by, givenUp < 2, givenUp % 2 === 0)) return;
  }
}

function tryToMove(
  world: World,
  fish: EntityId,
  by: Vec3,
  alongX: boolean,
  alongZ: boolean,
): boolean {
  const { Transform, Collider } = world.components;
  const radius = Collider.radius[fish];
  const x = Transform.x[fish] + (alongX ? by[0] : 0);
  const z = Transform.z[fish] + (alongZ ? by[2] : 0);
  const lowest = bottomAt(world.bottom, x, z) + radius;
  if (lowest > Transform.y[fish] + HIGHEST_STEP * world.roster.strides[fish]) return false;

  let y = Math.max(Transform.y[fish] + by[1], lowest);
  if (y + radius + UNDER_HULL > lowestTrough(world.ocean)) {
    trial.x = x;
    trial.z = z;
    findCeiling(world, fish);
    if (lowest > trial.highest) return false;
    lowerCeilingUnderHull(world, fish);
    y = Math.max(Math.min(y, trial.highest), lowest);
  }
  Transform.x[fish] = x;
  Transform.y[fish] = y;
  Transform.z[fish] = z;
  return true;
}

function findCeiling(world: World, fish: EntityId): void {
  const { Collider, Fish } = world.components;
  if (SPECIES[Fish.species[fish]].habit === "breathe") {
    trial.highest = surfaceAt(world.ocean, trial.x, trial.z) - BREATHING_DEPTH;
  } else {
    trial.highest = troughAt(world.ocean, trial.x, trial.z) - Collider.radius[fish];
  }
}

function lowerCeilingUnderHull(world: World, fish: EntityId): void {
  const { Transform, Collider } = world.components;
  const { boat } = world;
  const reach = Collider.radius[boat] + Collider.radius[fish];
  if ((trial.x - Transform.x[boat]) ** 2 + (trial.z - Transform.z[boat]) ** 2 > reach ** 2) return;
  const clear = Transform.y[boat] - UNDER_HULL - Collider.radius[fish];
  trial.highest = Math.min(trial.highest, Math.max(clear, Transform.y[fish] - WASH));
}
