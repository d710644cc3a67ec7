import { mapVertices } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { normalize, subtract } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** Drapes a texture over a mound without a seam; `repeats` of it span the upper half. */
export function drape(mesh: Mesh, centre: Vec3, repeats: number): Mesh {
  return mapVertices(mesh, ({ position }) => {
    const [x, y, z] = normalize(subtract(position, centre));
    const reach = (repeats * Math.acos(y)) / Math.PI / Math.max(Math.hypot(x, z), 1e-6);
    return { uv: [0.5 + x * reach, 0.5 + z * reach] };
  });
}
