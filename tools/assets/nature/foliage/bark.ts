import { tilingNoise } from "../../kit/noise";
import { paint, srgb } from "../../kit/paint";
import { mix, scale, smoothstep } from "../../kit/vector";
import type { Painter } from "./atlas";

const RIDGE = srgb("#d8d0c0");
const FURROW = srgb("#8e8474");
const LICHEN = srgb("#e6ead8");
const MOSS = srgb("#8ca060");

/** Furrowed bark under patches of lichen and moss. It repeats across its middle three quarters. */
export const barkPainter: Painter = (size) =>
  paint(size, (across, v) => {
    const u = (across / 0.75) % 1;
    const furrows = Math.abs(tilingNoise(u, v / 5, 14, { octaves: 2 }));
    const patch = (seed: number) =>
      smoothstep(0.15, 0.32, tilingNoise(u, v, 5, { seed, octaves: 4 }));
    const wood = mix(FURROW, RIDGE, 0.25 + 0.75 * smoothstep(0, 0.3, furrows));
    const grown = mix(mix(wood, MOSS, 0.45 * patch(1)), LICHEN, 0.5 * patch(2));
    return scale(grown, 1 + 0.1 * tilingNoise(u, v, 40, { seed: 3 }));
  });
