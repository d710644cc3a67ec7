/** The rags of the sails. */
import type { Material } from "../../kit/glb";
import { grid, mapVertices, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { tilingNoise } from "../../kit/noise";
import { grey, paint, srgb, type Picture, type Texel } from "../../kit/paint";
import { along, cross, curve, lerp, mix, normalize, scale } from "../../kit/vector";
import { smoothstep, subtract } from "../../kit/vector";
import type { Vec2 } from "../../kit/vector";
import { DOWN } from "./lines";
import { FOREMAST, LATEEN_YARD, MAINMAST, onSpar } from "./spars";
import type { Spar } from "./spars";
import type { Detail } from "./timber";

const CANVAS = srgb("#fff0d4");
const MILDEW = srgb("#a8a060");
/** Strips of cloth across a sail. */
const CLOTHS = 12;
const SAIL_CELLS: Record<Detail, Vec2> = { near: [36, 5], far: [16, 2] };

/** Metres of canvas left under each yard, at even steps from its foot to its head. */
const SAILS: { yard: Spar; drops: number[] }[] = [
  { yard: MAINMAST.yard, drops: [2.2, 3.7, 3.3, 2.6, 0.7, 1.9, 2.9, 2.2, 1.1] },
  { yard: FOREMAST.yard, drops: [1.2, 2.3, 2.6, 0.8, 1.7, 2.8, 3.1, 2.6, 1.3] },
  { yard: LATEEN_YARD, drops: [0.2, 0.6, 0.9, 1.3, 1.1, 2.1, 2.5, 2.6, 1.6] },
];

/** Canvas that bellies in the current. The picture's v runs from the yard to the foot. */
function sail({ yard, drops }: (typeof SAILS)[number], seed: number, detail: Detail): Mesh {
  const [columns, rows] = SAIL_CELLS[detail];
  const dropAt = curve(drops.map((drop, index) => [index / (drops.length - 1), drop]));
  const leeward = normalize(cross(subtract(yard.head, yard.foot), DOWN));
  const hung = grid(columns, rows, (u, v) => {
    const drop = v * dropAt(u);
    const hanging = along(onSpar(yard, lerp(0.05, 0.95, u)), DOWN, drop);
    const belly = 0.5 * Math.sin(0.8 * drop) * Math.sin(Math.PI * u);
    const fold = 0.13 * Math.sin(30 * u + 1.2 * drop + seed) * Math.min(drop + 0.3, 1);
    const position = along(hanging, leeward, belly + fold);
    return { position, uv: [u + seed / 3, 0.01 + 0.98 * v], color: grey(0.85 + fold) };
  });
  // Thin cloth lets the sun through, so it is shaded as though it faced the bright sand.
  return mapVertices(hung, ({ normal }) => ({ normal: normalize(along(normal, DOWN, 0.8)) }));
}

/** Seamed cloths, mildewed, rotted into holes, and frayed into ribbons at the foot. */
function cloth(u: number, v: number): Texel {
  const threads = tilingNoise(u, v, [90, 4], { seed: 1, octaves: 2 });
  const ribbons = tilingNoise(u, v, [16, 2], { seed: 2, octaves: 3 });
  const rot = tilingNoise(u, v, [9, 4], { seed: 3, octaves: 4 }) + 0.1 * threads;
  const soundness = Math.min(0.8 + 0.42 * ribbons + 0.1 * threads - v, 0.5 - 0.4 * v - rot);
  const seam = smoothstep(0.44, 0.48, Math.abs(((u * CLOTHS) % 1) - 0.5));
  const reefBand = smoothstep(0.02, 0.012, Math.abs(v - 0.2));
  const stain = tilingNoise(u, v, [7, 3], { seed: 4, octaves: 4 });
  const mildew = Math.max(smoothstep(0.3, 1.3, v + 0.7 * stain), smoothstep(0.1, 0, soundness));
  const shade = (1 + 0.08 * threads) * (1 - 0.2 * Math.max(seam, reefBand));
  return [...scale(mix(CANVAS, MILDEW, mildew), shade), smoothstep(-0.02, 0.02, soundness)];
}

/** Cuts away the scraps that do not hang from the yard, which would float. */
function withoutScraps(picture: Picture): Picture {
  const { width, height, pixels } = picture;
  // Each sail starts at its own third of the picture, and nothing can hang across that edge.
  const thirdOf = (x: number) => Math.floor((SAILS.length * x) / width);
  const hanging = new Set(Array.from({ length: width }, (_, x) => x));
  for (const at of hanging) {
    const x = at % width;
    const beside = [-1, 1].filter((step) => thirdOf(x + step) === thirdOf(x));
    for (const step of [...beside, -width, width]) {
      if (pixels[4 * at + 3] > 0 && pixels[4 * (at + step) + 3] > 0) hanging.add(at + step);
    }
  }
  for (let at = 0; at < width * height; at++) if (!hanging.has(at)) pixels[4 * at + 3] = 0;
  return picture;
}

export const createCanvas = (): Material => ({
  name: "canvas",
  texture: withoutScraps(paint([512, 256], cloth)),
  roughness: 1,
  doubleSided: true,
  alphaCutoff: 0.4,
});

export const sails = (detail: Detail): Mesh =>
  merge(SAILS.map((each, seed) => sail(each, seed, detail)));
