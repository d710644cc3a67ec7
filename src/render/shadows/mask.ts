import type { SceneObjects } from "../scene-objects";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { Target } from "../gpu/target";
import { float, sampler } from "../gpu/uniforms";
import { createPass, type Pass } from "../pass";
import { createStencilFills } from "./volumes";

export function createShadowMaskInputs() {
  return { shadowMask: sampler(), shadowMaskFits: float() };
}

/**
 * Draws projected shadows or stencil volumes into a mask on the screen. Like the maps, it does not
 * darken the picture itself: it tells the light model where the sun is hidden.
 */
export function createShadowMaskPass(
  gpu: Gpu,
  { standIns, casters, drawSolids }: Pick<SceneObjects, "standIns" | "casters" | "drawSolids">,
  { shadowMask }: Groups<"shadowMask">,
): Pass {
  return createPass(gpu, "shadow mask", () => {
    const mask = new Target(gpu, { depth: true });
    const [markCounted, ...markHigherCounts] = createStencilFills(gpu);
    shadowMask.shadowMask.texture = mask.texture;

    function gather(frame: Frame): void {
      if (!frame.variant.hasMask) return;
      for (const list of casters) for (const caster of list) standIns.add(caster, frame);
    }

    function draw({ variant, settings, width, height }: Frame): void {
      if (!variant.hasMask && settings.compare === "none") mask.resize(1, 1);
      if (!variant.hasMask) return;
      mask.resize(width, height);
      mask.clear();
      if (variant.hasVolumes) {
        // The receivers' own materials, with their light compiled out, give exactly their depth.
        drawSolids(true);
        standIns.countVolumes();
        markCounted.draw();
        if (settings.inspect === "stencil") for (const mark of markHigherCounts) mark.draw();
      } else {
        standIns.drawFlattened();
      }
    }

    return { gather, draw };
  });
}
