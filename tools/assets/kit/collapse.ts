import { areaNormal, keepTriangles, triangles } from "./mesh";
import type { Mesh } from "./mesh";
import { dot, length, normalize } from "./vector";
import type { Vec3 } from "./vector";

/** The share of the possible collapses, cheapest first, that one round may try. */
const ROUND_SHARE = 0.08;
/** The cosine of the most that a collapse may turn a triangle. */
const LEAST_AGREEMENT = 0.2;

/** The 4 x 4 matrix that sums a point's squared distances to a set of planes, weighted by area. */
type Quadric = Float64Array;

function quadricsOf(mesh: Mesh): Quadric[] {
  const quadrics = mesh.vertices.map(() => new Float64Array(16));
  for (const face of triangles(mesh)) {
    const scaled = areaNormal(mesh, face);
    const normal = normalize(scaled);
    const plane = [...normal, -dot(normal, mesh.vertices[face[0]].position)];
    const area = length(scaled);
    for (const corner of face) {
      for (let cell = 0; cell < 16; cell++) {
        quadrics[corner][cell] += area * plane[cell >> 2] * plane[cell & 3];
      }
    }
  }
  return quadrics;
}

function errorAt(quadric: Quadric, position: Vec3): number {
  const point = [...position, 1];
  let sum = 0;
  for (let cell = 0; cell < 16; cell++) sum += quadric[cell] * point[cell >> 2] * point[cell & 3];
  return sum;
}

const moved = (face: Vec3, from: number, to: number): Vec3 =>
  face.with(face.indexOf(from), to) as Vec3;

/** The surface stays a manifold only if the edge's two ends share exactly two neighbours. */
function canCollapse(mesh: Mesh, fans: Vec3[][], from: number, to: number): boolean {
  const [mine, theirs] = [new Set(fans[from].flat()), new Set(fans[to].flat())];
  const shared = [...mine].filter((each) => each !== from && each !== to && theirs.has(each));
  const isTetrahedron = mine.size === 4 && theirs.size === 4;
  if (shared.length !== 2 || isTetrahedron) return false;
  return fans[from].every((face) => {
    if (face.includes(to)) return true;
    const after = areaNormal(mesh, moved(face, from, to));
    return dot(normalize(areaNormal(mesh, face)), after) > LEAST_AGREEMENT * length(after);
  });
}

/**
 * Quadric simplification of a welded, closed mesh that never pinches it or closes a tunnel. It is
 * slower than `simplify`, and stops short of the budget if no safe collapse is left.
 */
export function collapseEdges(mesh: Mesh, budget: number): Mesh {
  const quadrics = quadricsOf(mesh);
  let faces = triangles(mesh);
  while (faces.length > budget) {
    const fans = mesh.vertices.map((): Vec3[] => []);
    for (const face of faces) for (const corner of face) fans[corner].push(face);
    const edges = faces.flatMap((face) =>
      face.map((from, corner) => {
        const to = face[(corner + 1) % 3];
        const { position } = mesh.vertices[to];
        const cost = errorAt(quadrics[from], position) + errorAt(quadrics[to], position);
        return { from, to, cost };
      }),
    );
    edges.sort((a, b) => a.cost - b.cost);

    const targets = new Map<number, number>();
    const disturbed = new Set<number>();
    for (const [rank, { from, to }] of edges.entries()) {
      const isRoundOver = targets.size > 0 && rank > ROUND_SHARE * edges.length;
      if (isRoundOver || faces.length - 2 * targets.size <= budget) break;
      if (disturbed.has(from) || disturbed.has(to) || !canCollapse(mesh, fans, from, to)) continue;
      targets.set(from, to);
      quadrics[to] = quadrics[to].map((value, cell) => value + quadrics[from][cell]);
      for (const neighbour of fans[from].flat()) disturbed.add(neighbour);
    }
    if (targets.size === 0) break;
    faces = faces
      .map((face) => face.map((corner) => targets.get(corner) ?? corner) as Vec3)
      .filter(([a, b, c]) => a !== b && b !== c && c !== a);
  }
  return keepTriangles({ vertices: mesh.vertices, indices: faces.flat() }, () => true);
}
