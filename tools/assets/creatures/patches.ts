import { mapVertices } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { paint } from "../kit/paint";
import type { Picture, Size, Texel } from "../kit/paint";
import { clamp, lerp } from "../kit/vector";

/** A rectangle of a creature's one texture, and the paint over its own u and v in 0..1. */
export interface Patch {
  area: [left: number, top: number, right: number, bottom: number];
  shade(u: number, v: number): Texel;
}

/** The share of the texture left round each patch, so that filtering does not mix neighbours. */
const GUTTER = 0.012;

/** Moves a mesh's UVs from 0..1 into a patch. */
export function wearing(mesh: Mesh, { area: [left, top, right, bottom] }: Patch): Mesh {
  return mapVertices(mesh, ({ uv: [u, v] }) => ({
    uv: [lerp(left + GUTTER, right - GUTTER, u), lerp(top + GUTTER, bottom - GUTTER, v)],
  }));
}

/** Paints patches that together cover the texture. */
export function paintPatches(size: Size, patches: Patch[]): Picture {
  const within = (from: number, to: number, value: number) =>
    clamp((value - from - GUTTER) / (to - from - 2 * GUTTER));
  return paint(size, (u, v) => {
    const patch = patches.find(
      ({ area: [left, top, right, bottom] }) => u >= left && u < right && v >= top && v < bottom,
    );
    if (!patch) throw new Error(`No patch covers the texture at ${u}, ${v}.`);
    const [left, top, right, bottom] = patch.area;
    return patch.shade(within(left, right, u), within(top, bottom, v));
  });
}
