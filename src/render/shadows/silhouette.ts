import type { Vec3 } from "../../sim/math";
import { cross, dot, subtract } from "../../sim/physics/vector";

/**
 * For the edge that leaves each corner of each triangle, the triangle on its other side.
 * The mesh must be closed, so that every edge is also run the other way by exactly one triangle.
 */
export function findNeighbours(indices: ArrayLike<number>): Uint32Array {
  const endOf = (corner: number) => indices[corner % 3 === 2 ? corner - 2 : corner + 1];
  const faces = new Map<string, number>();
  for (let corner = 0; corner < indices.length; corner++) {
    faces.set(`${indices[corner]} ${endOf(corner)}`, Math.floor(corner / 3));
  }
  return Uint32Array.from({ length: indices.length }, (_, corner) => {
    const face = faces.get(`${endOf(corner)} ${indices[corner]}`);
    if (face === undefined)
      throw new Error("A shadow volume needs a closed mesh, and this has a hole.");
    return face;
  });
}

/** Sunlight as it falls: straight through the air, and then bent at the water's level. */
export interface Sunbeam {
  /** Toward the light. */
  inAir: Vec3;
  inWater: Vec3;
  level: number;
}

/** Triangles, and silhouette edges as pairs of points, each point as x, y and z. */
export interface ShadowVolume {
  triangles: number[];
  edges: number[];
}

/**
 * Adds the closed volume that a closed mesh shadows, down to `bottom`.
 * Its top cap is the faces that are turned from the light, so the mesh never shadows itself by
 * rounding. Its walls rise from their outline, and have a joint where the light bends.
 */
export function extrudeShadow(
  volume: ShadowVolume,
  points: Vec3[],
  indices: ArrayLike<number>,
  neighbours: Uint32Array,
  beam: Sunbeam,
  bottom: number,
): void {
  const joints = points.map((point) => fall(point, beam.inAir, Math.max(beam.level, bottom)));
  const ends = joints.map((joint) => fall(joint, beam.inWater, bottom));
  const unlit = Array.from({ length: indices.length / 3 }, (_, face) => {
    const [a, b, c] = [0, 1, 2].map((corner) => points[indices[face * 3 + corner]]);
    const inAir = a[1] + b[1] + c[1] > 3 * beam.level;
    return !facesLight(a, b, c, inAir ? beam.inAir : beam.inWater);
  });

  const addTriangle = (a: Vec3, b: Vec3, c: Vec3) => volume.triangles.push(...a, ...b, ...c);
  function addWall(upper: Vec3[], lower: Vec3[], from: number, to: number): void {
    if (upper[to] !== lower[to]) addTriangle(upper[from], upper[to], lower[to]);
    if (upper[from] !== lower[from]) addTriangle(upper[from], lower[to], lower[from]);
  }

  unlit.forEach((isUnlit, face) => {
    if (!isUnlit) return;
    const corners = [0, 1, 2].map((corner) => indices[face * 3 + corner]);
    addTriangle(points[corners[0]], points[corners[2]], points[corners[1]]);
    addTriangle(ends[corners[0]], ends[corners[1]], ends[corners[2]]);
    corners.forEach((from, corner) => {
      if (unlit[neighbours[face * 3 + corner]]) return;
      const to = corners[(corner + 1) % 3];
      volume.edges.push(...points[from], ...points[to]);
      addWall(points, joints, from, to);
      addWall(joints, ends, from, to);
    });
  });
}

/** Follows the light from a point down to a height. A point already below it stays, as itself. */
function fall(point: Vec3, toLight: Vec3, height: number): Vec3 {
  const [x, y, z] = point;
  if (y <= height) return point;
  const distance = (y - height) / toLight[1];
  return [x - toLight[0] * distance, height, z - toLight[2] * distance];
}

/** In the game's left-handed axes, the outward normal of a, b, c is (c - a) x (b - a). */
function facesLight(a: Vec3, b: Vec3, c: Vec3, toLight: Vec3): boolean {
  return dot(cross(subtract(c, a), subtract(b, a)), toLight) > 0;
}
