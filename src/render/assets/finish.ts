import type { LazyTexture } from "../gpu/lazy";
import { float, sampler, vec3, vec4 } from "../gpu/uniforms";

/** The share of light that shines through anything thin enough to be drawn with two sides. */
export const LEAF_TRANSLUCENCY = 0.45;

export interface FinishOptions {
  colourMap: LazyTexture;
  bumpMap: LazyTexture;
  colour: ArrayLike<number>;
  emissive: ArrayLike<number>;
  roughness: number;
  metalness: number;
  translucency: number;
  /** Repeats of the textures in a metre, if they are mapped from the three axes. */
  triplanarRepeats: number;
}

/** What `paint-model.glsl` needs to paint one part of a model. */
export function createFinish(options: FinishOptions) {
  const { roughness, metalness, translucency, triplanarRepeats } = options;
  return {
    colourMap: sampler(options.colourMap),
    bumpMap: sampler(options.bumpMap),
    baseColour: vec3(options.colour),
    emissiveColour: vec3(options.emissive),
    glow: float(1),
    fluorescent: float(0),
    finish: vec4([roughness, metalness, translucency, triplanarRepeats]),
  };
}

export type Finish = ReturnType<typeof createFinish>;
