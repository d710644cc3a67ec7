import { bakeSky } from "../kit/bake";
import type { Material, ModelNode } from "../kit/glb";
import { mapVertices, triangleCount } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { lerp } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** The most triangles in lod0, lod1 and lod2 of anything that grows on the reef. */
export const REEF_BUDGET: Vec3 = [2000, 300, 30];

export interface LevelOptions {
  material: Material;
  budget?: Vec3;
  /** The share of skylight that reaches even a shut-in vertex, through leaves or by bouncing. */
  glow?: number;
}

/** Bakes each mesh's sky visibility and names it as a level of detail, nearest first. */
export function levels(meshes: Mesh[], options: LevelOptions): ModelNode[] {
  const { material, budget = REEF_BUDGET, glow = 0.25 } = options;
  return meshes.map((bare, level) => {
    const name = `lod${level}`;
    if (triangleCount(bare) > budget[level]) {
      const count = `${triangleCount(bare)} triangles, over ${budget[level]}`;
      throw new Error(`${name} of ${material.name} has ${count}.`);
    }
    const baked = bakeSky(bare, { ground: 0 });
    const mesh = mapVertices(baked, ({ sky }) => ({ sky: lerp(glow, 1, sky) }));
    return { name, parts: [{ mesh, material }] };
  });
}
