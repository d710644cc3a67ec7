export type Vec2 = [number, number];
export type Vec3 = [number, number, number];

export const TAU = 2 * Math.PI;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;
export const clamp = (value: number, low = 0, high = 1): number =>
  Math.min(high, Math.max(low, value));

/** Eases from 0 at `from` to 1 at `to`; `from` may be the greater. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const multiply = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];
export const scale = (a: Vec3, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));

/** The point reached by going `amount` times `direction` from `origin`. */
export function along(origin: Vec3, direction: Vec3, amount: number): Vec3 {
  return add(origin, scale(direction, amount));
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** A zero vector has no direction, and gives +Y. */
export function normalize(a: Vec3): Vec3 {
  const size = length(a);
  return size > 0 ? scale(a, 1 / size) : [0, 1, 0];
}

/** Blends two points or two colours. */
export function mix(a: Vec3, b: Vec3, t: number): Vec3 {
  return [lerp(a[0], b[0], t), lerp(a[1], b[1], t), lerp(a[2], b[2], t)];
}

/** Turns `point` about a unit `axis` through the origin, by the right-hand rule. */
export function rotateAbout(point: Vec3, axis: Vec3, angle: number): Vec3 {
  const cosine = Math.cos(angle);
  const turned = along(scale(point, cosine), cross(axis, point), Math.sin(angle));
  return along(turned, axis, dot(axis, point) * (1 - cosine));
}

/** Some unit vector at right angles to `direction`. */
export function perpendicular(direction: Vec3): Vec3 {
  const isSteep = Math.abs(direction[1]) > 0.9 * length(direction);
  return normalize(cross(isSteep ? [0, 0, 1] : [0, 1, 0], direction));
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
