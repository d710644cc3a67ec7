import { rotateX, rotateZ, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { add, curve, lerp, radians, rotateAbout, smoothstep, subtract } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { createHullForm } from "../hull-form";

/** The ship is built upright with its keel on y = 0, and `settle` then lays it in the sand. */
const LIST = radians(-14);
const TRIM = radians(-1.5);
const SINKING: Vec3 = [-0.6, -1.35, -0.4];

/** Planks from keel to rail. The stern cabin's sides carry on above them. */
export const STRAKES = 24;
export const CABIN_TOP_STRAKE = 29;
export const DECK_PLANKS = 20;
/** Metres from the deck up to the rail. */
const BULWARK_HEIGHT = 0.95;
const DECK_CAMBER = 0.14;

/** Lengthwise places are z amidships; near the ends the rake of stem and stern adds to them. */
export const STERN_Z = -11.5;
export const STEM_Z = 12;
export const CABIN_FRONT_Z = -6;
export const MAINMAST_Z = -1.4;
export const FOREMAST_Z = 7;

/** A rectangle of missing planking: a lengthwise span, and the plank rows from one up to another. */
export interface Opening {
  span: Vec2;
  rows: Vec2;
}

/** On the starboard side. No rib crosses this part of the hole. */
export const BREACH: Opening = { span: [0.4, 3.9], rows: [8, 18] };
export const HATCH: Opening = { span: [0.6, 3.6], rows: [6, 14] };

const sheerY = curve([
  [0, 6.75],
  [0.25, 6.05],
  [0.5, 5.8],
  [0.75, 6],
  [1, 6.8],
]);

const hull = createHullForm({
  sternZ: STERN_Z,
  stemZ: STEM_Z,
  keelY: 0,
  sheerY,
  halfBeam: curve([
    [0, 2.15],
    [0.2, 2.85],
    [0.5, 3.15],
    [0.72, 2.95],
    [0.87, 2.15],
    [0.95, 1.15],
    [1, 0.12],
  ]),
  bilge(station) {
    const [run, entry] = [smoothstep(0.35, 0, station), smoothstep(0.65, 1, station)];
    return [
      [1.2 - 1.25 * run - 0.75 * entry, 0.02 + 0.55 * run + 0.15 * entry],
      [1.25 + 0.2 * run - 0.3 * entry, 0.3 + 0.12 * run + 0.2 * entry],
    ];
  },
  stemRake: (height) => -1.2 * (1 - height) - 2.4 * Math.max(1 - height, 0) ** 3,
  sternRake: (height) => 1.3 * (1 - height),
});

/** A surface to be planked: a point for each distance along the planks and each (fractional) row. */
export type Surface = (along: number, row: number) => Vec3;

export const PORT = 1;
export const STARBOARD = -1;
export type Side = typeof PORT | typeof STARBOARD;
export const SIDES: Side[] = [PORT, STARBOARD];

export function sideAt(side: Side, z: number, strake: number, outward = 0): Vec3 {
  const [x, y, raked] = hull.at(hull.stationAt(z), strake / STRAKES, outward);
  return [side * x, y, raked];
}

export function deckStrake(z: number): number {
  const station = hull.stationAt(z);
  return STRAKES * hull.girthAt(station, sheerY(station) - BULWARK_HEIGHT);
}

function spanning([x, y, z]: Vec3, row: number): Vec3 {
  const across = lerp(-1, 1, row / DECK_PLANKS);
  return [across * x, y + DECK_CAMBER * (1 - across * across), z];
}

/** Rows run from starboard to port. */
export const deckAt: Surface = (z, row) => spanning(sideAt(PORT, z, deckStrake(z), -0.04), row);
export const roofAt: Surface = (z, row) => spanning(sideAt(PORT, z, CABIN_TOP_STRAKE, 0.06), row);

/** A point `height` metres over the deck, `x` metres to port. */
export function onDeck(x: number, z: number, height = 0): Vec3 {
  const [halfWidth] = deckAt(z, DECK_PLANKS);
  return add(deckAt(z, (DECK_PLANKS * (1 + x / halfWidth)) / 2), [0, height, 0]);
}

/** A wall across the ship at `z`, whose rows are the strakes. */
export function athwartships(z: number): Surface {
  return (x, strake) => {
    const [halfWidth, y, raked] = sideAt(PORT, z, strake);
    return [Math.max(-halfWidth, Math.min(halfWidth, x)), y, raked];
  };
}

export const transom = athwartships(STERN_Z);

export const settle = (mesh: Mesh): Mesh => translate(rotateZ(rotateX(mesh, TRIM), LIST), SINKING);

/** Where a point of the ship's frame lies once she has settled. */
export const settlePoint = (point: Vec3): Vec3 =>
  add(rotateAbout(rotateAbout(point, [1, 0, 0], TRIM), [0, 0, 1], LIST), SINKING);

/** The point in the ship's frame that will lie at this place on the seabed. */
export function onSeabed(x: number, height: number, z: number): Vec3 {
  const upright = rotateAbout(subtract([x, height, z], SINKING), [0, 0, 1], -LIST);
  return rotateAbout(upright, [1, 0, 0], -TRIM);
}

/** In the ship's frame, so that rope and canvas hang truly once the ship has settled. */
export const DOWN = subtract(onSeabed(0, -1, 0), onSeabed(0, 0, 0));
