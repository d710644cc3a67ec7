import lensDepth from "../../../shaders/passes/lens-depth.glsl";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { createScreenShader } from "../gpu/screen-shader";
import { Target } from "../gpu/target";
import { sampler } from "../gpu/uniforms";
import { createPass, type Pass } from "../pass";

const MAP_SIZE = { width: 64, height: 48 };

export function createLensInputs() {
  return { lensMap: sampler() };
}

/** Draws the map that tells every shader, pixel by pixel, which side of the waterline it is on. */
export function createLensPass(
  gpu: Gpu,
  groups: Groups<"lens" | "view" | "water" | "waves" | "ground" | "ripples" | "wake" | "surf">,
): Pass {
  return createPass(gpu, "lens", () => {
    const { lens, view, water, waves, ground, ripples, wake } = groups;
    const target = new Target(gpu, { precision: "ten-bit" });
    const measureDepth = createScreenShader(gpu, lensDepth, [
      view,
      water,
      waves,
      ground,
      ripples,
      wake,
      groups.surf,
    ]);
    lens.lensMap.texture = target.texture;

    function draw(frame: Frame): void {
      if (frame.view.medium !== "both") return;
      target.resize(MAP_SIZE.width, MAP_SIZE.height);
      target.fill(measureDepth);
    }
    return { draw };
  });
}
