import { horizontal } from "../kit/directions";
import type { Material, ModelNode } from "../kit/glb";
import { grid, merge, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, noise, tilingCells, tilingNoise } from "../kit/noise";
import { normalMap, paint, srgb } from "../kit/paint";
import { add, GOLDEN_ANGLE, lerp, mix, scale, smoothstep } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { levels } from "./levels";

const LEAVES = 12;
/** Those that make the outline, which are all that the farthest level keeps. */
const FAR_LEAVES = [0, 1, 2, 3, 4, 6, 8, 9];
const SIZE: Vec2 = [512, 256];
const HEART = srgb("#80543c");
const BODY = srgb("#cc9464");
const RIM = srgb("#f4e2bc");

/** Ribs run outward, crossed by faint growth lines. v runs from the stalk to the rim. */
function relief(u: number, v: number): number {
  const ribs = tilingNoise(u, v, [56, 5]) + 0.5 * tilingNoise(u, v, [70, 26], { seed: 1 });
  return ribs + 0.9 * tilingNoise(u, v, [3, 13], { seed: 2 });
}

/** Small warts, each with a polyp. */
const wartsAt = (u: number, v: number): number =>
  smoothstep(0.6, 0.1, tilingCells(u, v, [60, 34], 4).nearest);

function skin(): Material {
  const texture = paint(SIZE, (u, v) => {
    const mottle = 0.3 * tilingNoise(u, v, [6, 4], { seed: 3, octaves: 2 });
    const flesh = mix(HEART, BODY, smoothstep(0.1, 0.85, v + mottle));
    const body = scale(flesh, 0.95 + 0.09 * relief(u, v) + 0.16 * wartsAt(u, v));
    return mix(body, RIM, smoothstep(0.9, 0.98, v + 0.025 * relief(u, v)));
  });
  const normalTexture = normalMap(SIZE, (u, v) => 0.004 * relief(u, v) + 0.004 * wartsAt(u, v));
  return {
    name: "plate coral",
    texture: { ...texture, quality: 65 },
    normalTexture: { ...normalTexture, quality: 45 },
    roughness: 0.9,
    doubleSided: true,
  };
}

/** The outer leaves lie low and wide; the inner ones are smaller and steeper. */
function leaf(index: number, columns: number, rows: number): Mesh {
  const youth = index / (LEAVES - 1);
  const reach = lerp(0.56, 0.24, youth ** 1.25) * lerp(0.72, 1.15, hash(index));
  const isRuffled = columns > 4;
  const sweep = lerp(1.9, 2.7, youth ** 2);
  return grid(columns, rows, (u, share) => {
    const v = share ** 0.75;
    const heading = index * GOLDEN_ANGLE + (0.5 - u) * sweep;
    const outward = horizontal(heading);
    const rounded = isRuffled
      ? 1 - 0.45 * Math.abs(2 * u - 1) ** 4
      : 1.08 - 0.3 * Math.abs(2 * u - 1);
    const out = reach * v * rounded * (1 + 0.1 * v * noise(outward, 3.5, { seed: index }));
    const ruffle = isRuffled ? 0.055 * v ** 3 * noise(outward, 4.5, { seed: index + 20 }) : 0;
    const rise = out * lerp(0.16, 0.5, youth ** 1.5) * (1.2 - 0.3 * v) + 0.06 * v * (u - 0.5);
    const position = add(scale(outward, out), [
      0,
      -0.05 + 0.33 * youth * Math.min(1, 3 * v + (isRuffled ? 0 : 0.7)) + rise + ruffle,
      0,
    ]);
    return { position, uv: [1 - u, lerp(0.02, 0.98, v)] };
  });
}

/** Montipora: thin plates in a whorl, pale along the growing edge. */
export function plate(): ModelNode[] {
  const whorl = (columns: number, rows: number) =>
    merge(Array.from({ length: LEAVES }, (_, index) => leaf(index, columns, rows)));
  const far = merge(FAR_LEAVES.map((index) => weld(leaf(index, 3, 1))));
  return levels([whorl(22, 4), whorl(8, 2), far], { material: skin(), leastSky: 0.4 });
}
