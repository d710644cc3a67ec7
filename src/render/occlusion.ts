import occlusionBlur from "../../shaders/passes/occlusion-blur.glsl";
import findOcclusion from "../../shaders/passes/occlusion.glsl";
import type { Groups } from "./environment";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { createScreenShader } from "./gpu/screen-shader";
import { Target } from "./gpu/target";
import { float, sampler } from "./gpu/uniforms";
import type { Variant } from "./gpu/variant";
import { createPass, type Pass } from "./pass";

export function createOcclusionInputs() {
  return { occlusionMap: sampler(), hasOcclusion: float() };
}

/** Finds the shade in crevices and round whatever stands on the ground. It runs before the sea is drawn. */
export function createOcclusionPass(
  gpu: Gpu,
  {
    occlusion,
    scene,
    view,
    water,
    lens,
  }: Groups<"occlusion" | "scene" | "view" | "water" | "lens">,
): Pass {
  return createPass(gpu, "occlusion", () => {
    const [found, blurred] = [0, 1].map(() => new Target(gpu, { precision: "half-float" }));
    // Distances that are packed into bytes are too coarse to show relief.
    const isNeeded = ({ budget }: Variant) => budget.occlusionScale > 0 && gpu.hasFloatTargets;
    const find = createScreenShader(gpu, findOcclusion, [scene, view, water, lens], { isNeeded });
    const own = { occlusionMap: sampler(found.texture) };
    const blur = createScreenShader(gpu, occlusionBlur, [own], { isNeeded });
    occlusion.occlusionMap.texture = blurred.texture;

    function draw({ variant, budget, view, width, height }: Frame): void {
      const isDrawn = isNeeded(variant) && !view.optics.parallel;
      occlusion.hasOcclusion.set(Number(isDrawn));
      if (!isDrawn) return;
      found.resize(width * budget.occlusionScale, height * budget.occlusionScale);
      blurred.resize(found.width, found.height);
      found.fill(find);
      blurred.fill(blur);
    }
    return { draw };
  });
}
