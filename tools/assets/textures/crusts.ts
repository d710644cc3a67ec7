import type { Material } from "../kit/glb";
import { tilingCells, tilingNoise } from "../kit/noise";
import { normalMap, paint, sample, srgb } from "../kit/paint";
import { lerp, mix, scale, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { limestone, limestoneRelief } from "./limestone";

const SIZE = 512;
/** Most qualities draw rock without its bumps, so the bytes go to its colour. */
const BUMP_SIZE = 256;
const TILE_METRES = 1.7;
/** The green channel of average bare limestone, in sRGB. */
const STONE_LEVEL = 0.72;
/** How far a crust stands proud of the stone, as a share of the tile's width. */
const THICKNESS = 0.004;
/** Cells across the tile, for the broad crusts and for the small ones that grow over them. */
const LAYERS = [5, 12];
/** A crust's edge, and its pale growing rim and the shade beside it, in tile widths. */
const EDGE = 0.0015;
const RIM = 0.006;

/** A crust's sRGB colour, and the cups of its polyps or its pores: how many span the tile, and their brightness. */
interface Growth {
  color: Vec3;
  cups: number;
  cupShade: number;
}

const GROWTHS: Growth[] = [
  { color: srgb("#dc94a8"), cups: 56, cupShade: 1.16 },
  { color: srgb("#d6b468"), cups: 72, cupShade: 0.58 },
  { color: srgb("#b88cac"), cups: 64, cupShade: 1.25 },
  { color: srgb("#9cae6c"), cups: 80, cupShade: 1.3 },
  { color: srgb("#eadccc"), cups: 60, cupShade: 0.62 },
  { color: srgb("#d8986c"), cups: 56, cupShade: 0.58 },
  { color: srgb("#d8a8a8"), cups: 76, cupShade: 0.72 },
];

interface Crust {
  /** How far the point lies within it, in tile widths; negative outside. */
  inside: number;
  growth: Growth;
}

/** The nearest crust of each layer, lowest first. */
function crustsAt(u: number, v: number, cover: number): Crust[] {
  const s = u + 0.034 * tilingNoise(u, v, 14, { seed: 31, octaves: 4 });
  const t = v + 0.034 * tilingNoise(u, v, 14, { seed: 32, octaves: 4 });
  return LAYERS.map((cells, layer) => {
    const { nearest, second, id } = tilingCells(s, t, cells, 33);
    const radius = 0.75 * ((id * 97) % 1) + lerp(-0.25, 0.14, cover) - 0.3 * layer;
    const toNeighbour = (second - nearest) / 2;
    return {
      inside: Math.min(radius - nearest, toNeighbour) / cells,
      growth: GROWTHS[Math.floor(id * GROWTHS.length)],
    };
  });
}

function skinOf({ color, cups, cupShade }: Growth, u: number, v: number): Vec3 {
  const inCup = smoothstep(0.38, 0.22, tilingCells(u, v, cups, 34).nearest);
  return scale(color, lerp(1, cupShade, inCup));
}

function overgrown(stone: Vec3, u: number, v: number, cover: number): Vec3 {
  const grain = lerp(1, stone[1] / STONE_LEVEL, 0.45);
  const grit = 1 + 0.16 * tilingNoise(u, v, 150, { seed: 35 });
  return crustsAt(u, v, cover).reduce(
    (under, { inside, growth }) => {
      const shaded = scale(under, 1 - 0.27 * smoothstep(-RIM, 0, inside));
      const crust = mix(
        scale(skinOf(growth, u, v), grain),
        [1, 0.96, 0.9],
        0.4 * smoothstep(RIM, 0, inside),
      );
      return mix(shaded, crust, 0.86 * smoothstep(0, EDGE, inside));
    },
    scale(stone, grit),
  );
}

/** Limestone under hand-sized crusts of algae and sponge. `cover` runs from 0 for few to 1. */
export function encrustedStone(cover: number): Material {
  const stone = limestone(SIZE);
  const texture = paint(SIZE, (u, v) => {
    const [red, green, blue] = sample(stone, u, v);
    return scale(overgrown([red, green, blue], u, v, cover), 1.08);
  });
  const normalTexture = normalMap(BUMP_SIZE, (u, v) =>
    crustsAt(u, v, cover).reduce(
      (height, { inside }) => height + THICKNESS * smoothstep(0, RIM, inside),
      limestoneRelief(u, v),
    ),
  );
  return {
    name: "encrusted limestone",
    texture: { ...texture, quality: 68 },
    normalTexture: { ...normalTexture, quality: 40 },
    roughness: 0.95,
    triplanar: TILE_METRES,
  };
}
