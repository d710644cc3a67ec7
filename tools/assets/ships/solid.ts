import { closedLoft } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import type { Vec3 } from "../kit/vector";

/**
 * A closed solid from the port halves of convex sections, each listed from the bottom up and off the
 * centre line, in order from aft to forward.
 */
export function mirroredSolid(halves: Vec3[][]): Mesh {
  const rings = halves.map((half) => [
    ...half,
    ...half.map(([x, y, z]): Vec3 => [-x, y, z]).reverse(),
  ]);
  return closedLoft(rings);
}
