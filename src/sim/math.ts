export type Vec3 = [number, number, number];

/** Yaw 0 faces +Z and grows toward +X; pitch is positive upward. */
export interface Pose {
  position: Vec3;
  yaw: number;
  pitch: number;
}

export const TAU = 2 * Math.PI;

/** Steps of this share of a range, or of this angle, wrap round so as to fill it evenly. */
export const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

/** The same angle in (-pi, pi]. */
export function wrapAngle(angle: number): number {
  return angle - TAU * Math.ceil((angle - Math.PI) / TAU);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** Reads a curve that is given as [input, output] points in rising order, level beyond its ends. */
export function sampleCurve(points: readonly (readonly number[])[], input: number): number {
  let next = 1;
  while (next < points.length - 1 && points[next][0] < input) next++;
  const from = points[next - 1];
  const to = points[next];
  return lerp(from[1], to[1], clamp((input - from[0]) / (to[0] - from[0]), 0, 1));
}
