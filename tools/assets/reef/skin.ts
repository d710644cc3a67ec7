import type { Material } from "../kit/glb";
import { tilingCells, tilingNoise } from "../kit/noise";
import { grey, normalMap, paint } from "../kit/paint";
import { smoothstep } from "../kit/vector";

const SIZE = 256;
const METRES = 0.45;

/** Small polyps, crowded in some places and worn away in others. */
function polypsAt(u: number, v: number): number {
  const crowding = smoothstep(-0.7, 0.3, tilingNoise(u, v, 4, { seed: 7 }));
  return crowding * (smoothstep(0.7, 0.1, tilingCells(u, v, 36, 3).nearest) - 0.5);
}

/** Thumb-sized swellings, which hide the flat faces under them. */
function lumpsAt(u: number, v: number): number {
  const warp = (seed: number) => 0.02 * tilingNoise(u, v, 9, { seed });
  return 0.5 - Math.min(1, tilingCells(u + warp(1), v + warp(2), 9, 5).nearest) ** 2;
}

/** One grey skin, projected on to colonies, rock and rubble alike. */
export function reefSkin(): Material {
  const texture = paint(SIZE, (u, v) =>
    grey(
      0.86 +
        0.22 * polypsAt(u, v) +
        0.14 * lumpsAt(u, v) +
        0.12 * tilingNoise(u, v, 4, { octaves: 3 }),
    ),
  );
  const normalTexture = normalMap(SIZE, (u, v) => 0.009 * polypsAt(u, v) + 0.03 * lumpsAt(u, v));
  return {
    name: "living reef",
    texture: { ...texture, quality: 50 },
    normalTexture: { ...normalTexture, quality: 30 },
    roughness: 0.9,
    doubleSided: true,
    triplanar: METRES,
  };
}
