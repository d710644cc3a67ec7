import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial";
import paintModel from "../../../shaders/blocks/paint-model.glsl";
import placeModel from "../../../shaders/blocks/place-model.glsl";
import thinJelly from "../../../shaders/blocks/thin-jelly.glsl";
import type { Part } from "../assets/model";
import { Batch } from "../instancing/batch";
import type { Stage } from "../stage";
import { attribute, instanceMatrix, perPixel, perVertex } from "./graph";
import { createLitMaterial } from "./light-model";

/** Makes the batch that draws some parts of a model. */
export type ModelBatcher = (parts: Part[]) => Batch;

/** Every model, be it fish, rock or boat, is drawn by one of two materials with its own textures. */
export function createModelBatcher(stage: Stage): ModelBatcher {
  const oneSided = createModelMaterial(stage);
  const twoSided = createModelMaterial(stage);
  twoSided.backFaceCulling = false;
  return (parts) =>
    new Batch(
      stage,
      parts.map(({ shape, inputs, doubleSided }) => ({
        shape,
        inputs,
        material: doubleSided ? twoSided : oneSided,
      })),
    );
}

function createModelMaterial(stage: Stage): NodeMaterial {
  const vertex = perVertex(stage, placeModel, {
    ...instanceMatrix(),
    point: attribute("position"),
    facing: attribute("normal"),
    finReach: attribute("uv2"),
    motion: attribute("motion"),
    bakedColour: attribute("color"),
    instanceTint: attribute("tint"),
  });
  const paint = perPixel(stage, paintModel, {
    place: vertex.worldPlace,
    facing: vertex.worldNormal,
    at: attribute("uv"),
    vertexColour: vertex.vertexColour,
  });
  const thinned = perPixel(stage, thinJelly, {
    painted: paint.albedo,
    evenGlow: paint.emission,
    vertexColour: vertex.vertexColour,
  });
  return createLitMaterial(stage, "model", vertex, { ...paint, ...thinned });
}
