import { TICK } from "../sim/constants";
import { clamp } from "../sim/math";

/** The most that one frame catches up: half a second. Time beyond it is dropped. */
const MAX_TICKS_PER_FRAME = 30;
/**
 * A frame may spend this many seconds on ticks, or this share of the last frame's time if that is
 * more. With a share below 1, slow ticks cannot beget ever more ticks.
 */
const LEAST_BUDGET = 0.05;
const BUDGET_SHARE = 0.4;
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
  const budget = Math.max(LEAST_BUDGET, BUDGET_SHARE * elapsed);
  const affordable = clamp(Math.floor(budget / tickCost), 1, MAX_TICKS_PER_FRAME);
  return Math.min(due, affordable);
}
