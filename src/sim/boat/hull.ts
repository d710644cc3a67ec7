import { clamp, lerp, type Vec3 } from "../math";
import type { Mooring } from "./boat";

// Metres, in the boat's own frame: the origin is amidships on the waterline, and +Z is the bow.

/** kg, with motor, fuel, gear and diver. */
export const MASS = 686;
/** The m³ of the model's hull that lie within these metres over its keel, up to the gunwale. */
export const DISPLACEMENT = [
  [0, 0],
  [0.06, 0.06],
  [0.12, 0.25],
  [0.22, 0.669],
  [0.32, 1.15],
  [0.42, 1.66],
  [0.75, 3.55],
];
/** From the origin down to the keel. */
export const DRAUGHT = 0.22;
export const HALF_BEAM = 0.85;
export const TRANSOM = -2.2;
export const STEM = 2.3;
export const PROPELLER: Vec3 = [0, -0.42, -2.45];
export const PROPELLER_RADIUS = 0.12;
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

/** To another boat, a hull is a row of circles along its keel, as wide as its beam. */
const FENDERS = spaced(TRANSOM + HALF_BEAM / 2, STEM - HALF_BEAM, HALF_BEAM);

/** Metres of water between two hulls; negative if they overlap. */
export function gapBetween(one: Mooring, other: Mooring): number {
  let nearest = Infinity;
  for (const along of FENDERS) {
    for (const theirs of FENDERS) {
      const dx = one.x + along * Math.sin(one.yaw) - other.x - theirs * Math.sin(other.yaw);
      const dz = one.z + along * Math.cos(one.yaw) - other.z - theirs * Math.cos(other.yaw);
      nearest = Math.min(nearest, Math.hypot(dx, dz));
    }
  }
  return nearest - 2 * HALF_BEAM;
}

/** From one end to the other, evenly, and at most `spacing` apart. */
function spaced(from: number, to: number, spacing: number): number[] {
  const gaps = Math.ceil((to - from) / spacing);
  return Array.from({ length: gaps + 1 }, (_, index) => lerp(from, to, index / gaps));
}

/** Points at these shares of the way from the keel to the gunwale. */
function across(z: number, shares: number[]): { x: number; z: number }[] {
  return shares.map((share) => ({ x: share * halfWidthAt(z), z }));
}

function halfWidthAt(z: number): number {
  return HALF_BEAM * (1 - Math.max(0, 1 - (STEM - z) / ENTRY) ** 2);
}

/** The planks' share of the beam at the waterline, and from `height` metres over it. */
const FLARE = { low: 0.55, high: 0.92, height: 0.4 };
/** Metres by which the stem falls short at the waterline, and the height at which it does not. */
const RAKE = { length: 0.6, height: 0.6 };
/** The y of the floorboards, and of just over the helmsman's head. */
const COCKPIT = { floor: -0.1, top: HELMSMANS_EYE[1] + 0.2 };

/** Whether a point is between the planks, or just over them. The hull narrows toward its keel. */
export function isInHull([x, y, z]: Vec3): boolean {
  if (y <= COCKPIT.floor || y >= COCKPIT.top) return false;
  const flare = lerp(FLARE.low, FLARE.high, clamp(y / FLARE.height, 0, 1));
  const stem = STEM - RAKE.length * clamp(1 - y / RAKE.height, 0, 1);
  return z > TRANSOM && z < stem && Math.abs(x) < flare * halfWidthAt(z);
}
