import skyMap from "../../../shaders/passes/sky-map.glsl";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { createScreenShader } from "../gpu/screen-shader";
import { Target } from "../gpu/target";
import { sampler } from "../gpu/uniforms";
import { createPass, type Pass } from "../pass";
import { hasSurface } from "../water/sea";

/** Pixels along a side. What the sea mirrors is blurred in any case. */
const MIRRORED_SIZE = 96;

export function createSkyMapInputs() {
  return { mirroredSkyMap: sampler(), windowSkyMap: sampler() };
}

/** Works the sky out once for the sea, which would otherwise do so at every pixel. */
export function createSkyMapPass(
  gpu: Gpu,
  { skyMaps, view, daylight, textures }: Groups<"skyMaps" | "view" | "daylight" | "textures">,
): Pass {
  return createPass(gpu, "sky maps", () => {
    const [mirrored, window] = [0, 1].map(() => new Target(gpu, { precision: "ten-bit" }));
    const inputs = [view, daylight, textures];
    const paintMirrored = createScreenShader(gpu, skyMap, inputs);
    const paintWindow = createScreenShader(gpu, skyMap, inputs, { defines: { WINDOW: true } });
    skyMaps.mirroredSkyMap.texture = mirrored.texture;
    skyMaps.windowSkyMap.texture = window.texture;

    function draw(frame: Frame): void {
      if (!hasSurface(frame)) return;
      const { view, budget } = frame;
      mirrored.resize(MIRRORED_SIZE, MIRRORED_SIZE);
      window.resize(budget.windowMapSize, budget.windowMapSize);
      if (view.medium !== "water") mirrored.fill(paintMirrored);
      if (view.medium !== "air") window.fill(paintWindow);
    }
    return { draw };
  });
}
