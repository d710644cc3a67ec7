import { tilingCells, tilingNoise } from "../kit/noise";
import { grey, paint } from "../kit/paint";
import type { Picture } from "../kit/paint";
import { smoothstep } from "../kit/vector";
import { equalise } from "./plane";

const SIZE = 512;

/** Each size of hole: how many span the tile, and how far they thin the foam. */
const HOLES = [
  { cells: 7, depth: 0.85 },
  { cells: 15, depth: 0.85 },
  { cells: 29, depth: 0.65 },
  { cells: 67, depth: 0.42 },
];

/** Holes open as circles and crowd until only filaments part them; small ones riddle the rest. */
function thickness(u: number, v: number): number {
  const s = u + 0.03 * tilingNoise(u, v, 5, { seed: 1, octaves: 2 });
  const t = v + 0.03 * tilingNoise(u, v, 5, { seed: 2, octaves: 2 });
  let foam = 1 + 0.25 * tilingNoise(u, v, 4, { seed: 3, octaves: 3 });
  for (const { cells, depth } of HOLES) {
    const { nearest, second } = tilingCells(s, t, cells, cells);
    const patch = smoothstep(-0.6, 0.3, tilingNoise(u, v, 6, { seed: cells }));
    const wall = 0.6 * (nearest / second) ** 2 + 0.4 * smoothstep(0, 0.7, nearest);
    foam *= 1 - depth * (0.5 + 0.4 * patch) * (1 - wall);
  }
  return foam;
}

/** Thresholding it at t covers 1 - t of the tile. */
export function foam(): Picture {
  const level = equalise(SIZE, thickness);
  const picture = paint(SIZE, (u, v) => grey(level(u, v)));
  return { ...picture, quality: 70 };
}
