import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import { Texture } from "@babylonjs/core/Materials/Textures/texture";
import { Scene } from "@babylonjs/core/scene";
import { DATA, requireModels, requireSoundData } from "../../sim/data/data";
import { PICKUP_MODELS } from "../../sim/expedition/plan";
import { SPECIES } from "../../sim/life/species";
import { SCENERY_MODELS } from "../../sim/scenery/scenery";
import type { Solid } from "../../sim/world";
import { download, MODEL_NAMES } from "./download";
import { loadModel, type Model } from "./model";

/** The textures that belong to no model, by the name of their sampler in the shaders. */
const TEXTURES = {
  sandMap: "sand",
  sandBumpMap: "sand-normal",
  rockMap: "rock",
  rockBumpMap: "rock-normal",
  scrubMap: "scrub",
  noiseMap: "noise",
  foamMap: "foam",
  cloudMap: "clouds",
};

/** Everything in `assets/` that the game draws, loaded into the scene that will draw it. */
export interface Library {
  engine: Engine;
  scene: Scene;
  models: Record<string, Model>;
  textures: Record<string, Texture>;
  /** The `collider` of each model that has one, for the simulation. */
  solids: Record<string, Solid>;
}

export async function loadLibrary(
  engine: Engine,
  onProgress: (fraction: number) => void,
): Promise<Library> {
  requireSoundData();
  requireModels(MODEL_NAMES);
  const scene = new Scene(engine);
  scene.detachControl();
  const white = RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, scene);
  // The loader's materials are read and thrown away, so their look-up table need not be made.
  scene.environmentBRDFTexture = white;
  const library: Library = { engine, scene, models: {}, textures: {}, solids: {} };
  const progress: number[] = [];

  async function load(file: string, read: (bytes: Uint8Array) => Promise<void>): Promise<void> {
    const slot = progress.push(0) - 1;
    try {
      const bytes = await download(file, (fraction) => {
        progress[slot] = fraction;
        onProgress(progress.reduce((sum, part) => sum + part) / progress.length);
      });
      await read(bytes);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${file} could not be loaded: ${reason}`, { cause });
    }
  }

  const { flocks, pods, whales, skyline } = DATA.scenery;
  const modelNames = new Set([
    "boat",
    ...SCENERY_MODELS,
    ...PICKUP_MODELS,
    ...[...SPECIES, ...flocks, ...pods, ...whales, ...skyline].map(({ model }) => model),
  ]);
  await Promise.all([
    ...[...modelNames].map((name) =>
      load(`models/${name}.glb`, async (bytes) => {
        library.models[name] = await loadModel(scene, bytes, white);
        const solid = library.models[name].nodes.collider?.solid;
        if (solid) library.solids[name] = solid;
      }),
    ),
    ...Object.entries(TEXTURES).map(([sampler, file]) =>
      load(`textures/${file}.webp`, async (bytes) => {
        library.textures[sampler] = await decodeTexture(scene, file, bytes);
      }),
    ),
  ]);
  for (const texture of scene.textures) texture.anisotropicFilteringLevel = 1;
  library.textures.cloudMap.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
  return library;
}

/** As in glTF, v runs down the image. */
function decodeTexture(scene: Scene, name: string, buffer: Uint8Array): Promise<Texture> {
  return new Promise((resolve, reject) => {
    const texture: Texture = new Texture(`data:${name}`, scene, {
      buffer,
      mimeType: "image/webp",
      invertY: false,

      onLoad: () => resolve(texture),
      onError: () => reject(new Error("it is not an image that this browser can read")),
    });
  });
}
