import { abs, choose, floor, lanes, Lanes, max, min, round, sqrt } from "./lanes/index";

export const TAU = 2 * Math.PI;

export const ZERO = lanes(0);
export const HALF = lanes(0.5);
export const ONE = lanes(1);
/** Added to a length that is divided by, and that may be 0. */
export const TINY = lanes(1e-12);
export const FULL_TURN = lanes(TAU);
export const TURNS_PER_RADIAN = lanes(1 / TAU);

const QUARTER = lanes(0.25);
/** One over each factorial. */
const OVER_3 = lanes(1.0 / 6);
const OVER_4 = lanes(1.0 / 24);
const OVER_5 = lanes(1.0 / 120);
const OVER_7 = lanes(1.0 / 5040);
const OVER_9 = lanes(1.0 / 362880);

export function clamp(value: Lanes, low: Lanes, high: Lanes): Lanes {
  return min(high, max(low, value));
}

export function lerp(from: Lanes, to: Lanes, fraction: Lanes): Lanes {
  return from + (to - from) * fraction;
}

export function fractionOf(value: Lanes): Lanes {
  return value - floor(value);
}

export function squaredLength(x: Lanes, y: Lanes, z: Lanes): Lanes {
  return x * x + y * y + z * z;
}

/** The whole turns in an angle, in radians. Less these, it is between -pi and pi. */
export function wholeTurnsIn(angle: Lanes): Lanes {
  return FULL_TURN * round(angle * TURNS_PER_RADIAN);
}

/** The same angle between -pi and pi, and so small enough for single precision. */
export function wrapAngle(angle: f64): f64 {
  return angle - TAU * nearest<f64>(angle * (1 / TAU));
}

/** Within 0.00001, for angles of a few turns. */
export function sin(angle: Lanes): Lanes {
  return cosOfTurns(angle * TURNS_PER_RADIAN - QUARTER);
}

export function cos(angle: Lanes): Lanes {
  return cosOfTurns(angle * TURNS_PER_RADIAN);
}

function cosOfTurns(turns: Lanes): Lanes {
  // It is the sine of an angle between -pi/2 and pi/2, where the Taylor series is short.
  const x = FULL_TURN * (QUARTER - abs(turns - round(turns)));
  const x2 = x * x;
  const x4 = x2 * x2;
  return x * (ONE - x2 * OVER_3 + x4 * (OVER_5 - x2 * OVER_7 + x4 * OVER_9));
}

/** Within 0.0002, for angles up to 0.7 either way. */
export function sinOfSmall(x: Lanes): Lanes {
  return x * (ONE - x * x * (OVER_3 - x * x * OVER_5));
}

export function cosOfSmall(x: Lanes): Lanes {
  return ONE - x * x * (HALF - x * x * OVER_4);
}

/** The yaw of a direction on the map, within 0.0001: `Math.atan2(x, z)`. */
export function yawOf(x: Lanes, z: Lanes): Lanes {
  // The tangents of a half and then a quarter of its angle to the z axis. That series is short.
  const half = abs(x) / (sqrt(x * x + z * z) + abs(z) + TINY);
  const t = half / (ONE + sqrt(ONE + half * half));
  const tt = t * t;
  const tail = lanes(1.0 / 5) - tt * (lanes(1.0 / 7) - tt * lanes(1.0 / 9));
  const acute = lanes(4) * t * (ONE - tt * (lanes(1.0 / 3) - tt * tail));
  const angle = choose(z < ZERO, lanes(Math.PI) - acute, acute);
  return choose(x < ZERO, -angle, angle);
}

// `Math.min` and `Math.max` take care over NaN and -0, which makes them several times slower.

export function lesser(a: f64, b: f64): f64 {
  return a < b ? a : b;
}

export function greater(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

export function lengthOf(x: f64, y: f64, z: f64): f64 {
  return Math.sqrt(x * x + y * y + z * z);
}
