import { TAU } from "../math";

const TURNS_PER_RADIAN = 1 / TAU;

/** Within 0.000004 of Math.sin, and several times faster, for what runs once for every fish. */
export function quickSin(angle: number): number {
  const turns = angle * TURNS_PER_RADIAN + 0.25;
  // Folding the circle on to [-pi/2, pi/2] keeps the sine, and there its Taylor series is short.
  const x = TAU * (0.25 - Math.abs(turns - Math.floor(turns) - 0.5));
  const xx = x * x;
  return x * (1 - xx * (1 / 6 - xx * (1 / 120 - xx * (1 / 5040 - xx * (1 / 362880)))));
}

export function quickCos(angle: number): number {
  return quickSin(angle + Math.PI / 2);
}
