import type { Vec3 } from "../../sim/math";
import { cross, normalised, subtract } from "../../sim/physics/vector";
import type { Solid } from "../../sim/world";
import type { Shape } from "../gpu/geometry";
import { shapeOf } from "../instancing/shapes";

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

/**
 * A closed mesh cut open along every edge, with a strip of no width sewn into each cut. Every
 * vertex knows two faces: its own twice, or in the middle of a strip the two that meet there.
 *
 * `place-volume.glsl` leaves the faces that are turned from the sun where they are, so that the mesh
 * never shadows itself by rounding, and lets the rest fall. The strips on the silhouette open into
 * the volume's walls. `edges` is the line down the middle of each strip.
 */
export function volumeMeshOf({ positions, indices }: Solid): { volume: Shape; edges: Shape } {
  const neighbours = findNeighbours(indices);
  const pointOf = (corner: number) =>
    [...positions.subarray(3 * indices[corner], 3 * indices[corner] + 3)] as Vec3;
  const faces = Array.from({ length: indices.length / 3 }, (_, face) => {
    const [a, b, c] = [0, 1, 2].map((corner) => pointOf(3 * face + corner));
    // In the game's left-handed axes, the outward normal of a, b, c is (c - a) x (b - a).
    const normal = normalised(cross(subtract(c, a), subtract(b, a)));
    return { normal, middle: a.map((part, axis) => (part + b[axis] + c[axis]) / 3) };
  });

  const points: number[] = [];
  const others: Record<string, number[]> = {
    normal: [],
    faceMiddle: [],
    otherNormal: [],
    otherFaceMiddle: [],
  };
  function addVertex(corner: number, otherFace: number): number {
    const [own, other] = [faces[Math.floor(corner / 3)], faces[otherFace]];
    others.normal.push(...own.normal);
    others.faceMiddle.push(...own.middle);
    others.otherNormal.push(...other.normal);
    others.otherFaceMiddle.push(...other.middle);
    return points.push(...pointOf(corner)) / 3 - 1;
  }

  // A face's own vertices have the numbers of its corners.
  const triangles = Array.from(indices, (_, corner) => addVertex(corner, Math.floor(corner / 3)));
  const lines: number[] = [];
  neighbours.forEach((other, from) => {
    if (other < Math.floor(from / 3)) return;
    const to = from % 3 === 2 ? from - 2 : from + 1;
    const [middleFrom, middleTo] = [addVertex(from, other), addVertex(to, other)];
    const [otherFrom, otherTo] = [from, to].map((corner) =>
      indices.indexOf(indices[corner], 3 * other),
    );
    triangles.push(to, from, middleFrom, to, middleFrom, middleTo);
    triangles.push(middleTo, middleFrom, otherFrom, middleTo, otherFrom, otherTo);
    lines.push(middleFrom, middleTo);
  });
  const volume = shapeOf(points, triangles, others);
  return { volume, edges: { ...volume, indices: Uint32Array.from(lines) } };
}
