import type { SKRSContext2D } from "@napi-rs/canvas";
import { createRandom, tilingNoise } from "../kit/noise";
import type { Random } from "../kit/noise";
import { draw, paint, srgb } from "../kit/paint";
import type { Picture } from "../kit/paint";
import { clamp, GOLDEN_ANGLE, mix, scale, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { drawLeaf, LANCE, OVATE } from "../nature/foliage/leaf";
import type { LeafShape } from "../nature/foliage/leaf";
import { stampTiling } from "./plane";

const SIZE = 512;
const FALLEN_LEAVES = 2600;
const ROSETTES = 1900;
const SOIL = srgb("#4e482e");
const MOSS = srgb("#38562a");
const LITTER = ["#7a623a", "#66532f", "#8e7842", "#5c5a30"].map(srgb);
const OLD_LEAF = srgb("#38683a");
const YOUNG_LEAF = srgb("#8cac4c");

/** Leaves that spread from one point. `length` is in pixels. */
interface Rosette {
  shape: LeafShape;
  leaves: number;
  length: number;
  color: Vec3;
}

function drawRosette(
  context: SKRSContext2D,
  [u, v]: number[],
  { shape, leaves, length, color }: Rosette,
  random: Random,
): void {
  const spin = random.range(0, TAU);
  const shades = Array.from({ length: leaves }, () => scale(color, random.range(0.85, 1.15)));
  stampTiling(context, [u * SIZE, v * SIZE], 2 * length, () =>
    shades.forEach((shade, leaf) =>
      drawLeaf(context, shape, { at: [0, 0], angle: spin + leaf * GOLDEN_ANGLE, length }, shade),
    ),
  );
}

/** The forest floor: patches of low herbs and grass, with fallen leaves in the gaps between them. */
export function scrub(): Picture {
  const random = createRandom(21);
  const ground = paint(SIZE, (u, v) => mix(MOSS, SOIL, clamp(0.5 + tilingNoise(u, v, 8))));
  const picture = draw(ground, (context) => {
    for (let leaf = 0; leaf < FALLEN_LEAVES; leaf++) {
      const [length, color] = [random.range(10, 19), random.pick(LITTER)];
      const at = [random.next(), random.next()];
      drawRosette(context, at, { shape: OVATE, leaves: 1, length, color }, random);
    }
    for (let rosette = 0; rosette < ROSETTES; rosette++) {
      const [u, v] = [random.next(), random.next()];
      const vigour = tilingNoise(u, v, 7, { seed: 2 }) + random.range(-0.25, 0.25);
      if (vigour < -0.22) continue;
      const isGrass = tilingNoise(u, v, 5, { seed: 1 }) + random.range(-0.3, 0.3) > 0.2;
      const youth = 0.1 + 0.3 * vigour + (0.5 * rosette) / ROSETTES + random.range(-0.2, 0.25);
      const kind = isGrass ? { shape: LANCE, leaves: 9 } : { shape: OVATE, leaves: 6 };
      const color = mix(OLD_LEAF, YOUNG_LEAF, clamp(youth));
      drawRosette(context, [u, v], { ...kind, length: random.range(9, 17), color }, random);
    }
  });
  return { ...picture, quality: 25 };
}
