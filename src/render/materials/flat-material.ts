import paintFlat from "../../../shaders/blocks/paint-flat.glsl";
import placeRigid from "../../../shaders/blocks/place-rigid.glsl";
import type { Gpu } from "../gpu/gpu";
import type { Material } from "../gpu/material";
import { vec4, type Inputs } from "../gpu/uniforms";
import { attribute, createMaterial, instance, perPixel, perVertex, type Wire } from "./graph";

/** Where a vertex is, for an instance that does not bend. */
export function rigidPlace(): Wire {
  return perVertex(placeRigid, { ...instance(), point: attribute("position") }).worldPlace;
}

/** One unlit colour: for masks, for depth alone, and for showing how things work. */
export function createFlatMaterial(
  gpu: Gpu,
  name: string,
  inputs: readonly Inputs[],
  clipPlace: () => Wire,
): Material {
  return createMaterial(gpu, name, [...inputs, flatColour(0, 0, 0, 0)], () => ({
    clipPlace: clipPlace(),
    pixel: perPixel(paintFlat).pixel,
  }));
}

export function flatColour(...rgba: [number, number, number, number]): Inputs {
  return { flatColour: vec4(rgba) };
}
