import { query, type EntityId } from "bitecs";
import { TICK } from "../constants";
import { clamp, type Vec3 } from "../math";
import { troughAt } from "../physics/troughs";
import type { World } from "../world";
import { avoidBottom } from "./avoid-bottom";
import { SPECIES } from "./species";
import { findTarget } from "./target";

/** A fish thinks once in this many ticks, which is about a real one's reaction time. */
const TICKS_BETWEEN_THOUGHTS = 8;
/** One that is this many metres from the eye, and lost in the haze, thinks less often still. */
const FAR = 40;
const TICKS_BETWEEN_FAR_THOUGHTS = 3 * TICKS_BETWEEN_THOUGHTS;
/** Neighbouring ids think in the same tick, since their data shares the processor's cache lines. */
const BATCH = 32;
/** Seconds: a fish swims so as to meet its target this far ahead. */
const LEAD_TIME = 1.6;
/** Metres that it likes to keep under the troughs: enough for a propeller to pass over. */
const HEADROOM = 0.6;
/** Radians up or down. Fish keep nearly level unless something is in the way. */
const EASY_CLIMB = 0.25;
/** How hard a fish at the diver's mask flees, as a multiple of its top speed. */
const ALARM = 2.2;
/** Seconds: it shies from where the diver will be by then. */
const ANTICIPATION = 0.35;
/** A fish that is merely late hurries at this multiple of its school's pace at the most. */
const HURRY = 1.7;

/** The velocity that the fish in hand would like, reused so that no fish allocates. */
const wish: Vec3 = [0, 0, 0];

/** Chooses each fish's heading, climb and speed: after its target, round the diver and the reef. */
export function steerFish(world: World): void {
  const { Transform, Steering, Collider, Fish, Schooling } = world.components;
  for (const fish of query(world, [Transform, Steering, Collider, Fish, Schooling])) {
    if (!isThinking(world, fish)) continue;
    const ceiling =
      troughAt(world.ocean, Transform.x[fish], Transform.z[fish]) - Collider.radius[fish];
    seekTarget(world, fish, ceiling - HEADROOM);
    giveWayToDiver(world, fish);

    const [slowest, fastest] = SPECIES[Fish.species[fish]].speed;
    const level = Math.sqrt(wish[0] ** 2 + wish[2] ** 2);
    const climb = Math.atan(wish[1] / (level + slowest));
    Steering.heading[fish] = Math.atan2(wish[0], wish[2]);
    Steering.climb[fish] = clamp(climb, -EASY_CLIMB, EASY_CLIMB);
    Steering.speed[fish] = clamp(level, slowest, fastest);
    avoidBottom(world, fish, ceiling);
  }
}

function isThinking(world: World, fish: EntityId): boolean {
  const beat = Math.floor(fish / BATCH) + world.tick;
  if (beat % TICKS_BETWEEN_THOUGHTS !== 0) return false;
  const { Transform } = world.components;
  const dx = Transform.x[fish] - Transform.x[world.camera];
  const dz = Transform.z[fish] - Transform.z[world.camera];
  return dx * dx + dz * dz < FAR * FAR || beat % TICKS_BETWEEN_FAR_THOUGHTS === 0;
}

function seekTarget(world: World, fish: EntityId, highest: number): void {
  const { Transform, Schooling } = world.components;
  findTarget(world, fish, world.tick * TICK + LEAD_TIME, wish);
  const dx = wish[0] - Transform.x[fish];
  const dy = Math.min(wish[1], highest) - Transform.y[fish];
  const dz = wish[2] - Transform.z[fish];
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const { pace } = world.schools[Schooling.school[fish]].population;
  const time = Math.max(LEAD_TIME, distance / (HURRY * pace));
  wish[0] = dx / time;
  wish[1] = dy / time;
  wish[2] = dz / time;
}

function giveWayToDiver(world: World, fish: EntityId): void {
  const { Transform, Velocity, Fish } = world.components;
  const { diver } = world;
  const { shyness, speed } = SPECIES[Fish.species[fish]];
  const dx = Transform.x[fish] - Transform.x[diver] - Velocity.x[diver] * ANTICIPATION;
  const dy = Transform.y[fish] - Transform.y[diver] - Velocity.y[diver] * ANTICIPATION;
  const dz = Transform.z[fish] - Transform.z[diver] - Velocity.z[diver] * ANTICIPATION;
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  if (distance >= shyness || distance === 0) return;
  const flight = (ALARM * speed[1] * (1 - distance / shyness)) / distance;
  wish[0] += dx * flight;
  wish[1] += dy * flight;
  wish[2] += dz * flight;
}
