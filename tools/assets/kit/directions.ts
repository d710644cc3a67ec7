import { GOLDEN_ANGLE, TAU } from "./vector";
import type { Vec3 } from "./vector";

/** The unit vector `tilt` radians from straight up, toward a heading that is 0 along +Z. */
export function leaning(heading: number, tilt: number): Vec3 {
  return [Math.sin(tilt) * Math.sin(heading), Math.cos(tilt), Math.sin(tilt) * Math.cos(heading)];
}

/** The level unit vector toward a heading. */
export const horizontal = (heading: number): Vec3 => leaning(heading, TAU / 4);

/** Directions spread evenly from straight up to `widest` radians from it. */
export function sunflower(count: number, widest: number): Vec3[] {
  return Array.from({ length: count }, (_, index) => {
    const height = 1 - ((1 - Math.cos(widest)) * (index + 0.5)) / count;
    return leaning(index * GOLDEN_ANGLE, Math.acos(height));
  });
}
