import { quoted } from "../../imports/limits";
import type { Paint, Picture, Warn } from "../../imports/model";
import type { Gpu } from "../gpu/gpu";
import type { LazyTexture } from "../gpu/lazy";
import { createImageTexture, decodeImage, type DecodedImage } from "../gpu/textures";

/** Pixels each way, which every WebGL2 device can hold. Larger pictures are scaled down. */
const LONGEST_SIDE = 2048;

/** The textures of one model. */
export class ModelTextures {
  private readonly images = new Map<Picture, DecodedImage | undefined>();
  private readonly textures = new Map<string, LazyTexture>();

  constructor(
    private readonly gpu: Gpu,
    private readonly warn: Warn,
  ) {}

  /** Decodes those of a paint's pictures that it has not yet seen. */
  async decode({ colourMap, normalMap }: Paint): Promise<void> {
    for (const picture of [colourMap, normalMap]) {
      if (picture && !this.images.has(picture)) this.images.set(picture, await this.read(picture));
    }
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
