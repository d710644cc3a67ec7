import { quoted } from "../../imports/limits";
import type { Paint, Picture, Warn } from "../../imports/model";
import type { Gpu } from "../gpu/gpu";
import type { LazyTexture } from "../gpu/lazy";
import { createImageTexture, decodeImage, type DecodedImage } from "../gpu/textures";

/** Pixels each way, which every WebGL2 device can hold. Larger pictures are scaled down. */
const LONGEST_SIDE = 2048;

/** Of 255. A flat normal map has 127. */
const LEAST_BLUENESS = 40;

/** The textures of one model. */
export class ModelTextures {
  private readonly images = new Map<Picture, DecodedImage | undefined>();
  private readonly heightMaps = new Set<Picture>();
  private readonly textures = new Map<string, LazyTexture>();

  constructor(
    private readonly gpu: Gpu,
    private readonly warn: Warn,
  ) {}

  /** Decodes those of a paint's pictures that it has not yet seen. */
  async decode({ colourMap, normalMap, finishMap, mayBeHeights }: Paint): Promise<void> {
    for (const picture of [colourMap, normalMap, finishMap]) {
      if (picture && !this.images.has(picture)) this.images.set(picture, await this.read(picture));
    }
    const bitmap = normalMap && mayBeHeights && this.images.get(normalMap)?.bitmap;
    if (!bitmap || this.heightMaps.has(normalMap) || holdsNormals(bitmap)) return;
    this.heightMaps.add(normalMap);
    this.warn(
      `The bump map ${quoted(normalMap.name)} holds heights and not normals, and is left out.`,
    );
  }

  normalsOf(paint: Paint): LazyTexture | undefined {
    const { normalMap } = paint;
    return normalMap && !this.heightMaps.has(normalMap) ? this.of(normalMap, paint) : undefined;
  }

  /** Undefined where there is no picture, or the browser could not decode it. */
  of(picture: Picture | undefined, { wrap }: Paint): LazyTexture | undefined {
    const image = picture && this.images.get(picture);
    if (!image) return undefined;
    const key = [[...this.images.keys()].indexOf(picture), ...wrap].join();
    if (!this.textures.has(key)) this.textures.set(key, createImageTexture(this.gpu, image, wrap));
    return this.textures.get(key);
  }

  private async read(picture: Picture): Promise<DecodedImage | undefined> {
    const { width, height } = picture;
    const source =
      "pixels" in picture
        ? new ImageData(picture.pixels, width, height)
        : new Blob([picture.file], { type: picture.type });
    try {
      return await decodeImage(source, {
        resizeWidth: Math.min(width, LONGEST_SIDE),
        resizeHeight: Math.min(height, LONGEST_SIDE),
        resizeQuality: "high",
      });
    } catch {
      this.warn(`The texture ${quoted(picture.name)} is damaged.`);
      return undefined;
    }
  }
}

/** A normal map is mostly a pale blue, which stands for no tilt. A map of heights is grey. */
function holdsNormals(bitmap: ImageBitmap): boolean {
  const side = 8;
  const context = new OffscreenCanvas(side, side).getContext("2d")!;
  context.drawImage(bitmap, 0, 0, side, side);
  const { data } = context.getImageData(0, 0, side, side);
  let blueness = 0;
  for (let at = 0; at < data.length; at += 4)
    blueness += data[at + 2] - (data[at] + data[at + 1]) / 2;
  return blueness / side ** 2 > LEAST_BLUENESS;
}
