import { beam } from "../kit/beam";
import { mapVertices, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hashOfPoint, tilingNoise } from "../kit/noise";
import { grey, linear } from "../kit/paint";
import { lerp, smoothstep } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

/**
 * So that wood and its fittings can share a material, a picture is cut into strips along u: six of
 * planks and, from this v down, two of a pale pitted surface that takes any tint.
 */
export const PLAIN_V = 0.75;
export const PLANK_STRIPS = 6;
/** Metres of plank to one repeat of u. */
export const GRAIN_LENGTH = 1.6;

const STRIP_HEIGHT = PLAIN_V / PLANK_STRIPS;

/** The picture's surface, from 0 in cracks and seams to about 1 on the ridges of the grain. */
export function relief(u: number, v: number): number {
  if (v >= PLAIN_V) return 0.85 + 0.3 * tilingNoise(u, v, 24, { octaves: 3 });
  const seed = Math.floor(v / STRIP_HEIGHT);
  const across = (v / STRIP_HEIGHT) % 1;
  const wavy = v + 0.014 * tilingNoise(u, v, [4, 9], { seed });
  const fibres = tilingNoise(u, wavy, [4, 64], { seed, octaves: 2 });
  const crack = smoothstep(0.42, 0.66, tilingNoise(u, wavy, [2, 50], { seed: seed + 9 }));
  const blotch = tilingNoise(u, v, [4, 8], { seed: seed + 20 });
  const edge = smoothstep(0, 0.1, Math.min(across, 1 - across));
  return (0.78 + 0.36 * fibres + 0.16 * blotch - 0.5 * crack) * lerp(0.35, 1, edge);
}

/** The range of v that one plank covers. */
export function strip(index: number): Vec2 {
  const top = (index % PLANK_STRIPS) * STRIP_HEIGHT;
  return [top + 0.02 * STRIP_HEIGHT, top + 0.98 * STRIP_HEIGHT];
}

/** A sawn board, whose grain and shade are picked by where it starts. */
export function board(path: Vec3[], width: number, depth: number, up?: Vec3): Mesh {
  const band = strip(Math.floor(PLANK_STRIPS * hashOfPoint(path[0])));
  const sawn = beam(path, { width, depth, up, band, repeat: GRAIN_LENGTH });
  return tint(sawn, grey(lerp(0.72, 1, hashOfPoint(path[0], 1))));
}

/** Lays the grain along a lathe or a tube, with `strips` planks round it. */
export function grained(mesh: Mesh, strips: number, lengthAt: (position: Vec3) => number): Mesh {
  return mapVertices(mesh, ({ position, uv }) => ({
    uv: [lengthAt(position) / GRAIN_LENGTH, lerp(0.005, strips * STRIP_HEIGHT - 0.005, uv[0])],
  }));
}

/** Moves a mesh onto the picture's plain part, and colours it. */
export function plain(mesh: Mesh, hex: string): Mesh {
  const mapped = mapVertices(mesh, ({ position: [x, y, z] }) => ({
    uv: [0.8 * x + 0.5 * z + 0.1 * y, 0.875 + 0.11 * Math.sin(5 * y - 3 * z + x)],
  }));
  return tint(mapped, linear(hex));
}
