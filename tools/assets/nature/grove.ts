import type { ModelNode } from "../kit/glb";
import { mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { srgb } from "../kit/paint";
import { spline, tube } from "../kit/tube";
import { add, lerp, mix } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { boughsOf, crownMesh, leafyLevels } from "./crown";
import type { Crown } from "./crown";
import { BARK_SPOT } from "./leafage";
import type { Leafage } from "./leafage";

const FIG: Leafage = {
  greens: [srgb("#1c4026"), srgb("#47773a"), srgb("#8cb058")],
  boughs: 36,
  bough: [0.095, 0.085],
  leaf: [0.026, 0.014],
  whorl: 4,
};
const RAIN_TREE: Leafage = {
  greens: [srgb("#274a26"), srgb("#6a9040"), srgb("#bcc86c")],
  boughs: 29,
  bough: [0.105, 0.1],
  leaf: [0.026, 0.011],
  whorl: 5,
};
const BREADFRUIT: Leafage = {
  greens: [srgb("#153626"), srgb("#35663e"), srgb("#6e9e60")],
  boughs: 32,
  bough: [0.085, 0.075],
  leaf: [0.042, 0.018],
  whorl: 7,
};
const SEA_ALMOND: Leafage = {
  greens: [srgb("#2a4422"), srgb("#5e8432"), srgb("#b0b852")],
  boughs: 26,
  bough: [0.115, 0.09],
  leaf: [0.032, 0.018],
  whorl: 5,
};
const KINDS = [FIG, RAIN_TREE, BREADFRUIT, SEA_ALMOND];

/** One tall tree, and lower ones round it whose leaves come down to the ground. */
const TREES: Crown[] = [
  { centre: [0.5, 7, -0.5], radius: 5.2, halfHeight: 4, leafage: RAIN_TREE },
  { centre: [-4.8, 3.9, 2.6], radius: 4.7, halfHeight: 4.1, leafage: FIG },
  { centre: [4.9, 4.4, 3], radius: 3.7, halfHeight: 4.6, leafage: BREADFRUIT },
  { centre: [4.2, 3.1, -4.6], radius: 4.3, halfHeight: 3.6, leafage: FIG },
  { centre: [-3.7, 3.3, -4.7], radius: 4, halfHeight: 3.7, leafage: SEA_ALMOND },
  { centre: [0.4, 2, 6], radius: 3.3, halfHeight: 2.7, leafage: SEA_ALMOND },
];
/** Boughs to a tree, by level of detail. */
const BOUGHS = [15, 5, 1];
const LIMBS = 4;
/** Metres that a trunk goes on underground, for where the ground falls away. */
const ROOT_DEPTH = 2;
const TRUNK_SKY = 0.8;

function timber(tree: Crown, sides: number): Mesh {
  const [x, y, z] = tree.centre;
  const foot: Vec3 = [0.8 * x, -ROOT_DEPTH, 0.8 * z];
  const fork = mix(foot, [x, y, z], 0.6);
  const girth = 0.036 * tree.radius;
  const limbs = boughsOf(tree, LIMBS).map(({ centre }) => {
    const path = spline([foot, add(fork, [0, -0.3, 0]), centre], sides - 1);
    return tube(path, { radius: (t) => girth * lerp(1.3, 0.3, t), sides });
  });
  const uv: Vec2 = [BARK_SPOT[0] / KINDS.length, BARK_SPOT[1]];
  return mapVertices(merge(limbs), () => ({ uv, sky: TRUNK_SKY }));
}

/** A stand of broadleaf trees, about 18 m across: the forest is under two hundred of these. */
export function grove(): ModelNode[] {
  const [near, middle, far] = BOUGHS.map((boughs) =>
    merge(TREES.map((tree) => crownMesh(tree, boughs, KINDS))),
  );
  return leafyLevels("grove", KINDS, [
    merge([near, ...TREES.map((tree) => timber(tree, 4))]),
    merge([middle, timber(TREES[0], 3)]),
    far,
  ]);
}
