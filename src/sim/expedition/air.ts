import { ATMOSPHERE_DEPTH, TICK } from "../constants";
import { depthOfDiver } from "../diver/diver";
import { announce } from "../events";
import type { Intent } from "../intent";
import { clamp } from "../math";
import { clear, vectorOf } from "../physics/body";
import type { World } from "../world";

/** Seconds that a full tank lasts just under the surface. */
const TANK_TIME = 300;
/** The share of each added atmosphere that counts. All of it would leave a minute at the deepest. */
const SOFTENING = 0.3;
/** Seconds to fill the tank, and metres of depth within which the diver breathes the open air. */
const REFILL_TIME = 4;
const SNORKEL_DEPTH = 0.3;
/** The shares of a tank at which the diver is warned. */
export const LOW_AIR = 0.25;
const WARNINGS = [LOW_AIR, 0.1];
/** Seconds to pass out with an empty tank, and to come round. */
const FAINTING_TIME = 3;
const WAKING_TIME = 2;

export function breathe(world: World, intent: Intent): void {
  if (world.mode === "free" || (intent.reading && isOnTank(world))) return;
  const { Transform, Air } = world.components;
  const { diver } = world;
  const before = Air.left[diver];
  const rate = isOnTank(world) ? -1 / tankTime(world) : 1 / REFILL_TIME;
  const left = clamp(before + rate * TICK, 0, 1);
  Air.left[diver] = left;
  if (WARNINGS.some((level) => before > level && left <= level)) {
    announce(world, "lowAir", vectorOf(Transform, diver));
  }

  const fading = left === 0 ? TICK / FAINTING_TIME : -TICK / WAKING_TIME;
  Air.faintness[diver] = clamp(Air.faintness[diver] + fading, 0, 1);
}

export function refillAir({ components: { Air }, diver }: World): void {
  clear(Air, diver);
  Air.left[diver] = 1;
}

export function isOnTank(world: World): boolean {
  const { aboard, afloat } = world.components.Diver;
  if (world.settings.relaxed || aboard[world.diver] || afloat[world.diver]) return false;
  return depthOfDiver(world) > SNORKEL_DEPTH;
}

/** Seconds that a full tank would last at the diver's depth. */
export function tankTime(world: World): number {
  const depth = isOnTank(world) ? depthOfDiver(world) : 0;
  return TANK_TIME / (1 + (SOFTENING * depth) / ATMOSPHERE_DEPTH);
}
