import { TICK } from "../constants";
import { clamp } from "../math";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { isAsleep, isGrazing, isSurfacing } from "./habits";
import { MOVES_PER_THOUGHT } from "./roster";
import { SPECIES } from "./species";

/** Radians up or down. Fish keep nearly level unless they are alarmed or have business there. */
const EASY_CLIMB = 0.25;
const URGENT_CLIMB = 0.7;
/** The share of its slowest speed that a fish adds straight ahead, so that it does not dither. */
const RESOLVE = 0.6;
/** The share of its top speed below which a fish in full alarm will not go. */
const BURST = 0.9;
/** Alarm that wears off in a second. */
const CALMING = 0.45;
/** A sleeper's speed, as a share of what it would be awake. */
const SLEEPING_PACE = 0.4;

/** Turns the sum of each thinking fish's urges into a heading, a climb and a speed. */
export function steerFish(world: World): void {
  const { Transform, Steering, Fish, Urge, Nerves } = world.components;
  const { thinkers, thinkerCount, strides } = world.roster;
  for (let index = 0; index < thinkerCount; index++) {
    const fish = thinkers[index];
    const { speed, habit } = SPECIES[Fish.species[fish]];
    const alarm = Nerves.alarm[fish];
    const x = Urge.x[fish] + RESOLVE * speed[0] * quickSin(Transform.yaw[fish]);
    const z = Urge.z[fish] + RESOLVE * speed[0] * quickCos(Transform.yaw[fish]);
    const level = Math.sqrt(Urge.x[fish] ** 2 + Urge.z[fish] ** 2);
    const asleep = isAsleep(world, fish);
    const busy = asleep || habit === "drift" || isGrazing(world, fish) || isSurfacing(world, fish);
    const steepest = busy ? URGENT_CLIMB : EASY_CLIMB + alarm * (URGENT_CLIMB - EASY_CLIMB);
    const pace = asleep ? SLEEPING_PACE : 1;
    const wanted = pace * Math.sqrt(level * level + Urge.y[fish] ** 2);
    const slowest = pace * speed[0];

    Steering.heading[fish] = Math.atan2(x, z);
    Steering.climb[fish] = clamp(Urge.y[fish] / (level + speed[0]), -steepest, steepest);
    Steering.speed[fish] = clamp(Math.max(wanted, BURST * alarm * speed[1]), slowest, speed[1]);
    Nerves.alarm[fish] = Math.max(0, alarm - CALMING * MOVES_PER_THOUGHT * strides[fish] * TICK);
  }
}
