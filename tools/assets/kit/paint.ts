import { createCanvas } from "@napi-rs/canvas";
import type { SKRSContext2D } from "@napi-rs/canvas";
import sharp from "sharp";
import { clamp, normalize, scale } from "./vector";
import type { Vec2, Vec3 } from "./vector";

/** RGBA bytes, top row first. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8ClampedArray;
  /** WebP quality, 1 to 100. */
  quality?: number | "lossless";
}

/** Red, green, blue and perhaps alpha, each 0 to 1. */
export type Texel = Vec3 | [number, number, number, number];
/** Pixels along a square's side, or width and height. */
export type Size = number | Vec2;

const DEFAULT_QUALITY = 85;

const dimensions = (size: Size): Vec2 => (typeof size === "number" ? [size, size] : size);

/** "#rrggbb" as sRGB in 0..1, for painting textures. */
export function srgb(hex: string): Vec3 {
  const channel = (start: number) => parseInt(hex.slice(start, start + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

export function toLinear([red, green, blue]: Vec3): Vec3 {
  const decode = (value: number) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return [decode(red), decode(green), decode(blue)];
}

/** "#rrggbb" as linear light, for vertex tints and material factors. */
export const linear = (hex: string): Vec3 => toLinear(srgb(hex));

export const grey = (level: number): Vec3 => [level, level, level];

/** An sRGB colour as the canvas API takes it. */
export const css = (color: Vec3): string => `rgb(${scale(color, 255).map(Math.round)})`;

/** Stores what `shade` gives at each pixel's centre, unconverted. v runs down the picture. */
export function paint(size: Size, shade: (u: number, v: number) => Texel): Picture {
  const [width, height] = dimensions(size);
  const pixels = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue, alpha = 1] = shade((x + 0.5) / width, (y + 0.5) / height);
      pixels.set([red * 255, green * 255, blue * 255, alpha * 255], (y * width + x) * 4);
    }
  }
  return { width, height, pixels };
}

/** Draws with the canvas API, in pixels, on a clear ground or over an existing picture. */
export function draw(ground: Size | Picture, strokes: (context: SKRSContext2D) => void): Picture {
  const isBlank = typeof ground === "number" || Array.isArray(ground);
  const [width, height] = isBlank ? dimensions(ground) : [ground.width, ground.height];
  const context = createCanvas(width, height).getContext("2d");
  if (!isBlank) {
    const image = context.createImageData(width, height);
    image.data.set(ground.pixels);
    context.putImageData(image, 0, 0);
  }
  strokes(context);
  return { width, height, pixels: context.getImageData(0, 0, width, height).data };
}

/**
 * A tiling tangent-space normal map in the glTF convention: red to the right, green up the picture.
 * Heights are in picture widths, so a 1 cm bump on a 2 m tile is 0.005.
 */
export function normalMap(size: Size, heightAt: (u: number, v: number) => number): Picture {
  const [width, height] = dimensions(size);
  const heights = Float32Array.from({ length: width * height }, (_, index) =>
    heightAt(((index % width) + 0.5) / width, (Math.floor(index / width) + 0.5) / height),
  );
  const at = (x: number, y: number) =>
    heights[((y + height) % height) * width + ((x + width) % width)];
  return paint(size, (u, v) => {
    const [x, y] = [Math.floor(u * width), Math.floor(v * height)];
    const riseToRight = ((at(x + 1, y) - at(x - 1, y)) * width) / 2;
    const riseUpward = ((at(x, y - 1) - at(x, y + 1)) * width) / 2;
    const normal = normalize([-riseToRight, -riseUpward, 1]);
    return [normal[0] / 2 + 0.5, normal[1] / 2 + 0.5, normal[2] / 2 + 0.5];
  });
}

/** The pixel under (u, v), held at the picture's edges. */
export function sample(picture: Picture, u: number, v: number): [number, number, number, number] {
  const { width, height, pixels } = picture;
  const x = clamp(Math.floor(u * width), 0, width - 1);
  const y = clamp(Math.floor(v * height), 0, height - 1);
  const channel = (offset: number) => pixels[(y * width + x) * 4 + offset] / 255;
  return [channel(0), channel(1), channel(2), channel(3)];
}

export function encodeWebp(picture: Picture): Promise<Uint8Array> {
  const { width, height, pixels, quality = DEFAULT_QUALITY } = picture;
  const options = quality === "lossless" ? { lossless: true } : { quality, smartSubsample: true };
  return sharp(pixels, { raw: { width, height, channels: 4 } })
    .webp(options)
    .toBuffer();
}
