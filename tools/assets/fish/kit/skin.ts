import { srgb, type Picture } from "../../kit/paint";
import { lerp, mix, scale, type Vec2, type Vec3 } from "../../kit/vector";
import { everywhere, type Mask } from "./masks";
import type { Bounds, Point } from "./outline";
import type { Hex } from "./species";

/** A rectangle of the texture, in texture coordinates, and the part of the drawing that it shows. */
export interface Panel {
  corner: Vec2;
  size: Vec2;
  shows: Bounds;
}

export interface Pixel {
  point: Point;
  colour: Vec3;
  opacity: number;
}

/** Coverage above which a pixel is wholly painted. */
const SOLID = 0.9;

export function uvOf({ corner, size, shows }: Panel, { x, y }: Point): Vec2 {
  return [
    corner[0] + (size[0] * (x - shows.left)) / (shows.right - shows.left),
    corner[1] + (size[1] * (shows.top - y)) / (shows.top - shows.bottom),
  ];
}

/** One panel of a texture, painted in the coordinates of the drawing. */
export class Skin {
  private readonly columns: number;
  private readonly pixels: Pixel[];
  private readonly texel: number;

  constructor(
    private readonly picture: Picture,
    private readonly panel: Panel,
    /** Covers the trunk and head, and not the fins. */
    readonly body: Mask = everywhere,
  ) {
    const { left, right, bottom, top } = panel.shows;
    const columns = panel.size[0] * picture.width;
    const rows = panel.size[1] * picture.height;
    this.columns = columns;
    this.texel = ((right - left) / columns + (top - bottom) / rows) / 2;
    this.pixels = Array.from({ length: columns * rows }, (_, index) => {
      const x = lerp(left, right, ((index % columns) + 0.5) / columns);
      const y = lerp(top, bottom, (Math.floor(index / columns) + 0.5) / rows);
      return { point: { x, y }, colour: [1, 1, 1], opacity: 1 };
    });
  }

  /** Lets `change` alter each pixel that a mask touches. */
  each(mask: Mask, change: (pixel: Pixel, coverage: number) => void): void {
    for (const pixel of this.pixels) {
      const coverage = mask(pixel.point, this.texel);
      if (coverage > 0) change(pixel, coverage);
    }
  }

  paint(colour: Hex, mask: Mask, strength = 1): void {
    const pigment = srgb(colour);
    this.each(mask, (pixel, coverage) => {
      pixel.colour = mix(pixel.colour, pigment, coverage * strength);
    });
  }

  /** Lightens by a positive amount and darkens by a negative one, keeping the pattern beneath. */
  emboss(amount: number, mask: Mask): void {
    this.each(mask, (pixel, coverage) => {
      pixel.colour = embossed(pixel.colour, amount * coverage);
    });
  }

  /** Writes the panel, its colours spread outward from `used` so that mipmaps stay true. */
  finish(used: Mask): void {
    const { pixels, columns, picture, panel } = this;
    const sources = pixels.map((pixel) =>
      used(pixel.point, this.texel) > SOLID ? pixel : undefined,
    );
    const queue = [...sources.keys()].filter((index) => sources[index]);
    for (const index of queue) {
      const column = index % columns;
      const beside = [column > 0 ? index - 1 : index, column < columns - 1 ? index + 1 : index];
      for (const next of [index - columns, index + columns, ...beside]) {
        if (!pixels[next] || sources[next]) continue;
        sources[next] = sources[index];
        queue.push(next);
      }
    }
    pixels.forEach((own, index) => {
      const { colour, opacity } = sources[index] ?? own;
      const x = panel.corner[0] * picture.width + (index % columns);
      const y = panel.corner[1] * picture.height + Math.floor(index / columns);
      picture.pixels.set([...scale(colour, 255), opacity * 255], (y * picture.width + x) * 4);
    });
  }
}

/** Shadows deepen a colour as well as darken it, or yellows would turn to mud. */
export function embossed(colour: Vec3, amount: number): Vec3 {
  if (amount > 0) return mix(scale(colour, 1 + amount / 2), [1, 1, 1], amount / 2);
  const [red, green, blue] = colour.map((value) => value * (1 + amount * (1.7 - value)));
  return [red, green, blue];
}

/** The colour at a place among stops, which are listed in rising order. */
export function gradient(stops: [number, Hex][]): (place: number) => Vec3 {
  const colours = stops.map(([, hex]) => srgb(hex));
  return (place) => {
    const next = stops.findIndex(([at]) => at > place);
    if (next <= 0) return colours[next === 0 ? 0 : colours.length - 1];
    const share = (place - stops[next - 1][0]) / (stops[next][0] - stops[next - 1][0]);
    return mix(colours[next - 1], colours[next], share);
  };
}
