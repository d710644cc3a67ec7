import { createRandom, tilingNoise } from "../kit/noise";
import { draw, paint, srgb } from "../kit/paint";
import type { Picture } from "../kit/paint";
import { clamp, mix, scale, TAU } from "../kit/vector";
import { stampTiling } from "./plane";

const SIZE = 512;
const ROSETTES = 5200;
const LITTER = srgb("#45472c");
const SHADE = srgb("#1f3c20");
const OLD_LEAF = srgb("#2c5a2c");
const YOUNG_LEAF = srgb("#74943e");

/** Rosettes of broad leaves and tufts of grass, the later ones lighter since they lie on top. */
export function scrub(): Picture {
  const random = createRandom(21);
  const ground = paint(SIZE, (u, v) => mix(SHADE, LITTER, 0.4 + tilingNoise(u, v, 8)));
  const picture = draw(ground, (context) => {
    for (let rosette = 0; rosette < ROSETTES; rosette++) {
      const [u, v] = [random.next(), random.next()];
      const isGrass = tilingNoise(u, v, 5, { seed: 1 }) + random.range(-0.3, 0.3) > 0.25;
      const youth = 0.4 + 0.6 * tilingNoise(u, v, 7, { seed: 2 }) + random.range(-0.2, 0.3);
      const color = scale(
        mix(OLD_LEAF, YOUNG_LEAF, clamp(youth)),
        0.7 + (0.33 * rosette) / ROSETTES,
      );
      const reach = random.range(5, 11) * (isGrass ? 1.5 : 1);
      const leaves = Array.from({ length: isGrass ? 11 : 6 }, () => ({
        turn: random.range(0.6, 1.4),
        fill: `rgb(${scale(color, 255 * random.range(0.85, 1.15)).map(Math.round)})`,
      }));
      stampTiling(context, [u * SIZE, v * SIZE], 2 * reach, () => {
        for (const { turn, fill } of leaves) {
          context.rotate(turn);
          context.fillStyle = fill;
          context.beginPath();
          context.ellipse(reach * 0.55, 0, reach / 2, isGrass ? 0.7 : reach / 4.5, 0, 0, TAU);
          context.fill();
        }
      });
    }
  });
  return { ...picture, quality: 65 };
}
