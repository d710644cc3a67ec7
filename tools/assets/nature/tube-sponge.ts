import { horizontal } from "../kit/directions";
import type { Material, ModelNode } from "../kit/glb";
import { loft, merge, meshOf } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise, tilingCells, tilingNoise } from "../kit/noise";
import { grey, linear, normalMap, paint } from "../kit/paint";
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
import { FINE_BUDGET, levels } from "./levels";
import { ringed } from "./rings";

/** Metres, of each pipe. */
const HEIGHTS = [0.88, 0.58, 0.74, 0.4, 0.55, 0.3, 0.22, 0.16];
const SKIN_SIZE = 256;
const FOOT = linear("#68466c");
const BODY = linear("#a880ac");
const LIP = linear("#e6ccdc");
const HOLLOW = linear("#40284a");
const tubeGirth = curve([
  [0, 1.15],
  [0.3, 0.84],
  [0.72, 1.05],
  [0.94, 0.98],
  [1, 0.86],
]);

/** A share of the height, and a share of the girth at that height. */
type Ring = Vec2;

/** Up the outside, over the lip and down into the hollow. */
const NEAR_WALL: Ring[] = [
  ...steps(9, 0, 0.94).map((height): Ring => [height, 1]),
  [0.985, 1],
  [1, 0.86],
  [0.98, 0.68],
  [0.85, 0.55],
  [0.6, 0],
];
const MIDDLE_WALL: Ring[] = [
  [0, 1],
  [0.55, 1],
  [0.99, 1],
  [0.99, 0.7],
  [0.85, 0],
];

const pipeGirth = (index: number): number => 0.04 + 0.042 * HEIGHTS[index];

/** The middle of a pipe, at a share of its height. */
function inPipe(index: number, height: number): Vec3 {
  const splay = index === 0 ? 0.05 : 0.15 + 0.018 * index;
  return along(
    [0, lerp(-0.07, HEIGHTS[index], height), 0],
    horizontal(index * GOLDEN_ANGLE),
    splay * (0.22 + height * (1.4 - 0.7 * height)),
  );
}

function pipe(index: number, sides: number, rings: Ring[], swell: number): Mesh {
  const tall = HEIGHTS[index];
  const outward = horizontal(index * GOLDEN_ANGLE);
  const girth = swell * pipeGirth(index);
  return loft(
    rings.map(([height, share]) => {
      const centre = inPipe(index, height);
      const body = mix(FOOT, BODY, smoothstep(0, 0.6, height));
      const lipped = mix(body, LIP, smoothstep(0.9, 1, height) * (sides > 5 ? 0.8 : 0.3));
      return steps(sides).map((u) => {
        const round = horizontal((u % 1) * TAU);
        const wall = along(centre, round, girth);
        const knobs = 1 + 0.55 * noise(wall, 10, { seed: index, octaves: 2 });
        const offset = scale(round, girth * tubeGirth(height) * share * knobs);
        const tipped = -0.3 * (offset[0] * outward[0] + offset[2] * outward[2]);
        const uv: Vec2 = [u, (height * tall + (1 - share) * girth) / (TAU * girth)];
        const position = add(add(centre, offset), [0, tipped, 0]);
        return { position, uv, color: share < 0.6 ? HOLLOW : scale(lipped, 0.9 * knobs) };
      });
    }),
  );
}

/** A pipe from afar: three sides that taper to an edge, under a flat lid. */
function peg(index: number): Mesh {
  const sides = ringed([3, 2], (ring, heading) => {
    const round = horizontal(heading + index);
    const position = along(inPipe(index, ring === 0 ? 1 : 0.05), round, 1.55 * pipeGirth(index));
    const color = ring === 0 ? mix(BODY, LIP, 0.2) : mix(FOOT, BODY, 0.4);
    return { position, color, uv: [round[0] / 2, 2 * position[1]] };
  });
  return meshOf(sides.vertices, [...sides.indices, 0, 1, 2]);
}

/** A net of low ridges with a hollow in each mesh, pricked all over with pores. */
function spongeSkin(): Material {
  const heightAt = (u: number, v: number) => {
    const warp = (seed: number) => 0.02 * tilingNoise(u, v, 12, { seed });
    const { nearest, second } = tilingCells(u + warp(1), v + warp(2), [12, 8], 3);
    const pore = smoothstep(0.4, 0.1, tilingCells(u, v, 38, 4).nearest);
    return smoothstep(0.6, 0, second - nearest) - 0.35 * pore;
  };
  const texture = paint(SKIN_SIZE, (u, v) => grey(0.88 + 0.14 * heightAt(u, v)));
  const normalTexture = normalMap(SKIN_SIZE, (u, v) => 0.013 * heightAt(u, v));
  return {
    name: "tube sponge",
    texture: { ...texture, quality: 60 },
    normalTexture: { ...normalTexture, quality: 50 },
    roughness: 0.95,
  };
}

/** Aplysina: a clump of stovepipes. */
export function tubeSponge(): ModelNode[] {
  const clump = (sides: number, rings: Ring[], swell: number) =>
    merge(HEIGHTS.map((_, index) => pipe(index, sides, rings, swell)));
  const near = clump(13, NEAR_WALL, 1);
  const middle = clump(5, MIDDLE_WALL, 1.1);
  const far = merge([0, 1, 2, 3].map(peg));
  const material = spongeSkin();
  return levels([near, middle, far], { material, budget: FINE_BUDGET, leastSky: 0.3 });
}
