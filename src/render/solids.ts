import { Color4 } from "@babylonjs/core/Maths/math.color";
import type { Ocean } from "../sim/ocean/ocean";
import type { SceneObjects } from "./scene-objects";
import type { Environment, Groups } from "./environment";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { Target } from "./gpu/target";
import { sampler } from "./gpu/uniforms";
import { createPass, type Pass } from "./pass";
import { createSky } from "./sky/sky";
import { createSection } from "./terrain/section";

/** As far away as `scene-target.glsl` can say. */
const FARTHEST = 60000;
/** About the colour of far water, as shares of the horizon's. */
const FAR_WATER = [0.12, 0.42, 0.55];

export function createSceneInputs() {
  return { sceneMap: sampler() };
}

/** It holds linear light, and in alpha the distance from the eye. */
export function createSceneTarget(gpu: Gpu, { sceneMap }: Environment["scene"]): Target {
  const target = new Target(gpu, { precision: "half-float", depth: true });
  sceneMap.texture = target.texture;
  return target;
}

/** Draws all that the sea's surface may show through itself: models, ground, then sky. */
export function createSolidsPass(
  gpu: Gpu,
  ocean: Ocean,
  target: Target,
  objects: Pick<SceneObjects, "drawSolids" | "drawContacts" | "drawInWater">,
  groups: Groups<"view" | "daylight" | "water" | "ground" | "textures" | "lens" | "shadowMask">,
): Pass {
  return createPass(gpu, "solids", () => {
    const { view, daylight, water, ground, textures, lens, shadowMask } = groups;
    const drawSection = createSection(gpu, [view, daylight, ground, textures, lens, water]);
    const drawSky = createSky(gpu, ocean, [view, daylight, water, textures, lens]);
    // No sky is drawn where the sea will cover it, so this shows in any pinhole between its slivers.
    const farWater = new Color4(0, 0, 0, FARTHEST);

    function draw(frame: Frame): void {
      const { horizon } = frame.daylight;
      farWater.r = horizon[0] * FAR_WATER[0];
      farWater.g = horizon[1] * FAR_WATER[1];
      farWater.b = horizon[2] * FAR_WATER[2];
      target.resize(frame.width, frame.height, frame.budget.samples);
      target.clear(farWater);
      drawSection(frame);
      // The mask fits only what was in the depth pass, as seen from the eye: not the sea or the mirror.
      shadowMask.shadowMaskFits.set(1);
      objects.drawSolids();
      shadowMask.shadowMaskFits.set(0);
      objects.drawContacts();
      drawSky(frame);
      if (frame.looksFromAir) objects.drawInWater();
    }
    return { draw };
  });
}
