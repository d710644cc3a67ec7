import { tilingNoise } from "../kit/noise";
import { paint } from "../kit/paint";
import type { Picture } from "../kit/paint";
import { equalise } from "./plane";
import type { Plane } from "./plane";

const SIZE = 256;

/** Spread over 0..1 about a mean of 0.5. The arc sine keeps peaks round where rank would flatten them. */
function channel(cells: number): Plane {
  const rank = equalise(SIZE, (u, v) => tilingNoise(u, v, cells, { seed: cells, octaves: 3 }));
  return (u, v) => 0.5 + Math.asin(2 * rank(u, v) - 1) / Math.PI;
}

export function fractalNoise(): Picture {
  const [red, green, blue] = [4, 8, 16].map(channel);
  return { ...paint(SIZE, (u, v) => [red(u, v), green(u, v), blue(u, v)]), quality: "lossless" };
}
