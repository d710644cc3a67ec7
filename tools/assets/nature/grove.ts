import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { merge, resize, rotateY, tint, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { srgb } from "../kit/paint";
import { along, GOLDEN_ANGLE, lerp, mix } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { onPanel, paintAtlas } from "./foliage/atlas";
import type { Painter, Panel } from "./foliage/atlas";
import { barkPainter } from "./foliage/bark";
import { boughMesh } from "./foliage/bough";
import type { Bough } from "./foliage/bough";
import { EMERGENT, RAIN_TREE, SEA_ALMOND } from "./foliage/habits";
import { LANCE, OBOVATE, OVATE } from "./foliage/leaf";
import { leafyLevels } from "./foliage/leafy-levels";
import { liana, lianaPainter } from "./foliage/liana";
import { portraitCards, portraitPainter } from "./foliage/portrait";
import { branchPainter, sprayPainter } from "./foliage/sprays";
import type { Spray } from "./foliage/sprays";
import { growTree, timber } from "./foliage/tree";
import type { Habit } from "./foliage/tree";

const ATLAS: Vec2 = [1024, 512];
const square = (column: number, row: number): Panel => [column / 4, row / 2, 1 / 4, 1 / 2];
const BRANCH = square(0, 1);
const LIANA: Panel = [6 / 8, 0, 1 / 8, 1 / 2];
const BARK: Panel = [7 / 8, 0, 1 / 8, 1 / 2];
const GREENS: [Vec3, Vec3] = [srgb("#3c7036"), srgb("#bcd868")];
const SHADED_GREEN = srgb("#466e34");

interface Species {
  habit: Habit;
  spray: Spray;
  /** Where its spray and its portrait lie in the atlas. */
  column: number;
}

const FIG: Species = {
  habit: EMERGENT,
  column: 0,
  spray: { habit: "alternate", shape: OVATE, leafLength: 0.115, twigs: 20, greens: GREENS },
};
const RAIN: Species = {
  habit: RAIN_TREE,
  column: 1,
  spray: {
    habit: "pinnate",
    shape: LANCE,
    leafLength: 0.21,
    twigs: 15,
    greens: [srgb("#4e8238"), srgb("#ccdc68")],
  },
};
const ALMOND: Species = {
  habit: SEA_ALMOND,
  column: 2,
  spray: {
    habit: "rosette",
    shape: OBOVATE,
    leafLength: 0.125,
    twigs: 15,
    greens: GREENS,
    accent: { kind: "leaf", color: srgb("#c8923c"), count: 1 },
  },
};
const SPECIES = [FIG, RAIN, ALMOND];

const STAND: { species: Species; at: Vec3; yaw: number; size: number; color: Vec3 }[] = [
  { species: FIG, at: [1.2, 0, -1.4], yaw: 0, size: 1, color: [1, 1, 1] },
  { species: RAIN, at: [-3, 0, 2.2], yaw: 0.7, size: 1, color: [1, 1, 1] },
  { species: ALMOND, at: [4.6, 0, 3.4], yaw: 2, size: 1, color: [1, 1, 1] },
  { species: RAIN, at: [3.4, 0, -4.4], yaw: 3.5, size: 0.7, color: [0.74, 0.84, 0.8] },
  { species: ALMOND, at: [-4.2, 0, -4], yaw: 5, size: 0.9, color: [0.76, 0.86, 0.78] },
];

/** Metres from root to tip of a spray, and how many a bough has for its radius squared. */
const SPRAY_LENGTH = 2.1;
const SPRAY_DENSITY = 3.9;
/** Branches to a bough at the farther levels, and their length over the bough's radius. */
const BRANCHES = 4;
const FAR_BRANCHES = 3;
const BRANCH_LENGTH = 2;
/** Darkens what stands under the crowns at the farther levels, which shadows may not reach. */
const CANOPY_SHADE: Vec3 = [0.58, 0.64, 0.68];
const SAPLINGS = 8;
/** Metres to which positions are rounded. */
const STEP = 1 / 32;

function sprays(bough: Bough, { column }: Species, length = SPRAY_LENGTH): Mesh {
  const count = Math.round(SPRAY_DENSITY * ((bough.radius * SPRAY_LENGTH) / length) ** 2);
  return boughMesh(bough, { panel: square(column, 0), sprays: count, length });
}

function branches(bough: Bough, count: number): Mesh {
  return boughMesh(bough, { panel: BRANCH, sprays: count, length: BRANCH_LENGTH * bough.radius });
}

/** A tree at each level of detail. */
function treeLevels(species: Species): Mesh[] {
  const tree = growTree(species.habit);
  const random = createRandom(species.habit.seed);
  const lianas = tree.limbs
    .filter(({ radius, isFork }) => radius > 0.1 && !isFork)
    .map(({ knots: [, elbow, end] }, index) => {
      const from = mix(elbow, end, index % 2 ? 0 : 0.95);
      return onPanel(liana(from, from[1] * random.range(0.45, 0.9), index), LIANA);
    });
  const near = merge([
    onPanel(timber(tree, true), BARK),
    ...tree.boughs.map((bough) => sprays(bough, species)),
    ...lianas,
  ]);
  const middle = merge([
    tint(onPanel(timber(tree, false), BARK), CANOPY_SHADE),
    ...tree.boughs.map((bough) => branches(bough, BRANCHES)),
  ]);
  // The cards are edge on from above, so the far tree has a lid.
  const { to, reach, bough } = species.habit.tiers[0];
  const [x, , z] = species.habit.top;
  const lid: Bough = { ...tree.boughs[0], centre: [x, to + 0.6, z], radius: 0.7 * (reach + bough) };
  const far = merge([
    onPanel(portraitCards(near), square(species.column + 1, 1)),
    branches(lid, FAR_BRANCHES),
  ]);
  return [near, middle, far];
}

/** Young growth between the trunks. It reaches below the ground, for where that falls away. */
function saplings(): Bough[] {
  const random = createRandom(4);
  return Array.from({ length: SAPLINGS }, (_, index) => {
    const spread = lerp(2.5, 6.2, Math.sqrt(index / (SAPLINGS - 1)));
    const height = random.range(2, 3.6);
    return {
      centre: along([0, 0.25 * height, 0], horizontal(1 + index * GOLDEN_ANGLE), spread),
      radius: random.range(1.5, 1.9),
      height,
      color: mix([0.5, 0.68, 0.66], [0.9, 0.95, 0.7], random.next()),
      sky: 0.95,
    };
  });
}

function paintGrove(nearTrees: Mesh[]) {
  const panels: [Panel, Painter][] = [
    ...SPECIES.map(({ column, spray }): [Panel, Painter] => [
      square(column, 0),
      sprayPainter(spray),
    ]),
    [LIANA, lianaPainter],
    [BARK, barkPainter],
    [BRANCH, branchPainter(OVATE, GREENS, 0.052)],
  ];
  const leaves = paintAtlas(ATLAS, panels);
  const portraits = SPECIES.map(({ column }): [Panel, Painter] => [
    square(column + 1, 1),
    portraitPainter(nearTrees[column], leaves, SHADED_GREEN),
  ]);
  return paintAtlas(ATLAS, [...panels, ...portraits]);
}

/** A stand of broadleaf trees, about 18 m across: the forest is under two hundred of these. */
export function grove(): ModelNode[] {
  const trees = SPECIES.map(treeLevels);
  const young = saplings();
  const understorey = [
    young.map((bough, index) => sprays(bough, SPECIES[index % SPECIES.length], 1.6)),
    young.map((bough) => tint(branches(bough, BRANCHES), CANOPY_SHADE)),
    young
      .slice(1)
      .map((bough) =>
        tint(branches({ ...bough, radius: 1.4 * bough.radius }, FAR_BRANCHES), CANOPY_SHADE),
      ),
  ];
  const meshes = understorey.map((low, level) => {
    const stand = STAND.map(({ species, at, yaw, size, color }) =>
      tint(translate(rotateY(resize(trees[species.column][level], size), yaw), at), color),
    );
    return merge([...stand, ...low]);
  });
  return leafyLevels("grove", paintGrove(trees.map(([near]) => near)), STEP, meshes);
}
