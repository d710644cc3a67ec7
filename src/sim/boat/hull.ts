import { lerp, type Vec3 } from "../math";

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

/** Metres between soundings round the gunwale, where a jetty's pile must not fit, and within it. */
const OUTLINE_SPACING = 0.2;
const INNER_SPACING = 0.45;
/** How far abaft the stem the hull has its full beam. */
const ENTRY = 1.9;

/** The x and z at which it feels for the bottom: its sides, its transom, and three lines between. */
export const SOUNDINGS = [
  ...spaced(TRANSOM, STEM, OUTLINE_SPACING).flatMap((z) => across(z, [-1, 1])),
  ...spaced(-HALF_BEAM, HALF_BEAM, OUTLINE_SPACING).map((x) => ({ x, z: TRANSOM })),
  ...spaced(TRANSOM, STEM, INNER_SPACING).flatMap((z) => across(z, [-0.5, 0, 0.5])),
];

/** From one end to the other, evenly, and at most `spacing` apart. */
function spaced(from: number, to: number, spacing: number): number[] {
  const gaps = Math.ceil((to - from) / spacing);
  return Array.from({ length: gaps + 1 }, (_, index) => lerp(from, to, index / gaps));
}

/** Points at these shares of the way from the keel to the gunwale. */
function across(z: number, shares: number[]): { x: number; z: number }[] {
  const halfWidth = HALF_BEAM * (1 - Math.max(0, 1 - (STEM - z) / ENTRY) ** 2);
  return shares.map((share) => ({ x: share * halfWidth, z }));
}
