import { curve, along, cross, normalize, subtract, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** The centre of an oval cross-section, and its two radii. */
export type Section = [x: number, y: number, z: number, width: number, height: number];

/** A surface for `grid` to mesh and for a painter to look up. */
export type Surface = (u: number, v: number) => Vec3;

const TANGENT_STEP = 0.01;

/**
 * A smooth skin over sections, which take equal shares of v. Heights are measured toward `up`.
 * u goes once round, from the underside through the top at 0.5. A section of no size closes an end.
 */
export function limb(sections: Section[], up: Vec3 = [0, 1, 0]): Surface {
  const last = sections.length - 1;
  const [x, y, z, width, height] = [0, 1, 2, 3, 4].map((column) =>
    curve(sections.map((section, index) => [index / last, section[column]])),
  );
  const centre = (v: number): Vec3 => [x(v), y(v), z(v)];
  return (u, v) => {
    const tangent = normalize(subtract(centre(v + TANGENT_STEP), centre(v - TANGENT_STEP)));
    const side = normalize(cross(up, tangent));
    const angle = (u % 1) * TAU;
    const sideways = along(centre(v), side, width(v) * Math.sin(angle));
    return along(sideways, cross(tangent, side), -height(v) * Math.cos(angle));
  };
}
