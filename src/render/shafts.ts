import shaftBlur from "../../shaders/passes/shaft-blur.glsl";
import marchShafts from "../../shaders/passes/shafts.glsl";
import type { Groups } from "./environment";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { createScreenShader } from "./gpu/screen-shader";
import { Target } from "./gpu/target";
import { float, sampler } from "./gpu/uniforms";
import { createPass, type Pass } from "./pass";

const STRENGTH = 0.18;

export function createShaftInputs() {
  return { shaftMap: sampler(), shaftStrength: float() };
}

/** Marches through the water for beams of sunlight and the halos round lamps. */
export function createShaftPass(
  gpu: Gpu,
  groups: Groups<
    | "shafts"
    | "scene"
    | "view"
    | "daylight"
    | "water"
    | "ripples"
    | "lamps"
    | "skylight"
    | "shadowMaps"
    | "ball"
  >,
): Pass {
  return createPass(gpu, "shafts", () => {
    const { shafts, scene, view, daylight, water, ripples, lamps, skylight, shadowMaps } = groups;
    const [marched, blurred] = [0, 1].map(() => new Target(gpu, { precision: "half-float" }));
    const march = createScreenShader(gpu, marchShafts, [
      shafts,
      scene,
      view,
      daylight,
      water,
      ripples,
      lamps,
      skylight,
      shadowMaps,
      groups.ball,
    ]);
    const blur = createScreenShader(gpu, shaftBlur, [{ shaftMap: sampler(marched.texture) }]);
    shafts.shaftMap.texture = blurred.texture;

    function draw({ settings, view, budget, width, height, daylight }: Frame): void {
      const hasShafts = settings.shafts && settings.water && view.medium !== "air";
      shafts.shaftStrength.set(hasShafts ? STRENGTH * Math.sqrt(daylight.lightInAir[1]) : 0);
      if (!hasShafts) return;
      marched.resize(width * budget.shaftScale, height * budget.shaftScale);
      blurred.resize(marched.width, marched.height);
      marched.fill(march);
      blurred.fill(blur);
    }
    return { draw };
  });
}
