import table from "../../../assets/scenery.json";
import { TAU } from "../math";
import { randomBetween, type Random } from "../random";
import { ISLAND, SITES } from "../terrain/terrain";

// The shape of `assets/scenery.json`. Lengths are in metres, and a range is [least, most].

/** A point on the map: `at` is the x and z from the middle of a terrain site, or of "island". */
export interface Spot {
  site: string;
  at?: number[];
}

export interface ModelTraits {
  /** Of its footprint, and of its top, at scale 1. */
  radius: number;
  height: number;
  /** Metres of it, at scale 1, that are buried. */
  sink: number;
  /** The share of the slope beneath it that it leans with, and radians of lean by chance. */
  followsSlope: number;
  tilt: number;
  /** Whether fish and the boat keep over it, though it has no collider. */
  charted?: boolean;
  /** Whether its collider is thin walls that a diver may be between, and not a filled body. */
  hollow?: boolean;
  /** Each colony takes one of these. */
  tints?: number[][];
}

export interface SingleProp extends Spot {
  model: string;
  yaw: number;
  scale: number;
}

export interface ScatterRule extends Spot {
  /** What the rule is for, as a note to whoever reads the data. */
  name: string;
  /** The relative chance of each model. */
  models: Record<string, number | undefined>;
  count: number;
  /** From the spot. */
  distance: number[];
  /** The y of the terrain where it may stand. */
  floor?: number[];
  /** Metres that it keeps from the edge of every site, since those are composed by other rules. */
  offSites?: number;
  /** The y that its top must stay under. */
  ceiling?: number;
  scale: number[];
  /** "ground"; "rock", on top of a solid; or "skirt", on the sand round the foot of one. */
  on: string;
  /** How many stand together, and within what distance. A colony is of one model unless `mixed`. */
  colony: { size: number[]; radius: number; mixed?: boolean };
  /** How close it may stand to others of its sort: 1 has their footprints just touching. */
  spacing: number;
}

/** A strip that scattering leaves bare: everything within `radius` of the line from `at` to `to`. */
export interface Clearing extends Spot {
  to?: number[];
  radius: number;
}

export interface Layout {
  models: Record<string, ModelTraits>;
  props: SingleProp[];
  clearings: Clearing[];
  /** `rate` is in bubbles per second. */
  vents: (Spot & { rate: number })[];
  /** In order: rocks come before what grows on them. */
  scatter: ScatterRule[];
}

export const LAYOUT: Layout = table;

export interface MapPoint {
  x: number;
  z: number;
}

export function locate({ site, at = [0, 0] }: Spot): MapPoint {
  const middle = site === "island" ? ISLAND : SITES.find(({ name }) => name === site);
  if (!middle) throw new Error(`There is no site "${site}" in assets/terrain.json.`);
  return { x: middle.x + at[0], z: middle.z + at[1] };
}

/** Uniform over the area of a ring. */
export function randomPointAround(random: Random, centre: MapPoint, distance: number[]): MapPoint {
  const radius = Math.sqrt(randomBetween(random, distance[0] ** 2, distance[1] ** 2));
  const yaw = randomBetween(random, 0, TAU);
  return { x: centre.x + radius * Math.sin(yaw), z: centre.z + radius * Math.cos(yaw) };
}
