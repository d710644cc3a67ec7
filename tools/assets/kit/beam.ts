import { loft, merge, polygon } from "./mesh";
import type { Mesh } from "./mesh";
import { along, cross, distance, dot, lerp, normalize, steps, subtract, TAU } from "./vector";
import type { Vec2, Vec3 } from "./vector";

export interface BeamOptions {
  /** Metres across, at right angles to `up`. */
  width: number;
  /** Metres along `up`. */
  depth: number;
  /** One direction, or one for each point of the path. */
  up?: Vec3 | ((index: number) => Vec3);
  /** Metres cut from each long edge, which is then shaded round. */
  bevel?: number;
  /** Metres of path per repeat of u, so that a texture's grain runs along the beam. */
  repeat?: number;
  /** The range of v across each face. */
  band?: Vec2;
}

/** A level slice of a `pod`: a rounded rectangle centred on (0, y, z). */
export type Slice = [y: number, halfWidth: number, halfLength: number, z: number];

function section(width: number, depth: number, bevel: number): Vec2[] {
  const [x, y] = [width / 2, depth / 2];
  const half: Vec2[] = [
    [x, bevel - y],
    [x, y - bevel],
  ];
  if (bevel > 0) half.push([x - bevel, y], [bevel - x, y]);
  return [...half, ...half.map(([across, up]): Vec2 => [-across, -up]), half[0]];
}

/** A sawn timber or bar of rectangular section along a path, closed at both ends. */
export function beam(path: Vec3[], options: BeamOptions): Mesh {
  const { width, depth, up = [0, 1, 0], bevel = 0, repeat = 1, band = [0, 1] } = options;
  const corners = section(width, depth, bevel);
  const last = path.length - 1;
  let travelled = path[0][0] + path[0][1] + path[0][2];
  const rings = path.map((centre, index) => {
    const before = path[Math.max(index - 1, 0)];
    const tangent = normalize(subtract(path[Math.min(index + 1, last)], before));
    const wanted = typeof up === "function" ? up(index) : up;
    const over = normalize(along(wanted, tangent, -dot(wanted, tangent)));
    const across = cross(over, tangent);
    travelled += distance(centre, before);
    return corners.map(([x, y]) => {
      const share = bevel > 0 ? 0.5 + (x + y) / (width + depth) : Number(x * y > 0);
      const uv: Vec2 = [travelled / repeat, lerp(band[0], band[1], share)];
      return { position: along(along(centre, across, x), over, y), uv };
    });
  });
  const face = (side: number) => loft(rings.map((ring) => ring.slice(side, side + 2)));
  const sides = bevel > 0 ? [loft(rings)] : [0, 1, 2, 3].map(face);
  return merge([...sides, polygon(rings[0].slice(1).reverse()), polygon(rings[last].slice(1))]);
}

/**
 * A casing skinned over slices listed from the bottom up. `squareness` 2 gives ellipses, and more
 * gives boxier ones. u goes round from +Z toward +X, and v from the top slice down by height.
 */
export function pod(slices: Slice[], sides: number, squareness = 2): Mesh {
  const swell = (value: number) => Math.sign(value) * Math.abs(value) ** (2 / squareness);
  const [bottom, top] = [slices[0][0], slices[slices.length - 1][0]];
  const rings = slices.map(([y, halfWidth, halfLength, z]) =>
    steps(sides).map((u) => {
      const angle = (u % 1) * TAU;
      const x = halfWidth * swell(Math.sin(angle));
      const position: Vec3 = [x, y, z + halfLength * swell(Math.cos(angle))];
      const uv: Vec2 = [u, (top - y) / (top - bottom)];
      return { position, uv };
    }),
  );
  return loft(rings);
}
