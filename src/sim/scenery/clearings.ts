import { clamp, type Vec3 } from "../math";
import { LAYOUT, locate } from "./layout";

const CLEARINGS = LAYOUT.clearings.map(({ site, at, to = at, radius, under = Infinity }) => {
  return { from: locate({ site, at }), to: locate({ site, at: to }), width: radius, under };
});

/** Whether a prop of this radius, standing here, would reach into a strip that is kept bare. */
export function inClearing([x, y, z]: Vec3, radius: number): boolean {
  return CLEARINGS.some(({ from, to, width, under }) => {
    if (y > under) return false;
    const dx = to.x - from.x;
    const dz = to.z - from.z;
    const along = clamp(((x - from.x) * dx + (z - from.z) * dz) / (dx * dx + dz * dz || 1), 0, 1);
    return (from.x + along * dx - x) ** 2 + (from.z + along * dz - z) ** 2 < (width + radius) ** 2;
  });
}
