import { grid, loft, merge, polygon } from "./mesh";
import type { Mesh, Point } from "./mesh";
import { along, cross, curve, distance, dot, normalize, perpendicular, steps } from "./vector";
import { subtract, TAU } from "./vector";
import type { Vec2, Vec3 } from "./vector";

export interface TubeOptions {
  /** Metres, or a function of t (0 to 1, by path index) and the angle round the tube. */
  radius: number | ((t: number, angle: number) => number);
  sides?: number;
  /** Closes both ends with flat faces. An end of radius 0 is closed already. */
  caps?: boolean;
  /** Metres of path per repeat of v. Without it v is t. u always goes once round. */
  repeat?: number;
}

/** A round tube along a path. Its frame is carried from ring to ring, so it never twists. */
export function tube(path: Vec3[], { radius, sides = 8, caps, repeat }: TubeOptions): Mesh {
  const last = path.length - 1;
  let across = perpendicular(subtract(path[1], path[0]));
  let travelled = 0;
  const rings = path.map((centre, index) => {
    const before = path[Math.max(index - 1, 0)];
    const tangent = normalize(subtract(path[Math.min(index + 1, last)], before));
    across = normalize(along(across, tangent, -dot(across, tangent)));
    travelled += distance(centre, before);
    const over = cross(tangent, across);
    const t = index / last;
    return steps(sides).map((u) => {
      const angle = (u % 1) * TAU;
      const reach = typeof radius === "number" ? radius : radius(t, angle);
      const sideways = along(centre, across, reach * Math.cos(angle));
      const uv: Vec2 = [u, repeat ? travelled / repeat : t];
      return { position: along(sideways, over, reach * Math.sin(angle)), uv };
    });
  });
  const ends = caps ? [rings[0].slice(1).reverse(), rings[last].slice(1)] : [];
  const openEnds = ends.filter((ring) => distance(ring[0].position, ring[1].position) > 0);
  return merge([loft(rings), ...openEnds.map(polygon)]);
}

/** Spins `[radius, y]` points about +Y. A profile listed from the bottom up faces outward. */
export function lathe(profile: Vec2[], sides = 12): Mesh {
  const rings = profile.map(([radius, y], index) =>
    steps(sides).map((u): Point => {
      const angle = (u % 1) * TAU;
      const position: Vec3 = [radius * Math.sin(angle), y, radius * Math.cos(angle)];
      return { position, uv: [u, index / (profile.length - 1)] };
    }),
  );
  return loft(rings);
}

/** A ball about the origin with its poles on Y. */
export function sphere(radius: number, sides = 12, rings = 8): Mesh {
  return grid(sides, rings, (u, v) => {
    const reach = radius * Math.sin(v * Math.PI);
    const angle = (u % 1) * TAU;
    return [reach * Math.sin(angle), -radius * Math.cos(v * Math.PI), reach * Math.cos(angle)];
  });
}

/** `segments + 1` points on a smooth path through the knots. */
export function spline(knots: Vec3[], segments: number): Vec3[] {
  const [x, y, z] = [0, 1, 2].map((axis) => curve(knots.map((knot, index) => [index, knot[axis]])));
  return steps(segments, 0, knots.length - 1).map((t) => [x(t), y(t), z(t)]);
}
