import { lerp, smoothstep, type Vec3 } from "../../../src/sim/math";
import {
  addScaled,
  cross,
  dot,
  lengthOf,
  normalised,
  scaled,
} from "../../../src/sim/physics/vector";

// What the game has already is handed on, so that a generator finds all its arithmetic here.
export { GOLDEN_ANGLE, lerp, radians, smoothstep, TAU, type Vec3 } from "../../../src/sim/math";
export {
  addScaled as along,
  cross,
  distanceBetween as distance,
  dot,
  lengthOf as length,
  normalised as normalize,
  scaled as scale,
  subtract,
} from "../../../src/sim/physics/vector";

export type Vec2 = [number, number];

export const clamp = (value: number, low = 0, high = 1): number =>
  Math.min(high, Math.max(low, value));

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const multiply = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];

/** Blends two points or two colours. */
export function mix(a: Vec3, b: Vec3, t: number): Vec3 {
  return [lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t)];
}

/** Turns `point` about a unit `axis` through the origin, by the right-hand rule. */
export function rotateAbout(point: Vec3, axis: Vec3, angle: number): Vec3 {
  const cosine = Math.cos(angle);
  const turned = addScaled(scaled(point, cosine), cross(axis, point), Math.sin(angle));
  return addScaled(turned, axis, dot(axis, point) * (1 - cosine));
}

/** Some unit vector at right angles to `direction`. */
export function perpendicular(direction: Vec3): Vec3 {
  const isSteep = Math.abs(direction[1]) > 0.9 * lengthOf(direction);
  return normalised(cross(isSteep ? [0, 0, 1] : [0, 1, 0], direction));
}

/** `segments + 1` evenly spaced numbers, both ends included. */
export function steps(segments: number, from = 0, to = 1): number[] {
  return Array.from({ length: segments + 1 }, (_, index) => lerp(from, to, index / segments));
}

/** A smooth function through `[x, y]` knots in rising x, level beyond the first and last. */
export function curve(knots: Vec2[]): (x: number) => number {
  const last = knots.length - 1;
  const slopes = knots.map((_, index) => {
    const before = knots[Math.max(index - 1, 0)];
    const after = knots[Math.min(index + 1, last)];
    return (after[1] - before[1]) / (after[0] - before[0]);
  });
  return (x) => {
    let span = 0;
    while (span < last - 1 && x > knots[span + 1][0]) span++;
    const [x0, y0] = knots[span];
    const [x1, y1] = knots[span + 1];
    const t = clamp((x - x0) / (x1 - x0));
    const bend = (1 - t) * slopes[span] - t * slopes[span + 1];
    return lerp(y0, y1, smoothstep(0, 1, t)) + t * (1 - t) * (x1 - x0) * bend;
  };
}
