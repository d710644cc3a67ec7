import paintSection from "../../../shaders/blocks/paint-section.glsl";
import type { Frame } from "../frame";
import { createDrawable } from "../gpu/drawable";
import type { Gpu } from "../gpu/gpu";
import type { Inputs } from "../gpu/uniforms";
import { screenTriangle } from "../instancing/shapes";
import { backdrop, createMaterial, perPixel } from "../materials/graph";

/** Closes the ground where the lens of a parallel view cuts it open. */
export function createSection(gpu: Gpu, inputs: Inputs[]) {
  const material = createMaterial(gpu, "section", inputs, () => ({
    clipPlace: backdrop(),
    pixel: perPixel(paintSection).pixel,
  }));
  const face = createDrawable(gpu, screenTriangle(-1), { material });

  return function drawSection({ view, settings }: Frame): void {
    if (view.optics.parallel && settings.land) face.draw();
  };
}
