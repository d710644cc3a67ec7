import { MeshoptSimplifier } from "meshoptimizer";
import { collapseEdges } from "./collapse";
import { keepTriangles, triangleCount, triangles, volume } from "./mesh";
import type { Mesh } from "./mesh";

/** An error bound, as a share of the mesh's size, so loose that only the triangle count stops. */
const ANY_ERROR = 1;

/** Collapses edges until at most `budget` triangles remain. Surviving vertices are unchanged. */
export async function simplify(mesh: Mesh, budget: number): Promise<Mesh> {
  if (triangleCount(mesh) <= budget) return mesh;
  await MeshoptSimplifier.ready;
  const positions = new Float32Array(mesh.vertices.flatMap(({ position }) => position));
  const indices = new Uint32Array(mesh.indices);
  const [kept] = MeshoptSimplifier.simplify(indices, positions, 3, budget * 3, ANY_ERROR);
  if (kept.length > budget * 3) {
    throw new Error(
      `Seams or borders hold a mesh at ${kept.length / 3} triangles, over ${budget}.`,
    );
  }
  return keepTriangles({ vertices: mesh.vertices, indices: [...kept] }, () => true);
}

/** Whether a welded mesh faces outward, with each edge crossed exactly once in each direction. */
export function isClosed(mesh: Mesh): boolean {
  const edges = triangles(mesh).flatMap(([a, b, c]) => [
    [a, b],
    [b, c],
    [c, a],
  ]);
  const distinct = new Set(edges.map((edge) => edge.join()));
  const isPaired = edges.every(([from, to]) => distinct.has(`${to},${from}`));
  return distinct.size === edges.length && isPaired && volume(mesh) > 0;
}

/** Simplifies a welded, closed surface and keeps it closed, as a shadow volume needs. */
export function simplifyClosed(mesh: Mesh, budget: number): Mesh {
  const simplified = collapseEdges(mesh, budget);
  if (triangleCount(simplified) > budget || !isClosed(simplified)) {
    throw new Error(`The mesh does not stay closed at ${budget} triangles.`);
  }
  return simplified;
}
