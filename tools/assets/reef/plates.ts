import { horizontal } from "../kit/directions";
import { grid, mapVertices, merge, resize, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { add, GOLDEN_ANGLE, lerp, normalize, scale, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { ringed } from "../nature/rings";
import { toneOf } from "./colony";
import type { Form } from "./colony";

/** A ring of a plate: how many corners it has, its radius, its height and its tone. */
type Ring = [corners: number, radius: number, y: number, tone: number];

/** By level, from the middle of the top, out to the rim and in to the stalk. */
const PLATE: Ring[][] = [
  [
    [1, 0, 0.02, 0.25],
    [7, 0.4, 0.07, 0.62],
    [12, 0.62, 0.075, 0.42],
    [18, 0.78, 0.125, 0.7],
    [30, 0.93, 0.13, 0.62],
    [56, 1, 0.11, 1],
    [16, 0.88, 0.03, 0.75],
    [1, 0, -0.2, 0.5],
  ],
  [
    [1, 0, 0.06, 0.45],
    [9, 1.02, 0.12, 0.83],
    [1, 0, -0.2, 0.5],
  ],
  [
    [1, 0, -0.1, 0.5],
    [5, 1.08, 0.12, 0.8],
  ],
];

const BRACKET: Ring[] = [
  [1, 0, -0.2, 0.1],
  [8, 0.78, 0.1, 0.6],
  [20, 1, 0.14, 0.94],
];

/** Tips the normals of an upper face toward the sky, so that a coarse rim is not ringed with shade. */
function skyward(mesh: Mesh, vertices = Infinity): Mesh {
  return mapVertices(mesh, ({ normal }, index) =>
    index < vertices ? { normal: normalize(add(normal, [0, 1.3, 0])) } : {},
  );
}

function lobedPlate(seed: number, color: Vec3, rings: Ring[]): Mesh {
  const counts = rings.map(([corners]) => corners);
  const mesh = ringed(counts, (ring, heading) => {
    const [corners, radius, y, tone] = rings[ring];
    const outward = horizontal(heading);
    const lobes = 0.24 * noise(outward, 1.7, { seed }) + 0.11 * noise(outward, 4.6, { seed });
    const warp = 0.09 * radius ** 2 * noise(outward, 2.4, { seed: seed + 1 });
    // A ring with corners enough is frilled.
    const frill = corners < 20 ? 0 : radius ** 4 * noise(outward, corners / 9, { seed: seed + 2 });
    const position = add(scale(outward, radius * (1 + lobes + 0.06 * frill)), [
      0,
      y + warp + 0.07 * frill,
      0,
    ]);
    return { position, color: toneOf(color, tone) };
  });
  const rim = rings.findIndex(([, radius]) => radius >= 1);
  const top = counts.slice(0, rim + 1).reduce((sum, count) => sum + count);
  return skyward(mesh, top);
}

/** One thin plate, which juts from a wall. */
export const shelf: Form = (random, color, level) =>
  lobedPlate(Math.floor(1000 * random.next()), color, PLATE[level]);

/** A young plate, cheap enough to shingle a whole wall with. */
export const bracket: Form = (random, color, level) =>
  lobedPlate(Math.floor(1000 * random.next()), color, level === 0 ? BRACKET : PLATE[2]);

/** A plate held over the reef on its stalk. */
export const table: Form = async (random, color, level) =>
  translate(resize(await shelf(random, color, level), [1.15, 1.3, 1.15]), [0, 0.28, 0]);

const FRONDS = 7;

/** One ruffled frond of a rosette. The inner ones are smaller and steeper. */
function frond(index: number, seed: number, color: Vec3): Mesh {
  const youth = index / (FRONDS - 1);
  const rows = [0, 0.8, 1];
  return grid(11, rows.length - 1, (u, v) => {
    const out = rows[Math.round(v * (rows.length - 1))];
    const outward = horizontal(index * GOLDEN_ANGLE + (0.5 - u) * lerp(2, 3, youth));
    const rounded = 1 - 0.42 * Math.abs(2 * u - 1) ** 3;
    const ruffle = out ** 2 * noise(outward, 2.6, { seed: seed + index });
    const reach = lerp(1.2, 0.42, youth) * out * rounded * (1 + 0.1 * ruffle);
    const y = Math.sqrt(out) * rounded * lerp(0.22, 0.8, youth) + 0.1 * ruffle;
    return {
      position: add(scale(outward, reach), [0, y, 0]),
      color: toneOf(color, 0.97 * out ** 2),
    };
  });
}

/** A rosette from afar: one leaf, wound round twice. */
function scroll(color: Vec3): Mesh {
  return grid(11, 1, (u, v) => {
    const out = lerp(0.15, 0.86, v);
    const reach = lerp(1.15, 0.3, u) * lerp(0.15, 1, out);
    const position = add(scale(horizontal(-u * TAU * 1.9), reach), [
      0,
      out * lerp(0.3, 0.85, u),
      0,
    ]);
    return { position, color: toneOf(color, out) };
  });
}

/** Turbinaria: ruffled fronds that overlap in a rosette. */
export const lettuce: Form = (random, color, level) => {
  if (level > 0) return skyward(scroll(color));
  const seed = Math.floor(1000 * random.next());
  return skyward(merge(Array.from({ length: FRONDS }, (_, index) => frond(index, seed, color))));
};
