import { bakeSky, liftSky } from "../../kit/bake";
import { coarsen } from "../../kit/coarsen";
import type { ModelNode } from "../../kit/glb";
import { merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { barkMaterial } from "./bark";
import { boughCards, rootCards, sprays, wholeCrown } from "./foliage";
import type { Habit } from "./habits";
import { leafMaterial } from "./leaf-atlas";
import { dropRoots, limbTo, propRoots, trunkOf } from "./skeleton";
import type { Limb } from "./skeleton";
import { oystersOn, spongeOn, timberMesh, timberOf } from "./wood";

/** By a limb's order: its segments and its sides. */
type Fineness = [number, number][];

const USUAL: Fineness = [
  [6, 4],
  [5, 3],
  [4, 3],
];
const FINE: Fineness = [
  [12, 6],
  [8, 5],
  [6, 5],
];
const COARSE: Fineness = [
  [3, 3],
  [2, 3],
  [2, 3],
];
const OYSTERS_TO_A_ROOT = 13;
const LEAST_SKY = 0.8;
/** Metres to which positions are rounded. */
const WOOD_STEP = 1 / 128;
const LEAF_STEP = 1 / 32;
const BARK_UV_STEP = 1 / 64;

function skeletonOf(habit: Habit) {
  const random = createRandom(habit.seed);
  const limbs = habit.boughs.map((bough) => limbTo(bough, habit.stems));
  return {
    trunks: habit.stems.map(trunkOf),
    limbs,
    props: habit.stems.flatMap((stem) => propRoots(stem, habit.wades, random)),
    drops: dropRoots(habit, limbs, random),
  };
}

function woodOf(limbs: Limb[], fineness: Fineness): Mesh {
  return merge(
    limbs.map((limb, index) => {
      const [segments, sides] = fineness[limb.order];
      return timberMesh(timberOf(limb, segments), sides, index);
    }),
  );
}

function encrust(habit: Habit, roots: Limb[], fineness: Fineness): Mesh {
  const random = createRandom(habit.seed + 1);
  const wet = roots
    .filter(({ at }) => at(1)[1] < -0.6)
    .map((root) => timberOf(root, fineness[root.order][0]));
  const tidal = wet.filter(({ path }) => path[0][1] > 0.15);
  const sponges = Array.from({ length: habit.sponges }, () =>
    spongeOn(random.pick(wet), fineness === FINE, random),
  );
  const oysters = Array.from({ length: habit.oysters / OYSTERS_TO_A_ROOT }, () =>
    oystersOn(random.pick(tidal), OYSTERS_TO_A_ROOT, random),
  );
  return merge([...sponges, ...oysters]);
}

/** A red mangrove, Rhizophora mangle, standing on the mud under its water. */
export function mangrove(habit: Habit): ModelNode[] {
  const { trunks, limbs, props, drops } = skeletonOf(habit);
  const fineness = habit.isLandmark ? FINE : USUAL;
  const roots = [...props, ...drops];
  const whole = [...trunks, ...limbs, ...roots];
  const mainRoots = props.filter(({ order }) => order === 0).slice(-8);
  const woods = [
    merge([woodOf(whole, fineness), encrust(habit, roots, fineness)]),
    habit.isLandmark ? woodOf(whole, COARSE) : woodOf([...trunks, ...mainRoots], COARSE),
  ];
  const denseBoughs = habit.boughs.filter(({ isAiry }) => !isAiry);
  const leaves = [
    merge([boughCards(denseBoughs, habit.clumps, 0.9), sprays(habit)]),
    merge([boughCards(habit.boughs, habit.isLandmark ? 4 : 1, 1.15), rootCards(habit, 3)]),
    merge([wholeCrown(habit), rootCards({ ...habit, stems: habit.stems.slice(0, 1) }, 3)]),
  ];

  const [bark, leaf] = [barkMaterial(), leafMaterial()];
  const stood = (mesh: Mesh) => translate(mesh, [0, habit.wades, 0]);
  const baked = (mesh: Mesh) =>
    liftSky(bakeSky(stood(mesh), { ground: -0.6, rays: 12, bias: 0.03 }), LEAST_SKY);
  return leaves.map((cards, level) => ({
    name: `lod${level}`,
    parts: [
      ...(level < woods.length
        ? [{ mesh: coarsen(baked(woods[level]), WOOD_STEP, BARK_UV_STEP), material: bark }]
        : []),
      { mesh: coarsen(stood(cards), LEAF_STEP), material: leaf },
    ],
  }));
}
