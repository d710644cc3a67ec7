import { meshOf } from "../kit/mesh";
import type { Mesh, Point } from "../kit/mesh";
import { TAU } from "../kit/vector";

/** The share of a turn at which a ring has a corner. Every other ring is staggered. */
const turnOf = (counts: number[], ring: number, corner: number): number =>
  (corner + (ring % 2) / 2) / counts[ring];

/** The triangles between a ring and the next, stepping round whichever has fallen behind. */
function band(counts: number[], ring: number): number[] {
  const [uppers, lowers] = [counts[ring], counts[ring + 1]];
  const first = counts.slice(0, ring).reduce((sum, count) => sum + count, 0);
  const above = (corner: number) => first + (corner % uppers);
  const below = (corner: number) => first + uppers + (corner % lowers);
  const indices: number[] = [];
  let [upper, lower] = [0, 0];
  while (upper < uppers || lower < lowers) {
    const isUpperBehind = turnOf(counts, ring, upper + 0.5) < turnOf(counts, ring + 1, lower + 0.5);
    if (lower === lowers || (upper < uppers && isUpperBehind)) {
      if (uppers > 1) indices.push(above(upper), below(lower), above(upper + 1));
      upper++;
    } else {
      if (lowers > 1) indices.push(above(upper), below(lower), below(lower + 1));
      lower++;
    }
  }
  return indices;
}

/**
 * Skins rings of so many corners each, from the top down; a ring of one is a pole. It has no seam
 * and spends corners only where the outline needs them, so it suits the farthest level of detail.
 */
export function ringed(counts: number[], at: (ring: number, heading: number) => Point): Mesh {
  const points = counts.flatMap((count, ring) =>
    Array.from({ length: count }, (_, corner) => at(ring, TAU * turnOf(counts, ring, corner))),
  );
  const indices = counts.slice(1).flatMap((_, ring) => band(counts, ring));
  return meshOf(points, indices);
}
