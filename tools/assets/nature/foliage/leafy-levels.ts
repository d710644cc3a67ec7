import { coarsen } from "../../kit/coarsen";
import { lodNodes } from "../../kit/glb";
import type { ModelNode } from "../../kit/glb";
import type { Mesh } from "../../kit/mesh";
import type { Picture } from "../../kit/paint";

/**
 * Names meshes as levels of detail, nearest first. Their one material is double-sided, which the
 * game lights as thin leaves. Positions are rounded to `step` metres, a power of two.
 */
export function leafyLevels(
  name: string,
  texture: Picture,
  step: number,
  meshes: Mesh[],
): ModelNode[] {
  const rounded = meshes.map((mesh) => coarsen(mesh, step));
  return lodNodes(rounded, { name, texture, roughness: 0.7, doubleSided: true, alphaCutoff: 0.4 });
}
