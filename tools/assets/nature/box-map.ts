import { areaNormal, triangles } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import type { Vec2 } from "../kit/vector";

/** The axes along which u and v run, for a triangle that faces x, y or z. */
const PLANES: Vec2[] = [
  [2, 1],
  [0, 2],
  [0, 1],
];
/** UVs are kept to so many steps in a repeat, which packs smaller. */
const STEPS = 64;

const snap = (repeats: number): number => Math.round(STEPS * repeats) / STEPS;

/**
 * Lays a tiling skin, `metres` to a repeat, on each triangle from the axis that it faces most. Fine
 * polyps hide the seams. A triangle up to a repeat wide gets a u from -0.5 to 1.5, as `wearSkin` needs.
 */
export function boxMapped(mesh: Mesh, metres: number): Mesh {
  const vertices = triangles(mesh).flatMap((corners) => {
    const facing = areaNormal(mesh, corners).map(Math.abs);
    const [across, up] = PLANES[facing.indexOf(Math.max(...facing))];
    const points = corners.map((index) => mesh.vertices[index]);
    const us = points.map(({ position }) => position[across] / metres);
    const repeat = Math.floor((Math.min(...us) + Math.max(...us)) / 2);
    return points.map((point, corner) => ({
      ...point,
      uv: [snap(us[corner] - repeat), snap(point.position[up] / metres)] as Vec2,
    }));
  });
  return { vertices, indices: vertices.map((_, index) => index) };
}
