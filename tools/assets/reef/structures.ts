import { blend, capsule, ellipsoid, levelSet, smoothMin } from "../kit/field";
import type { Field } from "../kit/field";
import type { ModelNode } from "../kit/glb";
import { displace } from "../kit/mesh";
import { noise, skewed } from "../kit/noise";
import { simplify, simplifyClosed } from "../kit/simplify";
import { add, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { EMBER, GOLD, JADE, ROSE } from "./colony";
import { antlers, bristles, fan, tubes } from "./heads";
import { cauliflower, fingers, knobs } from "./massive";
import { overgrown } from "./overgrown";
import type { Budget } from "./overgrown";
import { bracket, lettuce, shelf, table } from "./plates";
import type { Bedding } from "./rubble";
import { settle } from "./settle";
import type { Guild } from "./settle";

interface Structure {
  seed: number;
  body: Field;
  /** Metres that hold it: half its width, its height and half its depth. */
  extent: Vec3;
  /** The colours of its plates, and of the colonies on its ledges. */
  plates: Vec3[];
  heads: Vec3[];
  shelves: number;
  /** Multiplies the size of every colony. */
  vigour: number;
}

const BUDGET: Budget = { all: [27500, 2000, 250], rock: [2400, 280, 110] };
const BEDDING: Bedding = { height: 0.55, pieces: 130 };
const COLLIDER_BUDGET = 280;
const SHADOW_BUDGET = 120;
/** Metres. */
const FOOT_DEPTH = 3;
/** Under this y a foot runs straight down, so that it meets ground which falls away. */
const WIDEST_Y = -0.6;
const LEDGE = { height: 1.15, jut: 0.22 };
/** The y at which the skirt meets the rock, its metres outward for each down, and the most of those. */
const SKIRT = { top: 0.5, spread: 1.5, widest: 0.7 };
const SHADOW_INSET = 0.25;
/** Metres by which the collider stands off the walls, to keep the eye out of their plates. */
const PLATE_ROOM = 0.4;

/** Cuts a body into ledges, each undercut and level on top, and pits it. */
function terraced(body: Field, seed: number): Field {
  return (point) => {
    const tier = point[1] / LEDGE.height + 0.6 * noise(point, 0.4, { seed });
    const share = tier - Math.floor(tier);
    const jut = smoothstep(0.1, 0.8, share) * smoothstep(1, 0.85, share) - 0.5;
    const pits = 0.24 * noise(skewed(point), 1.1, { seed, octaves: 3 });
    return body(point) - 2 * LEDGE.jut * jut * smoothstep(0, 0.8, point[1]) + pits;
  };
}

/** Banks sediment against the foot of a rock, in drifts of uneven width. */
function skirted(rock: Field, body: Field, seed: number): Field {
  return (point) => {
    const [x, y, z] = point;
    const drift = 0.25 * noise([x, 0, z], 0.8, { seed });
    const spread = Math.min(SKIRT.spread * (SKIRT.top + drift - y), SKIRT.widest + drift);
    return smoothMin(rock(point), body([x, 0, z]) - spread, 0.2);
  };
}

function guildsOf({ plates, heads, shelves, vigour }: Structure): Guild[] {
  const sized = (first: number, last: number): [number, number] => [first * vigour, last * vigour];
  return [
    {
      forms: [shelf],
      colors: plates,
      count: shelves,
      radius: sized(1.2, 0.55),
      facing: [-0.35, 0.7],
      leans: 0.24,
      stacks: 2.2,
      lowest: 0.75,
    },
    {
      forms: [lettuce, bristles, fingers, knobs, table, antlers, cauliflower],
      colors: heads,
      count: Math.round(50 - 0.6 * shelves),
      radius: sized(0.72, 0.42),
      facing: [-0.15, 1],
      leans: 0.5,
      lowest: 0.5,
    },
    {
      forms: [fan, tubes, fan],
      colors: EMBER,
      count: 10,
      radius: sized(0.7, 0.55),
      facing: [-0.9, 0.3],
      leans: 0.62,
      lowest: 0.5,
    },
    {
      forms: [bracket],
      colors: [...plates, ...heads],
      count: 130,
      radius: sized(0.52, 0.33),
      facing: [-0.8, 0.9],
      leans: 0.3,
      lowest: 0.55,
    },
  ];
}

export async function structureModel(structure: Structure): Promise<ModelNode[]> {
  const { seed, extent } = structure;
  const body: Field = ([x, y, z]) => structure.body([x, Math.max(y, WIDEST_Y), z]);
  const surfaceOf = (field: Field, spacing: number, margin = 0) => {
    const [x, y, z] = add(extent, [margin, 0, margin]);
    return levelSet(field, [-x, -FOOT_DEPTH, -z], [x, y, z], spacing);
  };
  const rock = await surfaceOf(skirted(terraced(body, seed), body, seed), 0.2, 2 * SKIRT.widest);
  const padded = displace(
    await surfaceOf(terraced(body, seed), 0.4),
    ({ normal }) => PLATE_ROOM * smoothstep(0.65, 0.3, normal[1]),
  );
  const inner = await surfaceOf((point) => body(point) + SHADOW_INSET, 0.45);
  return [
    ...(await overgrown(rock, settle(rock, guildsOf(structure), seed), BUDGET, BEDDING)),
    { name: "collider", shape: await simplify(padded, COLLIDER_BUDGET) },
    { name: "shadow", shape: simplifyClosed(inner, SHADOW_BUDGET) },
  ];
}

/** 5 m wide and 2.5 m high. */
export const mound: Structure = {
  seed: 21,
  body: blend(
    [
      ellipsoid([0, -0.5, 0], [2.4, 1.6, 2.1]),
      ellipsoid([-0.5, 0.8, 0.2], [1.3, 1.35, 1.2]),
      ellipsoid([1.2, 0.3, -0.5], [1, 1, 1]),
    ],
    0.5,
  ),
  extent: [3.2, 3, 3],
  plates: JADE,
  heads: ROSE,
  shelves: 18,
  vigour: 0.76,
};

/** 8.5 m high, with a lesser spire at its side. */
export const tower: Structure = {
  seed: 22,
  body: blend(
    [
      ellipsoid([0.3, -0.7, 0], [2.8, 1.9, 2.4]),
      capsule([0, 0, 0], [-0.5, 4.2, 0.2], 1.8, 1.1),
      capsule([-0.5, 4.2, 0.2], [0.1, 6.9, -0.1], 1.1, 0.9),
      ellipsoid([0.2, 7.2, 0], [1.5, 0.75, 1.3]),
      capsule([1.7, 0, 0.3], [2.1, 3, 0.5], 0.9, 0.6),
    ],
    0.6,
  ),
  extent: [3.8, 9, 3.2],
  plates: GOLD,
  heads: ROSE,
  shelves: 38,
  vigour: 1.05,
};

/** 12 m long and 6 m high, with a window that a diver can swim through. */
export const ridge: Structure = {
  seed: 23,
  body: blend(
    [
      ellipsoid([-3.8, -0.6, 0], [2.4, 2, 2.2]),
      ellipsoid([4, -0.6, 0.3], [2.4, 1.9, 2]),
      capsule([-3.6, 0, 0], [-2.8, 4.3, 0.2], 1.4, 1.1),
      capsule([-2.8, 4.6, 0.2], [0.2, 4.9, -0.2], 1.05, 0.75),
      capsule([0.2, 4.9, -0.2], [2.7, 3.7, 0], 0.75, 0.85),
      capsule([2.7, 3.7, 0], [3.8, 0, 0.3], 0.85, 1.35),
    ],
    0.6,
  ),
  extent: [7, 6.8, 3],
  plates: ROSE,
  heads: GOLD,
  shelves: 34,
  vigour: 1.05,
};

/** A wall 9 m long and 7 m high, whose brow overhangs a hollow. */
export const bluff: Structure = {
  seed: 24,
  body: blend(
    [
      ellipsoid([0, -0.6, -0.3], [4.6, 1.8, 2.4]),
      ellipsoid([-1.2, 2.4, -0.9], [2.5, 4, 1.2]),
      ellipsoid([2.4, 1.2, -0.4], [1.6, 2.8, 1.2]),
      ellipsoid([-1, 5.6, 0.5], [2.5, 0.95, 2.1]),
    ],
    0.7,
  ),
  extent: [5.4, 7.6, 3.6],
  plates: GOLD,
  heads: JADE,
  shelves: 38,
  vigour: 1.15,
};
