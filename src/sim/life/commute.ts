import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import { clamp } from "../math";
import { troughAt } from "../ocean/ocean";
import { forgetPrevious, setVector } from "../physics/body";
import type { World } from "../world";
import { PASSAGE_STEP, passageOf, type PassagePoint } from "./passages";

/** Points ahead that a fish aims for: when it is early, and when it is late. No more, or it cuts corners. */
const AIM = { least: 1, most: 4 };
/** The share of a passage's room over which a school spreads. */
const SPREAD = 0.7;
/** The share of its leeway at which a fish counts as held. */
const HELD = 0.95;
/** Metres of depth below which no wave's trough reaches, at any tide. */
const UNDER_TROUGHS = 5;

/** Aims each fish that has a passage at its place in the line, a little farther along. */
export function aimAlongPassages(world: World): void {
  const { Schooling, Commuter, Target } = world.components;
  for (const fish of world.queries.commuters) {
    const passage = passageOf(world, Schooling.school[fish]);
    const { length } = passage;
    const late = wrap(dueAt(world, fish, length) - Commuter.point[fish] + length / 2, length);
    // One that is held at the edge of the clear water would press there for ever, so it makes for the middle.
    const own = passage[Commuter.point[fish]];
    const isHeld = distanceTo(world, fish, own) > HELD * leewayOf(world, fish, own);
    const ahead = isHeld ? 1 : Math.round(clamp(late - length / 2, AIM.least, AIM.most));
    const { middle, room } = passage[(Commuter.point[fish] + ahead) % length];
    const x = Schooling.x[fish];
    const y = Schooling.y[fish];
    const z = Schooling.z[fish];
    const fit = isHeld ? 0 : Math.min(1, (SPREAD * room) / Math.sqrt(x * x + y * y + z * z));
    Target.x[fish] = middle[0] + fit * x;
    Target.y[fish] = middle[1] + fit * y;
    Target.z[fish] = middle[2] + fit * z;
  }
}

/** Notes how far along each has come, and brings back any that has left the clear water. */
export function keepInPassages(world: World): void {
  const { Transform, Schooling, Collider, Commuter, Fish } = world.components;
  for (const fish of world.queries.commuters) {
    const passage = passageOf(world, Schooling.school[fish]);
    const next = (Commuter.point[fish] + 1) % passage.length;
    let distance = distanceTo(world, fish, passage[Commuter.point[fish]]);
    const toNext = distanceTo(world, fish, passage[next]);
    // In a bend, a fish on the outside may never be nearer to the next point than to its own.
    if (toNext < Math.max(distance, passage[next].room - Collider.radius[fish] - PASSAGE_STEP)) {
      Commuter.point[fish] = next;
      distance = toNext;
    }
    const { middle, isRoofed } = passage[Commuter.point[fish]];
    Fish.roofed[fish] = Number(isRoofed);
    const allowed = leewayOf(world, fish, passage[Commuter.point[fish]]);
    if (distance > allowed) {
      const back = 1 - allowed / distance;
      Transform.x[fish] += back * (middle[0] - Transform.x[fish]);
      Transform.y[fish] += back * (middle[1] - Transform.y[fish]);
      Transform.z[fish] += back * (middle[2] - Transform.z[fish]);
    }
    if (Transform.y[fish] < -UNDER_TROUGHS) continue;
    const trough = troughAt(world.ocean, Transform.x[fish], Transform.z[fish]);
    Transform.y[fish] = Math.min(Transform.y[fish], trough - Collider.radius[fish]);
  }
}

/** Puts a newcomer where it is due, heading along its passage. */
export function joinPassage(world: World, fish: EntityId): void {
  const { Transform, Velocity, Steering, Schooling, Commuter, Fish } = world.components;
  const passage = passageOf(world, Schooling.school[fish]);
  const point = Math.floor(dueAt(world, fish, passage.length));
  const { middle, room } = passage[point];
  const { middle: next } = passage[(point + 1) % passage.length];
  const yaw = Math.atan2(next[0] - middle[0], next[2] - middle[2]);
  const aside = (offset: number) => clamp(offset, -room / 3, room / 3);
  Commuter.point[fish] = point;
  Transform.x[fish] = middle[0] + aside(Schooling.x[fish]);
  Transform.y[fish] = middle[1] + aside(Schooling.y[fish]);
  Transform.z[fish] = middle[2] + aside(Schooling.z[fish]);
  Transform.yaw[fish] = Steering.heading[fish] = yaw;
  Fish.speed[fish] = Steering.speed[fish] = world.schools[Schooling.school[fish]].pace;
  setVector(Velocity, fish, [
    Fish.speed[fish] * Math.sin(yaw),
    0,
    Fish.speed[fish] * Math.cos(yaw),
  ]);
  forgetPrevious(world, fish);
}

/** The point of a passage of this length at which a fish should be now. */
function dueAt(world: World, fish: EntityId, length: number): number {
  const { Schooling } = world.components;
  const { pace, phase } = world.schools[Schooling.school[fish]];
  const swum = pace * (world.tick * TICK - Schooling.lag[fish]);
  return wrap(swum / PASSAGE_STEP + (length * phase) / (2 * Math.PI), length);
}

/** Metres that a fish may be from a point. */
function leewayOf({ components }: World, fish: EntityId, { room }: PassagePoint): number {
  return Math.max(room - components.Collider.radius[fish], PASSAGE_STEP);
}

function distanceTo({ components }: World, fish: EntityId, { middle }: PassagePoint): number {
  const { x, y, z } = components.Transform;
  return Math.sqrt(
    (x[fish] - middle[0]) ** 2 + (y[fish] - middle[1]) ** 2 + (z[fish] - middle[2]) ** 2,
  );
}

function wrap(value: number, length: number): number {
  return value - length * Math.floor(value / length);
}
