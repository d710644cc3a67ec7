import { Constants } from "@babylonjs/core/Engines/constants";
import { Texture } from "@babylonjs/core/Materials/Textures/texture";
import type { Budget } from "../quality";
import type { Library } from "./library";

export function mipModeOf(blendsMips: boolean): number {
  return blendsMips
    ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE
    : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
}

/** Gives the library's textures the filtering that a budget allows. */
export function createFiltering({ models, textures }: Library) {
  const { sandMap, sandBumpMap, scrubMap, foamMap, cloudMap } = textures;
  const ofGround = [sandMap, sandBumpMap, scrubMap, foamMap, cloudMap];
  const ofModels = Object.values(models)
    .flatMap(({ nodes }) => Object.values(nodes))
    .flatMap((node) => node?.parts ?? [])
    .flatMap(({ inputs: { uniforms } }) => [uniforms.colourMap, uniforms.bumpMap]);
  const all = new Set([...Object.values(textures), ...ofModels]);
  let present: Budget | undefined;

  return function filter(budget: Budget): void {
    if (budget === present) return;
    present = budget;
    const { ground, models } = budget.blendsMips;
    for (const texture of all) {
      if (!(texture instanceof Texture)) continue;
      texture.updateSamplingMode(mipModeOf(ofGround.includes(texture) ? ground : models));
    }
    // Only the sand is seen at such a slant, and over so much of the picture, as to be worth it.
    sandBumpMap.anisotropicFilteringLevel = budget.anisotropy;
  };
}
