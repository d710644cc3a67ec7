import { TICK } from "../constants";

/** The share of a gap that closes in one tick, when it closes exponentially at `rate` per second. */
export function easing(rate: number): number {
  return 1 - Math.exp(-rate * TICK);
}
