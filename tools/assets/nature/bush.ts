import type { ModelNode } from "../kit/glb";
import { merge } from "../kit/mesh";
import { srgb } from "../kit/paint";
import { crownMesh, leafyLevels } from "./crown";
import type { Crown } from "./crown";
import type { Leafage } from "./leafage";

const SEA_LETTUCE: Leafage = {
  greens: [srgb("#2c5528"), srgb("#66a03e"), srgb("#b2d466")],
  boughs: 26,
  bough: [0.09, 0.07],
  leaf: [0.055, 0.026],
  whorl: 8,
};
const HIBISCUS: Leafage = {
  greens: [srgb("#1c4228"), srgb("#3d7c3a"), srgb("#7cb052")],
  boughs: 24,
  bough: [0.1, 0.08],
  leaf: [0.045, 0.028],
  whorl: 4,
  blossom: { color: srgb("#ff5a50"), share: 0.22 },
};
const KINDS = [SEA_LETTUCE, HIBISCUS];

const SHRUBS: Crown[] = [
  { centre: [-0.3, 0.7, 0.5], radius: 1.9, halfHeight: 1.4, leafage: SEA_LETTUCE },
  { centre: [1.1, 0.8, -0.9], radius: 1.4, halfHeight: 1.6, leafage: HIBISCUS },
  { centre: [-1.5, 0.3, -0.9], radius: 1.25, halfHeight: 0.85, leafage: SEA_LETTUCE },
];
/** Boughs to a shrub, by level of detail. */
const BOUGHS = [6, 3, 1];

/** A thicket of the shrubs that grow at the top of a beach. */
export function bush(): ModelNode[] {
  const meshes = BOUGHS.map((boughs) =>
    merge(SHRUBS.map((shrub) => crownMesh(shrub, boughs, KINDS))),
  );
  return leafyLevels("bush", KINDS, meshes);
}
