import { tilingNoise } from "../kit/noise";
import { paint, srgb, type Picture } from "../kit/paint";
import { mix, smoothstep, type Vec2 } from "../kit/vector";

const SIZE: Vec2 = [256, 144];
/** Where the shafts come from, in widths and heights of the picture. */
const SUN: Vec2 = [0.5, -0.45];
const WATER = { top: srgb("#0f78a6"), middle: srgb("#073a5a"), bottom: srgb("#041a2b") };
const SUNLIGHT = srgb("#8df0e0");

/** Behind the loading screen: deep water, with shafts of light that fan down from above. */
export function loading(): Picture {
  const picture = paint(SIZE, (u, v) => {
    const [across, down] = [((u - SUN[0]) * SIZE[0]) / SIZE[1], v - SUN[1]];
    const bearing = 0.5 + Math.atan2(across, down) / Math.PI;
    const shafts = smoothstep(-0.5, 0.9, tilingNoise(bearing, 0.3, 29, { seed: 4, octaves: 2 }));
    const glow = Math.exp(-3.4 * (Math.hypot(0.8 * across, down) + SUN[1]));
    const water = mix(mix(WATER.top, WATER.middle, smoothstep(-0.3, 0.6, v)), WATER.bottom, v ** 2);
    return mix(water, SUNLIGHT, glow * (0.45 + 0.45 * shafts));
  });
  return { ...picture, quality: "lossless" };
}
