import type { Material } from "../kit/glb";
import { tilingCells, tilingNoise } from "../kit/noise";
import { normalMap, paint, srgb } from "../kit/paint";
import { mix, scale, smoothstep } from "../kit/vector";

const TILE_METRES = 2.4;
const PALE = srgb("#e0d8cc");
const WEATHERED = srgb("#bcb6ae");
const GREY_LICHEN = srgb("#e2e4d4");
const GOLD_LICHEN = srgb("#d4b060");

/** How deep a point lies in a hairline crack, 0 to 1. */
function crack(u: number, v: number): number {
  const wander = (seed: number) => 0.025 * tilingNoise(u, v, 7, { seed, octaves: 4 });
  const { nearest, second } = tilingCells(u + wander(1), v + wander(2), 2, 5);
  const isOpen = smoothstep(0, 0.4, tilingNoise(u, v, 3, { seed: 3 }));
  return smoothstep(0.014, 0.002, second - nearest) * isOpen;
}

/** Ragged rosettes, gathered in a few patches. */
function lichen(u: number, v: number, cells: number): number {
  const patch = smoothstep(-0.1, 0.5, tilingNoise(u, v, 3, { seed: cells }));
  const { nearest, id } = tilingCells(u, v, cells, cells);
  const edge = nearest + 0.2 * tilingNoise(u, v, 60, { seed: 4, octaves: 2 });
  return smoothstep(0.06, 0, edge - 0.5 * id * patch) * smoothstep(0, 0.2, patch);
}

/** Shares of the tile's width. Granite weathers by shedding thin plates. */
function relief(u: number, v: number): number {
  const plates = smoothstep(0, 0.07, tilingNoise(u, v, 4, { seed: 6, octaves: 4 }));
  const rough = tilingNoise(u, v, 12, { seed: 7, octaves: 4 });
  return 0.004 * plates + 0.008 * rough - 0.003 * crack(u, v);
}

/** Speckled granite, with lichen. */
export function granite(): Material {
  const texture = paint(512, (u, v) => {
    const weather = smoothstep(-0.5, 0.5, tilingNoise(u, v, 4, { seed: 6, octaves: 5 }));
    const grains = 1.06 - 0.24 * tilingCells(u, v, 230, 8).id ** 3;
    const stone = scale(mix(PALE, WEATHERED, weather), grains * (1 - 0.4 * crack(u, v)));
    return mix(
      mix(stone, GREY_LICHEN, 0.45 * lichen(u, v, 13)),
      GOLD_LICHEN,
      0.4 * lichen(u, v, 27),
    );
  });
  return {
    name: "granite",
    texture: { ...texture, quality: 40 },
    normalTexture: { ...normalMap(256, relief), quality: 55 },
    roughness: 0.85,
    triplanar: TILE_METRES,
  };
}
