import { lodNodes } from "../../kit/glb";
import type { ModelNode } from "../../kit/glb";
import { mapVertices } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import type { Picture } from "../../kit/paint";
import type { Vec3 } from "../../kit/vector";

/** Shares of a unit. Leaves hide coarse normals and shades, which compress far better. */
const NORMAL_STEP = 1 / 8;
const SHADE_STEP = 4 / 255;

const snap = (value: number, step: number): number => Math.round(value / step) * step;
const snapAll = (values: Vec3, step: number) => values.map((each) => snap(each, step)) as Vec3;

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
  const rounded = meshes.map((mesh) =>
    mapVertices(mesh, ({ position, normal, color, sky }) => ({
      position: snapAll(position, step),
      normal: snapAll(normal, NORMAL_STEP),
      color: snapAll(color, SHADE_STEP),
      sky: snap(sky, SHADE_STEP),
    })),
  );
  return lodNodes(rounded, { name, texture, roughness: 0.7, doubleSided: true, alphaCutoff: 0.4 });
}
