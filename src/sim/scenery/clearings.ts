import type { Layout } from "../data/scenery-file";
import { clamp, type Vec3 } from "../math";
import { locate } from "../terrain/map-point";
import type { Terrain } from "../terrain/terrain";

export type Clearings = ReturnType<typeof locateClearings>;

export function locateClearings(terrain: Terrain, { clearings }: Layout) {
  return clearings.map(({ site, at, to = at, radius, under = Infinity }) => ({
    from: locate(terrain, { site, at }),
    to: locate(terrain, { site, at: to }),
    width: radius,
    under,
  }));
}

/** Whether a prop of this radius, standing here, would reach into a strip that is kept bare. */
export function inClearing(clearings: Clearings, [x, y, z]: Vec3, radius: number): boolean {
  return clearings.some(({ from, to, width, under }) => {
    if (y > under) return false;
    const dx = to.x - from.x;
    const dz = to.z - from.z;
    const along = clamp(((x - from.x) * dx + (z - from.z) * dz) / (dx * dx + dz * dz || 1), 0, 1);
    return (from.x + along * dx - x) ** 2 + (from.z + along * dz - z) ** 2 < (width + radius) ** 2;
  });
}
