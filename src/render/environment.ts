import type { Library } from "./assets/library";
import { createHullInputs } from "./boat/boat";
import { createGlareInputs } from "./glare";
import type { Gpu } from "./gpu/gpu";
import { UniformBlock } from "./gpu/uniform-block";
import type { Inputs } from "./gpu/uniforms";
import { createLampInputs } from "./lamps";
import { createBallInputs } from "./life/ball-shade";
import { createOcclusionInputs } from "./occlusion";
import { createSkylightInputs } from "./scenery/skylights";
import { createLampShadowInputs } from "./shadows/lamp-map";
import { createShadowMapInputs } from "./shadows/maps";
import { createShadowMaskInputs } from "./shadows/mask";
import { createShaftInputs } from "./shafts";
import { createDaylightInputs } from "./sky/daylight-inputs";
import { createSkyMapInputs } from "./sky/sky-maps";
import { createSceneInputs } from "./solids";
import { createGroundInputs } from "./terrain/ground";
import { createMirrorInputs } from "./views/mirror";
import { createViewInputs } from "./views/view-inputs";
import { createBoilInputs } from "./wake/boils";
import { createWakeInputs } from "./wake/wake";
import { createLensInputs } from "./water/lens";
import { createWaterInputs } from "./water/optics";
import { createRippleInputs } from "./water/ripples";
import { createSurfInputs } from "./water/surf";
import { createWaveInputs } from "./water/wave-inputs";

/**
 * The uniforms that pass from one part of a frame to another, in groups. Each group is written by
 * the one module that defines it. A pass names the groups that it uses.
 */
export function createEnvironment(gpu: Gpu, textures: Library["textures"]) {
  const groups = {
    textures,
    view: createViewInputs(),
    daylight: createDaylightInputs(),
    water: createWaterInputs(),
    waves: createWaveInputs(),
    ground: createGroundInputs(),
    hull: createHullInputs(),
    boils: createBoilInputs(),
    surf: createSurfInputs(),
    lamps: createLampInputs(),
    skylight: createSkylightInputs(),
    ball: createBallInputs(),
    // These hold what a pass has drawn.
    ripples: createRippleInputs(),
    wake: createWakeInputs(),
    lens: createLensInputs(),
    skyMaps: createSkyMapInputs(),
    lampShadow: createLampShadowInputs(),
    shadowMaps: createShadowMapInputs(),
    shadowMask: createShadowMaskInputs(),
    mirror: createMirrorInputs(),
    scene: createSceneInputs(),
    occlusion: createOcclusionInputs(),
    glare: createGlareInputs(),
    shafts: createShaftInputs(),
  };
  new UniformBlock(gpu, "Environment", Object.values(groups));
  return groups;
}

export type Environment = ReturnType<typeof createEnvironment>;
export type Groups<Names extends keyof Environment> = Pick<Environment, Names>;

/** All that a surface in the sea or over it may read: it is never told which. */
export function surroundingsOf(environment: Environment): Inputs[] {
  const { textures, view, daylight, water, waves, ground, hull, boils, surf, lamps } = environment;
  const { skylight, ripples, wake, lens, lampShadow, shadowMaps, shadowMask } = environment;
  return [
    ...[textures, view, daylight, water, waves, ground, hull, boils, surf, lamps],
    ...[skylight, ripples, wake, lens, lampShadow, shadowMaps, shadowMask],
  ];
}
