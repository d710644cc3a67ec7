import type { Material } from "../kit/glb";
import { tilingCells } from "../kit/noise";
import { grey, normalMap, paint } from "../kit/paint";
import { lerp, smoothstep } from "../kit/vector";
import type { Vec2 } from "../kit/vector";

export interface SkinOptions {
  size: number;
  /** How many span the tile. */
  cells: number | Vec2;
  /** In tile widths: positive for warts and cups, negative for pores. */
  relief: number;
  /** The sRGB grey of the lowest parts; the highest are white. */
  shade: number;
}

/** A grey, tiling skin of bumps or pores, for vertex colours to tint. */
export function polypSkin(name: string, { size, cells, relief, shade }: SkinOptions): Material {
  const bump = (u: number, v: number) => {
    const { nearest, id } = tilingCells(u, v, cells, 3);
    return smoothstep(relief > 0 ? 0.75 : 0.25 + 0.35 * id, 0.05, nearest);
  };
  const texture = paint(size, (u, v) =>
    grey(lerp(shade, 1, relief > 0 ? bump(u, v) : 1 - bump(u, v))),
  );
  const normalTexture = normalMap(size, (u, v) => relief * bump(u, v));
  return { name, texture, normalTexture: { ...normalTexture, quality: 70 }, roughness: 0.85 };
}
