import { aim, merge, tint, translate, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { tilingCells, tilingNoise } from "../kit/noise";
import type { Random } from "../kit/noise";
import { grey, srgb } from "../kit/paint";
import { turned } from "../kit/shapes";
import { add, clamp, lerp, mix, scale, smoothstep, steps } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

const TURF = [srgb("#66854a"), srgb("#adb562")];
const CRUSTS = [srgb("#dc929a"), srgb("#d9a648"), srgb("#a37fb0")];
const SHELL = srgb("#ece6d4");

/** A barnacle's cone, 0 to 1, with a pit at its top. They grow in drifts. */
export function barnacles(u: number, v: number): number {
  const drift = tilingNoise(u, v, 4, { seed: 5 });
  const { nearest, id } = tilingCells(u, v, 40, 6);
  return id < 2 * drift ? smoothstep(0.5, 0.3, nearest) * smoothstep(0, 0.16, nearest) : 0;
}

/** Paints the wreck's turf, crusts and barnacles over a colour. It tiles the unit square. */
export function fouled(bare: Vec3, [u, v]: Vec2): Vec3 {
  const speckle = tilingNoise(u, v, 36, { seed: 4, octaves: 2 });
  const turf = tilingNoise(u, v, 3, { seed: 7, octaves: 4 }) + 0.25 * speckle;
  const green = mix(TURF[0], TURF[1], clamp(0.45 + speckle));
  let color = mix(bare, green, 0.75 * smoothstep(0, 0.28, turf));
  for (const [index, crust] of CRUSTS.entries()) {
    const patch = tilingNoise(u, v, 4, { seed: 11 + index, octaves: 4 }) + 0.15 * speckle;
    color = mix(color, scale(crust, 0.92 + 0.25 * speckle), 0.75 * smoothstep(0.25, 0.4, patch));
  }
  return mix(color, SHELL, 0.75 * barnacles(u, v));
}

/** A clump of tube sponges, the tallest about `height` metres. */
export function sponges(root: Vec3, height: number, random: Random): Mesh {
  const pipes = steps(3).map((t) => {
    const tall = height * lerp(1, 0.45, t);
    const radii = [0.07, 0.15, 0.13, 0.085, 0].map((share) => share * lerp(height, tall, 0.5));
    const pipe = turned(radii, [-0.04, 0.6 * tall, tall, tall, 0.5 * tall], 6);
    const shaded = tint(pipe, ({ uv }) => grey([0.3, 0.75, 1, 0.6, 0.05][4 * uv[1]]));
    const angle = 5 * t + random.next();
    const splay: Vec3 = [0.4 * Math.cos(angle), 0, 0.4 * Math.sin(angle)];
    return translate(aim(weld(shaded), add(splay, [0, 1, 0])), scale(splay, 0.25 * height));
  });
  return translate(merge(pipes), root);
}
