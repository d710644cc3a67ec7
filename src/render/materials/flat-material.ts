import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial";
import paintFlat from "../../../shaders/blocks/paint-flat.glsl";
import placeRigid from "../../../shaders/blocks/place-rigid.glsl";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
  type Wire,
} from "./graph";

/** Where a vertex is, for an instance that does not bend. */
export function rigidPlace(stage: Stage): Wire {
  return perVertex(stage, placeRigid, { ...instanceMatrix(), point: attribute("position") })
    .worldPlace;
}

/** One unlit colour on both faces: for masks, for depth alone, and for showing how things work. */
export function createFlatMaterial(
  stage: Stage,
  name: string,
  clipPlace = toClip(stage, rigidPlace(stage)),
): NodeMaterial {
  const material = createMaterial(stage, name, clipPlace, perPixel(stage, paintFlat).pixel);
  material.backFaceCulling = false;
  return material;
}

export function flatColour(...rgba: [number, number, number, number]): ShaderInputs {
  return { uniforms: { flatColour: rgba }, defines: {} };
}
