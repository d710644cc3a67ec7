import { mapVertices } from "./mesh";
import type { Mesh } from "./mesh";
import type { Vec3 } from "./vector";

const NORMAL_STEP = 1 / 8;
const FINEST_UV = 1 / 1024;
const SHADE_STEP = 4 / 255;

const snap = (value: number, step: number): number => Math.round(value / step) * step;
const snapAll = (values: Vec3, step: number) => values.map((each) => snap(each, step)) as Vec3;

/**
 * Rounds positions to `step` metres and UVs to `uvStep`, both powers of two, and normals and
 * shades as far as a rough surface hides it. The mesh then compresses far better.
 */
export function coarsen(mesh: Mesh, step: number, uvStep = FINEST_UV): Mesh {
  return mapVertices(mesh, ({ position, normal, uv, color, sky }) => ({
    uv: [snap(uv[0], uvStep), snap(uv[1], uvStep)],
    position: snapAll(position, step),
    normal: snapAll(normal, NORMAL_STEP),
    color: snapAll(color, SHADE_STEP),
    sky: snap(sky, SHADE_STEP),
  }));
}
