import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { loft, merge, meshOf } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, noise } from "../kit/noise";
import { linear } from "../kit/paint";
import {
  add,
  along,
  curve,
  GOLDEN_ANGLE,
  lerp,
  mix,
  scale,
  smoothstep,
  steps,
  TAU,
} from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "./levels";
import { polypSkin } from "./polyps";
import { ringed } from "./rings";

/** A ring of a hollow sponge: a share of its height, and a share of its girth at that height. */
type Ring = Vec2;

/** Up the outside, over the lip and down into the hollow. */
function wall(outside: number[], inside: Ring[]): Ring[] {
  return [...outside.map((height): Ring => [height, 1]), ...inside];
}

const TUBE_HEIGHTS = [0.88, 0.58, 0.74, 0.4, 0.55, 0.3, 0.22, 0.16];
const TUBE_FOOT = linear("#68466c");
const TUBE_BODY = linear("#a878b0");
const TUBE_LIP = linear("#e6ccdc");
const TUBE_HOLLOW = linear("#40284a");
const tubeGirth = curve([
  [0, 0.62],
  [0.3, 0.85],
  [0.72, 1.05],
  [0.94, 0.98],
  [1, 0.86],
]);

const pipeGirth = (index: number): number => 0.04 + 0.042 * TUBE_HEIGHTS[index];

/** The middle of a pipe, at a share of its height. */
function inPipe(index: number, height: number): Vec3 {
  const splay = index === 0 ? 0.05 : 0.14 + 0.03 * index;
  return along(
    [0, lerp(-0.07, TUBE_HEIGHTS[index], height), 0],
    horizontal(index * GOLDEN_ANGLE),
    splay * (0.3 + height * (1.5 - 0.65 * height)),
  );
}

function pipe(index: number, sides: number, rings: Ring[], swell: number): Mesh {
  const tall = TUBE_HEIGHTS[index];
  const outward = horizontal(index * GOLDEN_ANGLE);
  const girth = swell * pipeGirth(index);
  return loft(
    rings.map(([height, share]) => {
      const centre = inPipe(index, height);
      const body = mix(TUBE_FOOT, TUBE_BODY, smoothstep(0, 0.6, height));
      const lipped = mix(body, TUBE_LIP, smoothstep(0.9, 1, height) * (sides > 5 ? 0.8 : 0.3));
      return steps(sides).map((u) => {
        const round = horizontal((u % 1) * TAU);
        const knobs = 1 + 0.42 * noise(along(centre, round, girth), 9, { seed: index });
        const offset = scale(round, girth * tubeGirth(height) * share * knobs);
        const tipped = -0.3 * (offset[0] * outward[0] + offset[2] * outward[2]);
        const uv: Vec2 = [u, (height * tall + (1 - share) * girth) / (TAU * girth)];
        const position = add(add(centre, offset), [0, tipped, 0]);
        return { position, uv, color: share < 0.6 ? TUBE_HOLLOW : lipped };
      });
    }),
  );
}

/** A pipe from afar: three sides that taper to an edge, under a flat lid. */
function peg(index: number): Mesh {
  const sides = ringed([3, 2], (ring, heading) => {
    const round = horizontal(heading + index);
    const position = along(inPipe(index, ring === 0 ? 1 : 0.05), round, 1.55 * pipeGirth(index));
    const color = ring === 0 ? mix(TUBE_BODY, TUBE_LIP, 0.2) : mix(TUBE_FOOT, TUBE_BODY, 0.4);
    return { position, color, uv: [round[0] / 2, 2 * position[1]] };
  });
  return meshOf(sides.vertices, [...sides.indices, 0, 1, 2]);
}

/** Aplysina: a clump of stovepipes. */
export function tubeSponge(): ModelNode[] {
  const clump = (count: number, sides: number, rings: Ring[], swell: number) =>
    merge(TUBE_HEIGHTS.slice(0, count).map((_, index) => pipe(index, sides, rings, swell)));
  const near = clump(
    8,
    10,
    wall(
      [...steps(7, 0, 0.93), 0.985],
      [
        [1, 0.86],
        [0.98, 0.68],
        [0.85, 0.55],
        [0.6, 0],
      ],
    ),
    1,
  );
  const middle = clump(
    8,
    5,
    wall(
      [0, 0.55, 0.99],
      [
        [0.99, 0.7],
        [0.85, 0],
      ],
    ),
    1.1,
  );
  const far = merge([0, 1, 2, 3].map(peg));
  const material = polypSkin("tube sponge", { size: 256, cells: 20, relief: -0.012, shade: 0.84 });
  return levels([near, middle, far], { material, leastSky: 0.3 });
}

const BARREL_METRES = 1;
const RIBS = 15;
const BARREL_FURROW = linear("#9c4238");
const BARREL_RIB = linear("#e08668");
const BARREL_LIP = linear("#f8cfae");
const BARREL_HOLLOW = linear("#8a4a48");
const barrelRadius = curve([
  [0, 0.22],
  [0.2, 0.31],
  [0.55, 0.41],
  [0.85, 0.39],
  [1, 0.34],
]);

function barrel(sides: number, rings: Ring[]): Mesh {
  return loft(
    rings.map(([height, share]) =>
      steps(sides).map((u) => {
        const turn = u % 1;
        const plain = horizontal(turn * TAU);
        const place: Vec3 = [plain[0], height * 1.6, plain[2]];
        const outward = horizontal(turn * TAU + 0.13 * noise(place, 2.2, { seed: 1 }));
        const crest = (0.5 + 0.5 * Math.cos(turn * RIBS * TAU)) ** 1.3;
        const jagged =
          0.75 + 0.55 * noise(place, 5, { seed: 2 }) + 0.3 * hash(Math.round(turn * RIBS) % RIBS);
        const rib = share === 1 ? crest * jagged * smoothstep(1.08, 0.8, height) : 0;
        const radius =
          barrelRadius(height) * share * (1 + 0.1 * noise(place, 1.1)) + 0.085 * rib - 0.02 * share;
        const ragged = share * height ** 3 * 0.09 * noise(plain, 1.8, { seed: 3, octaves: 3 });
        const position = along(
          [0.05 * height, lerp(-0.1, BARREL_METRES, height) + ragged, 0],
          outward,
          radius,
        );
        const skin = share < 0.8 ? BARREL_HOLLOW : mix(BARREL_FURROW, BARREL_RIB, rib);
        const color = mix(skin, BARREL_LIP, smoothstep(0.92, 1, height) * 0.85);
        const uv: Vec2 = [u * 6, (height + (1 - share) * 0.4) * 1.9];
        return { position, uv, color };
      }),
    ),
  );
}

/** The barrel from afar: the floor of its hollow, its lip, its belly and its foot. */
function tub(): Mesh {
  const rings: Ring[] = [
    [0.75, 0],
    [1, 1.12],
    [0.45, 1.2],
    [0, 1.35],
  ];
  const wallColor = mix(BARREL_FURROW, BARREL_RIB, 0.2);
  const colors = [scale(BARREL_HOLLOW, 0.1), mix(wallColor, BARREL_LIP, 0.2), wallColor, wallColor];
  return ringed([1, 6, 6, 3], (ring, heading) => {
    const [height, share] = rings[ring];
    const centre: Vec3 = [0.05 * height, lerp(-0.1, BARREL_METRES, height), 0];
    const position = along(centre, horizontal(heading), barrelRadius(height) * share);
    return { position, color: colors[ring], uv: [2 * position[0], 2 * position[1]] };
  });
}

/** Xestospongia: a giant barrel with buttressed walls and a thin, ragged lip. */
export function barrelSponge(): ModelNode[] {
  const near = barrel(
    60,
    wall(
      [...steps(11, 0, 0.93), 0.985],
      [
        [1, 0.93],
        [0.95, 0.85],
        [0.65, 0.72],
        [0.3, 0],
      ],
    ),
  );
  const middle = barrel(
    30,
    wall(
      [0, 0.45, 0.84],
      [
        [1, 0.95],
        [0.9, 0.79],
        [0.45, 0],
      ],
    ),
  );
  const material = polypSkin("barrel sponge", { size: 256, cells: 26, relief: -0.01, shade: 0.87 });
  return levels([near, middle, tub()], { material, leastSky: 0.3 });
}
