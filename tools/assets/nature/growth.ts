import { mapVertices } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { GOLDEN_ANGLE, normalize, subtract } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** The unit vector `tilt` radians from straight up, toward a heading that is 0 along +Z. */
export function leaning(heading: number, tilt: number): Vec3 {
  return [Math.sin(tilt) * Math.sin(heading), Math.cos(tilt), Math.sin(tilt) * Math.cos(heading)];
}

/** Directions spread evenly from straight up to `widest` radians from it. */
export function sunflower(count: number, widest: number): Vec3[] {
  return Array.from({ length: count }, (_, index) => {
    const height = 1 - ((1 - Math.cos(widest)) * (index + 0.5)) / count;
    return leaning(index * GOLDEN_ANGLE, Math.acos(height));
  });
}

/** Drapes a texture over a mound without a seam; `repeats` of it span the upper half. */
export function drape(mesh: Mesh, centre: Vec3, repeats: number): Mesh {
  return mapVertices(mesh, ({ position }) => {
    const [x, y, z] = normalize(subtract(position, centre));
    const reach = (repeats * Math.acos(y)) / Math.PI / Math.max(Math.hypot(x, z), 1e-6);
    return { uv: [0.5 + x * reach, 0.5 + z * reach] };
  });
}
