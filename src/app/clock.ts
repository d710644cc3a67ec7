import { TICK } from "../sim/constants";
import { clamp } from "../sim/math";

/** The most that one frame catches up: a quarter of a second. Time beyond it is dropped. */
const MAX_TICKS_PER_FRAME = 15;
/** Seconds that a frame may spend on ticks, so that slow ticks do not beget more ticks. */
const TICK_BUDGET = 0.05;
/** In ticks. Keeps rounding from holding a tick back when frames come at exactly its rate. */
const ROUNDING_SLACK = 1e-6;

/** Turns frames of any length into whole ticks. */
export interface Clock {
  /** The part of a tick that has passed but not run, 0 to 1: how far to interpolate. */
  blend: number;
}

/**
 * How many ticks to run for a frame that came `elapsed` seconds after the last, on a machine
 * where a tick takes `tickCost` seconds. A machine that cannot keep up runs the game slower.
 */
export function advanceClock(clock: Clock, elapsed: number, tickCost: number): number {
  const owed = clock.blend + Math.max(0, elapsed) / TICK;
  const due = Math.floor(owed + ROUNDING_SLACK);
  clock.blend = Math.max(0, owed - due);
  const affordable = clamp(Math.floor(TICK_BUDGET / tickCost), 1, MAX_TICKS_PER_FRAME);
  return Math.min(due, affordable);
}
