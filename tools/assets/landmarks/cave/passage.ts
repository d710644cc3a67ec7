/** The plan of the cave's open water, in metres. */
import { ellipsoid, smoothMin } from "../../kit/field";
import { noise } from "../../kit/noise";
import { curve, lerp, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

export const SKYLIGHT: Vec3 = [0, 6, 0];
export const MOUTHS: Vec3[] = [
  [0, 1.6, -14],
  [0, 1.6, 14],
];

/**
 * The way through. The deep first bend hides one mouth from the other; the shallow second one lets
 * the chamber see the blue of the far mouth.
 */
const ROUTE: Vec3[] = [
  [0, 1.6, -17.5],
  [0, 1.6, -14],
  [-1.7, 1.6, -11.9],
  [-4.3, 1.6, -9.5],
  [-4, 1.6, -6.8],
  [-1.6, 1.7, -3.6],
  [0, 1.9, 0],
  [1.4, 1.7, 5],
  [1.7, 1.6, 8.6],
  [0, 1.6, 14],
  [0, 1.6, 17.5],
];

const SKYLIGHT_RADIUS = 1.5;
/** The height at which the tunnel's walls begin to arch over. */
const SPRINGING = 1.2;
const halfWidthAt = curve([
  [-14, 2.5],
  [-11, 2.05],
  [-7, 2.05],
  [0, 2.5],
  [8.5, 2.2],
  [14, 2.5],
]);
const riseAt = curve([
  [-14, 2.35],
  [-10, 2.4],
  [-5, 2.8],
  [5, 3.1],
  [10, 2.6],
  [14, 2.35],
]);
const dome = ellipsoid([0, 1.5, 0], [5.4, 4.1, 6.1]);

/** Metres across the floor from a point to the route. */
export function offRoute([x, , z]: Vec3): number {
  let nearest = Infinity;
  for (let leg = 1; leg < ROUTE.length; leg++) {
    const from = ROUTE[leg - 1];
    const runX = ROUTE[leg][0] - from[0];
    const runZ = ROUTE[leg][2] - from[2];
    const ahead = ((x - from[0]) * runX + (z - from[2]) * runZ) / (runX ** 2 + runZ ** 2);
    const share = Math.min(1, Math.max(0, ahead));
    nearest = Math.min(
      nearest,
      (x - from[0] - share * runX) ** 2 + (z - from[2] - share * runZ) ** 2,
    );
  }
  return Math.sqrt(nearest);
}

export function tunnel(point: Vec3): number {
  const [, y, z] = point;
  const halfWidth = halfWidthAt(z);
  return (
    (Math.hypot(offRoute(point) / halfWidth, Math.max(y - SPRINGING, 0) / riseAt(z)) - 1) *
    halfWidth
  );
}

/** A dome, fuller in the shoulders than an ellipsoid so that stalactites have room to hang. */
export function chamber([x, y, z]: Vec3): number {
  const shoulder = lerp(1, 0.86, smoothstep(2, 5, y));
  return dome([x * shoulder, Math.max(y, 1), z * shoulder]);
}

/** A ragged shaft that flares above and below its waist. */
export function shaft([x, y, z]: Vec3): number {
  const flare = 0.24 * Math.min((y - SKYLIGHT[1]) ** 2, 2);
  const ragged = 0.55 * noise([x + 0.3, 0, z + 0.6], 0.85, { seed: 12, octaves: 2 });
  const wall = Math.hypot(x - SKYLIGHT[0], z - SKYLIGHT[2]) - SKYLIGHT_RADIUS - flare + ragged;
  return Math.max(wall, 3 - y);
}

/** Negative in the tunnel and the chamber. */
export const passage = (point: Vec3): number => smoothMin(tunnel(point), chamber(point), 0.8);
