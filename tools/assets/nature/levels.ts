import { bakeSky, liftSky } from "../kit/bake";
import { lodNodes } from "../kit/glb";
import type { Material, ModelNode } from "../kit/glb";
import { triangleCount } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import type { Vec3 } from "../kit/vector";

/** The most triangles in lod0, lod1 and lod2 of anything that grows on the reef. */
const REEF_BUDGET: Vec3 = [2000, 300, 30];
/** The same for a colony of many small round parts, which need more to stay round. */
export const FINE_BUDGET: Vec3 = [3000, 300, 30];

export interface LevelOptions {
  material: Material;
  budget?: Vec3;
  /** The share of skylight that reaches even a shut-in vertex, through leaves or by bouncing. */
  leastSky?: number;
}

/** Bakes each mesh's sky visibility and names it as a level of detail, nearest first. */
export function levels(meshes: Mesh[], options: LevelOptions): ModelNode[] {
  const { material, budget = REEF_BUDGET, leastSky = 0.25 } = options;
  const baked = meshes.map((mesh, level) => {
    if (triangleCount(mesh) > budget[level]) {
      const count = `${triangleCount(mesh)} triangles, over ${budget[level]}`;
      throw new Error(`lod${level} of ${material.name} has ${count}.`);
    }
    return liftSky(bakeSky(mesh, { ground: 0 }), leastSky);
  });
  return lodNodes(baked, material);
}
