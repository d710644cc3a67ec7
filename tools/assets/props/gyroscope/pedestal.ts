import { grid, mapVertices, merge, rotateY, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { machined, turned } from "../../kit/shapes";
import { add, clamp, lerp, mix, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";

/** Metres. The seabed is at 0, and the footing goes on down for where it slopes. */
export const FOOT_Y = -1.5;
export const TOP_Y = 4.2;
/** The heights between which the drum is carved. */
export const FRIEZE: Vec2 = [3.16, 3.6];

const FLUTES = 12;
/** The picture covers the whole height once, and goes round this many times. */
const REPEATS = 3;
const WEED_FRONDS = 40;

function shaft(): Mesh {
  return grid(3 * FLUTES, 6, (u, v) => {
    const isArris = Math.round(3 * FLUTES * u) % 3 === 0;
    const radius = lerp(0.7, 0.56, v) - (isArris ? 0 : 0.065);
    const angle = TAU * (u % 1);
    const position: Vec3 = [radius * Math.sin(angle), lerp(1, 3.08, v), radius * Math.cos(angle)];
    return { position, color: grey(isArris ? 1 : 0.62) };
  });
}

/** Eight flat sides, each with its own normals. */
function octagonal(radii: number[], heights: number[]): Mesh {
  const faces = Array.from({ length: 8 }, (_, side) =>
    radii.slice(1).map((_outer, band) =>
      grid(2, 1, (u, v) => {
        const corner = (index: number): Vec3 => [
          radii[band + v] * Math.sin((TAU * index) / 8),
          heights[band + v],
          radii[band + v] * Math.cos((TAU * index) / 8),
        ];
        return { position: mix(corner(side), corner(side + 1), u), uv: [(side + u) / 8, v] };
      }),
    ),
  );
  return merge(faces.flat());
}

/** Wraps the picture on, and knocks the stone out of true. Ledges borrow v from their radius. */
function weathered(mesh: Mesh): Mesh {
  return mapVertices(mesh, ({ position, uv }) => {
    const [x, y, z] = position;
    const unrolled = y - Math.max(0, Math.hypot(x, z) - 0.7) * (y < FRIEZE[0] ? 0.8 : -0.4);
    const [dx, dy, dz] = [1, 2, 3].map((seed) => 0.028 * noise(position, 3, { seed }));
    return {
      position: add(position, [dx, dy, dz]),
      uv: [REPEATS * uv[0], clamp((TOP_Y - unrolled) / (TOP_Y - FOOT_Y), 0.002)],
    };
  });
}

export function pedestal(): Mesh {
  const plinth = octagonal([1.45, 1.4, 1.12, 1.08, 0.7], [FOOT_Y, 0.3, 0.33, 0.68, 0.7]);
  const torus = turned(
    [0.85, 0.94, 0.88, 0.76, 0.78, 0.6],
    [0.66, 0.8, 0.92, 0.96, 1.05, 1.12],
    18,
  );
  const astragal = turned([0.48, 0.66, 0.67, 0.6], [2.98, 3.04, 3.12, FRIEZE[0]], 18);
  const drum = turned([0.61, 0.61], FRIEZE, 18);
  const echinus = turned([0.6, 0.69, 0.67, 0.8, 0.88], [FRIEZE[1], 3.63, 3.7, 3.8, 3.95], 18);
  const abacus = octagonal([0.7, 1, 1.02, 0.3], [3.94, 3.94, TOP_Y - 0.03, TOP_Y]);
  return weathered(merge([plinth, torus, shaft(), astragal, drum, echinus, abacus]));
}

/** Fronds that stand up from the plinth's two steps. They need a double-sided material. */
export function weed(): Mesh {
  const random = createRandom(5);
  const fronds = Array.from({ length: WEED_FRONDS }, (_, index) => {
    const [height, phase] = [random.range(0.3, 0.75), random.range(0, TAU)];
    const frond = grid(1, 3, (u, v) => [
      (u - 0.5) * 0.11 * Math.sin(Math.PI * lerp(0.15, 1, v)) + 0.09 * v * Math.sin(phase + 5 * v),
      height * v,
      0.2 * v * v * Math.cos(phase),
    ]);
    const clump = Math.floor(index / 5);
    const root: Vec3 = clump % 2 === 0 ? [0, 0.27, 1.2] : [0, 0.64, 0.96];
    const planted = translate(rotateY(frond, phase), root);
    const color = linear(random.pick(["#7fa04a", "#a8ac4c", "#b39444", "#5f9460"]));
    return tint(rotateY(planted, 2.4 * clump + random.range(0, 0.25)), color);
  });
  return merge(fronds);
}

/** A closed stand-in, with every radius multiplied by `fit`. */
export function pedestalSolid(sides: number, fit: number): Mesh {
  const radii = [0, 1.4, 1.35, 0.64, 0.55, 1, 0].map((radius) => radius * fit);
  return machined(radii, [FOOT_Y, FOOT_Y, 0.27, 0.95, 3.55, TOP_Y - 0.08, TOP_Y - 0.08], sides);
}
