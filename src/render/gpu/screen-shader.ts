import screenVertex from "../../../shaders/passes/screen.vertex.glsl";
import { flatShapeOf } from "../instancing/shapes";
import { drawState } from "./draw-state";
import { createDrawable, type Drawable, type DrawableOptions } from "./drawable";
import type { GlslFile } from "./glsl";
import type { Gpu } from "./gpu";
import { Material } from "./material";
import type { Inputs } from "./uniforms";

const SCREEN_TRIANGLE = flatShapeOf([-1, -1, 3, -1, -1, 3], [0, 1, 2]);
const REPLACING = drawState({ cull: "none", depth: "off" });
export const ADDING = drawState({ cull: "none", depth: "off", colour: "add" });

/** A pixel shader that runs over the whole of whatever target is bound. */
export function createScreenShader(
  gpu: Gpu,
  fragment: GlslFile,
  inputs: readonly Inputs[],
  options: Pick<DrawableOptions, "defines" | "isNeeded" | "state"> & { vertex?: GlslFile } = {},
): Drawable {
  const material = Material.fromFiles(options.vertex ?? screenVertex, fragment, inputs);
  return createDrawable(gpu, SCREEN_TRIANGLE, { state: REPLACING, ...options, material });
}
