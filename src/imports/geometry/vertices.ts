/** Lists that hold a few numbers for each vertex, one vertex after another. */
import type { Vec3 } from "../../sim/math";

export function vectorAt(values: ArrayLike<number>, index: number): Vec3 {
  return [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
}

/** `size` numbers for each of some vertices. */
export function gather(values: Float32Array, vertices: ArrayLike<number>, size: number) {
  const gathered = new Float32Array(size * vertices.length);
  for (let at = 0; at < gathered.length; at++) {
    gathered[at] = values[size * vertices[Math.floor(at / size)] + (at % size)];
  }
  return gathered;
}

/** Renumbers triangles to count only the vertices that they use, and lists those. */
export function keepUsed(original: Uint32Array): { indices: Uint32Array; used: number[] } {
  const used: number[] = [];
  const renumbered = new Map<number, number>();
  const indices = original.map((index) => {
    if (!renumbered.has(index)) renumbered.set(index, used.push(index) - 1);
    return renumbered.get(index)!;
  });
  return { indices, used };
}
