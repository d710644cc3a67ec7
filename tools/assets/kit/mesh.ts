import { add, along, cross, dot, multiply, normalize, rotateAbout, subtract } from "./vector";
import type { Vec2, Vec3 } from "./vector";

export interface Vertex {
  position: Vec3;
  normal: Vec3;
  /** glTF convention: (0, 0) is the picture's top left corner. */
  uv: Vec2;
  /** A linear tint that multiplies the material's colour. */
  color: Vec3;
  /** How much of the sky the vertex sees, 0 to 1. */
  sky: number;
  /** How far it lies from the root of a pectoral fin, and of any other: the game moves fins by it. */
  fin?: Vec2;
}

/** Counter-clockwise triangles. The functions here return new meshes and never alter their input. */
export interface Mesh {
  vertices: Vertex[];
  indices: number[];
}

/** A position, alone or with any other attributes. */
export type Point = Vec3 | (Partial<Vertex> & { position: Vec3 });

/** Metres within which two positions count as one. */
const WELD_DISTANCE = 1e-5;

export function vertex(point: Point): Vertex {
  const given = Array.isArray(point) ? { position: point } : point;
  return { normal: [0, 1, 0], uv: [0, 0], color: [1, 1, 1], sky: 1, ...given };
}

export const triangleCount = (mesh: Mesh): number => mesh.indices.length / 3;

export function triangles({ indices }: Mesh): Vec3[] {
  const corners: Vec3[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    corners.push([indices[first], indices[first + 1], indices[first + 2]]);
  }
  return corners;
}

/** A smooth-shaded mesh from points and triangle indices. */
export function meshOf(points: Point[], indices: number[]): Mesh {
  return smoothNormals({ vertices: points.map(vertex), indices });
}

/** A flat convex face, its corners counter-clockwise as seen from the front. */
export function polygon(corners: Point[]): Mesh {
  const fan = corners.slice(2).flatMap((_, index) => [0, index + 1, index + 2]);
  return meshOf(corners, fan);
}

/**
 * Skins rows of equally many points. Seen from the front, each row runs to the right and the rows
 * go upward. To close a row into a ring, repeat its first point: the seam is shaded smooth.
 */
export function loft(rows: Point[][]): Mesh {
  const width = rows[0].length;
  const indices: number[] = [];
  for (let row = 0; row + 1 < rows.length; row++) {
    for (let column = 0; column + 1 < width; column++) {
      const low = row * width + column;
      const high = low + width;
      indices.push(low, low + 1, high + 1, low, high + 1, high);
    }
  }
  const vertices = rows.flat().map(vertex);
  const places = vertices.map(({ position }) => placeKey(position));
  const hasArea = (corners: Vec3) => new Set(corners.map((index) => places[index])).size === 3;
  return smoothNormals(keepTriangles({ vertices, indices }, hasArea));
}

/** Lofts convex rings, given without a repeated point, and closes both ends with flat faces. */
export function closedLoft(rings: Point[][]): Mesh {
  const skin = loft(rings.map((ring) => [...ring, ring[0]]));
  return merge([skin, polygon(rings[0].toReversed()), polygon(rings[rings.length - 1])]);
}

/** Lofts a surface over u and v in 0..1, facing along dP/du x dP/dv. UVs default to (u, v). */
export function grid(columns: number, rows: number, at: (u: number, v: number) => Point): Mesh {
  const pointAt = (u: number, v: number): Point => {
    const point = at(u, v);
    return { uv: [u, v], ...(Array.isArray(point) ? { position: point } : point) };
  };
  return loft(
    Array.from({ length: rows + 1 }, (_, row) =>
      Array.from({ length: columns + 1 }, (_, column) => pointAt(column / columns, row / rows)),
    ),
  );
}

export function merge(meshes: Mesh[]): Mesh {
  const merged: Mesh = { vertices: [], indices: [] };
  for (const mesh of meshes) {
    const offset = merged.vertices.length;
    for (const each of mesh.vertices) merged.vertices.push(each);
    for (const index of mesh.indices) merged.indices.push(index + offset);
  }
  return merged;
}

/** Replaces whichever attributes `change` returns. */
export function mapVertices(
  mesh: Mesh,
  change: (vertex: Vertex, index: number) => Partial<Vertex>,
): Mesh {
  const vertices = mesh.vertices.map((each, index) => ({ ...each, ...change(each, index) }));
  return { vertices, indices: mesh.indices };
}

/** Multiplies the vertex colours by a linear colour. */
export function tint(mesh: Mesh, color: Vec3 | ((vertex: Vertex) => Vec3)): Mesh {
  return mapVertices(mesh, (each) => ({
    color: multiply(each.color, typeof color === "function" ? color(each) : color),
  }));
}

export function translate(mesh: Mesh, offset: Vec3): Mesh {
  return mapVertices(mesh, ({ position }) => ({ position: add(position, offset) }));
}

/** Turns about a unit axis through the origin, by the right-hand rule. */
export function rotate(mesh: Mesh, axis: Vec3, angle: number): Mesh {
  return mapVertices(mesh, ({ position, normal }) => ({
    position: rotateAbout(position, axis, angle),
    normal: rotateAbout(normal, axis, angle),
  }));
}

export const rotateX = (mesh: Mesh, angle: number): Mesh => rotate(mesh, [1, 0, 0], angle);
export const rotateY = (mesh: Mesh, angle: number): Mesh => rotate(mesh, [0, 1, 0], angle);
export const rotateZ = (mesh: Mesh, angle: number): Mesh => rotate(mesh, [0, 0, 1], angle);

/** Turns the mesh so that its +Y points along `direction`. */
export function aim(mesh: Mesh, direction: Vec3): Mesh {
  const [x, y, z] = direction;
  const level = Math.hypot(x, z);
  return rotate(mesh, level > 0 ? [z / level, 0, -x / level] : [1, 0, 0], Math.atan2(level, y));
}

/** Scales about the origin. A negative factor mirrors, and the faces still look outward. */
export function resize(mesh: Mesh, by: number | Vec3): Mesh {
  const [x, y, z] = typeof by === "number" ? [by, by, by] : by;
  const resized = mapVertices(mesh, ({ position, normal }) => ({
    position: multiply(position, [x, y, z]),
    normal: normalize(multiply(normal, [1 / x, 1 / y, 1 / z])),
  }));
  return x * y * z < 0 ? { ...resized, indices: mesh.indices.toReversed() } : resized;
}

export const mirrorX = (mesh: Mesh): Mesh => resize(mesh, [-1, 1, 1]);

/** The mesh together with its mirror image in x = 0. */
export const bothSides = (mesh: Mesh): Mesh => merge([mesh, mirrorX(mesh)]);

/** Turns the faces inside out. */
export function flip(mesh: Mesh): Mesh {
  const turned = mapVertices(mesh, ({ normal }) => ({ normal: multiply(normal, [-1, -1, -1]) }));
  return { ...turned, indices: mesh.indices.toReversed() };
}

/** Keeps the triangles whose three vertex indices pass, and the vertices that they use. */
export function keepTriangles(mesh: Mesh, passes: (corners: Vec3) => boolean): Mesh {
  const renumbered = new Map<number, number>();
  const kept: Mesh = { vertices: [], indices: [] };
  for (const index of triangles(mesh).filter(passes).flat()) {
    const number = renumbered.get(index) ?? kept.vertices.push(mesh.vertices[index]) - 1;
    renumbered.set(index, number);
    kept.indices.push(number);
  }
  return kept;
}

/** Joins vertices that share a position, keeping the first one's attributes. */
export function weld(mesh: Mesh): Mesh {
  const first = firstAtSamePlace(mesh);
  const joined = { vertices: mesh.vertices, indices: mesh.indices.map((index) => first[index]) };
  return keepTriangles(joined, (corners) => new Set(corners).size === 3);
}

/** Area-weighted normals, shared between vertices at one position so that UV seams do not show. */
export function smoothNormals(mesh: Mesh): Mesh {
  const first = firstAtSamePlace(mesh);
  const sums = mesh.vertices.map((): Vec3 => [0, 0, 0]);
  for (const corners of triangles(mesh)) {
    const normal = areaNormal(mesh, corners);
    for (const index of corners) sums[first[index]] = add(sums[first[index]], normal);
  }
  return mapVertices(mesh, (_, index) => ({ normal: normalize(sums[first[index]]) }));
}

/** Gives every triangle its own vertices, for a faceted look. */
export function flatNormals(mesh: Mesh): Mesh {
  const faces = triangles(mesh).map((corners) => corners.map((index) => mesh.vertices[index]));
  return merge(faces.map(polygon));
}

/** Moves each vertex along its normal by so many metres, and shades the result smooth. */
export function displace(mesh: Mesh, amount: (vertex: Vertex) => number): Mesh {
  return smoothNormals(
    mapVertices(mesh, (each) => ({ position: along(each.position, each.normal, amount(each)) })),
  );
}

/** Cubic metres enclosed by a closed mesh; negative when it is inside out. */
export function volume(mesh: Mesh): number {
  let sum = 0;
  for (const corners of triangles(mesh)) {
    sum += dot(mesh.vertices[corners[0]].position, areaNormal(mesh, corners)) / 6;
  }
  return sum;
}

/** A triangle's normal, as long as twice its area. */
export function areaNormal(mesh: Mesh, corners: Vec3): Vec3 {
  const [a, b, c] = corners.map((index) => mesh.vertices[index].position);
  return cross(subtract(b, a), subtract(c, a));
}

function placeKey(position: Vec3): string {
  return position.map((value) => Math.round(value / WELD_DISTANCE)).join();
}

function firstAtSamePlace(mesh: Mesh): number[] {
  const seen = new Map<string, number>();
  return mesh.vertices.map(({ position }, index) => {
    const key = placeKey(position);
    const first = seen.get(key) ?? index;
    seen.set(key, first);
    return first;
  });
}
