import type { Vec3 } from "../math";

// Metres, in the boat's own frame: the origin is amidships on the waterline, and +Z is the bow.

export const DRAUGHT = 0.22;
export const HALF_BEAM = 0.85;
export const TRANSOM = -2.2;
export const STEM = 2.3;
export const PROPELLER: Vec3 = [0, -0.42, -2.45];
export const HELMSMANS_EYE: Vec3 = [0.35, 1.15, -1.45];

/** The corners of a box round the outboard, which the model's collider leaves out. */
export const OUTBOARD_CORNERS: Vec3[] = [-0.15, 0.15].flatMap((x): Vec3[] => [
  [x, -0.5, -2.3],
  [x, -0.5, -2.55],
  [x, 0.75, -2.3],
  [x, 0.75, -2.65],
]);

/** The x and z at which the water holds the hull up. They balance about the origin. */
export const FLOATS = [-1.6, 0, 1.6].flatMap((z) => [
  { x: -0.65, z },
  { x: 0.65, z },
]);

/** The x and z at which it feels for the bottom: closer together than any charted thing is wide. */
export const SOUNDINGS = [-2.2, -1.75, -1.3, -0.85, -0.4, 0.05, 0.5, 0.95, 1.4, 1.85, 2.3].flatMap(
  (z) => {
    const halfWidth = HALF_BEAM * Math.min(1, (STEM - z) / 1.6);
    return [-1, -0.5, 0, 0.5, 1].map((side) => ({ x: side * halfWidth, z }));
  },
);
