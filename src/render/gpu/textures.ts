import "@babylonjs/core/Engines/Extensions/engine.dynamicTexture";
import "@babylonjs/core/Engines/Extensions/engine.rawTexture";
import { Constants } from "@babylonjs/core/Engines/constants";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import type { Gpu } from "./gpu";
import { Lazy, type LazyTexture } from "./lazy";

const { TEXTURE_CLAMP_ADDRESSMODE: CLAMP, TEXTURE_WRAP_ADDRESSMODE: REPEAT } = Constants;

export const WRAP_MODES = {
  repeat: REPEAT,
  clamp: CLAMP,
  mirror: Constants.TEXTURE_MIRROR_ADDRESSMODE,
};
export type Wrap = keyof typeof WRAP_MODES;

export function wrapped(texture: InternalTexture | null, across: Wrap, down = across): ThinTexture {
  const result = new ThinTexture(texture);
  result.wrapU = WRAP_MODES[across];
  result.wrapV = WRAP_MODES[down];
  result.anisotropicFilteringLevel = 1;
  return result;
}

/** For a texture with mips: whether it uses them, and how many samples it takes at a slant. */
export function setFiltering(texture: ThinTexture, usesMips: boolean, anisotropy: number): void {
  const mode = usesMips
    ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE
    : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
  texture.anisotropicFilteringLevel = anisotropy;
  if (texture.samplingMode !== mode) texture.updateSamplingMode(mode);
}

export interface Texels {
  values: Uint8Array | Uint16Array | Float32Array;
  width: number;
  height: number;
}

/** Two or four bytes, four half floats or four floats a texel, by the array. Floats are not filtered. */
export function createDataTexture(gpu: Gpu, texels: () => Texels): LazyTexture {
  return new Lazy(gpu, {
    create() {
      const { values, width, height } = texels();
      const isFloat = values instanceof Float32Array;
      const narrowType =
        values instanceof Uint8Array
          ? Constants.TEXTURETYPE_UNSIGNED_BYTE
          : Constants.TEXTURETYPE_HALF_FLOAT;
      const texture = gpu.engine.createRawTexture(
        values,
        width,
        height,
        values.length === 2 * width * height
          ? Constants.TEXTUREFORMAT_RG
          : Constants.TEXTUREFORMAT_RGBA,
        false,
        false,
        isFloat ? Constants.TEXTURE_NEAREST_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
        null,
        isFloat ? Constants.TEXTURETYPE_FLOAT : narrowType,
      );
      return wrapped(texture, "clamp");
    },
    destroy: (texture) => texture.dispose(),
  });
}

export function createWhiteTexture(gpu: Gpu): LazyTexture {
  return createDataTexture(gpu, () => ({
    values: new Uint8Array(4).fill(255),
    width: 1,
    height: 1,
  }));
}

/** An image's file, and the pixels that have been decoded from it and not yet uploaded. */
export interface DecodedImage {
  decode(): Promise<ImageBitmap>;
  bitmap: ImageBitmap | undefined;
}

/** Decodes it once, off the main thread, which also shows whether it can be decoded. */
export async function decodeImage(
  source: Blob | ImageData,
  options: ImageBitmapOptions = {},
): Promise<DecodedImage> {
  const decode = () =>
    createImageBitmap(source, {
      premultiplyAlpha: "none",
      colorSpaceConversion: "none",
      ...options,
    });
  return { decode, bitmap: await decode() };
}

/** With mips. As in glTF, v runs down the image. Its pixels are decoded again after a lost context. */
export function createImageTexture(
  gpu: Gpu,
  image: DecodedImage,
  [across, down]: readonly Wrap[] = ["repeat", "repeat"],
): LazyTexture {
  const { engine } = gpu;
  let isDecoding = false;
  let failure: unknown;
  return new Lazy(gpu, {
    load() {
      if (failure) throw failure;
      if (image.bitmap) return true;
      if (isDecoding) return false;
      isDecoding = true;
      image
        .decode()
        .then((bitmap) => (image.bitmap = bitmap))
        .catch((error) => (failure = error))
        .finally(() => (isDecoding = false));
      return false;
    },
    create() {
      const bitmap = image.bitmap!;
      const mode = Constants.TEXTURE_TRILINEAR_SAMPLINGMODE;
      const texture = engine.createDynamicTexture(bitmap.width, bitmap.height, true, mode);
      engine.updateDynamicTexture(texture, bitmap, false);
      bitmap.close();
      image.bitmap = undefined;
      return wrapped(texture, across, down);
    },
    destroy: (texture) => texture.dispose(),
  });
}
