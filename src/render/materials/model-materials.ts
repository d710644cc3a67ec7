import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial";
import paintModel from "../../../shaders/blocks/paint-model.glsl";
import paintVertex from "../../../shaders/blocks/paint-vertex.glsl";
import placeModel from "../../../shaders/blocks/place-model.glsl";
import textureModel from "../../../shaders/blocks/texture-model.glsl";
import thinJelly from "../../../shaders/blocks/thin-jelly.glsl";
import { isStone, type Model, type Part } from "../assets/model";
import { Batch } from "../instancing/batch";
import { PackedBatch } from "../instancing/packed-batch";
import type { Stage } from "../stage";
import { attribute, instanceMatrix, perPixel, perVertex, type Wires } from "./graph";
import { createLitMaterial, createVertexLitMaterial, type Lighting } from "./light-model";

const MOST_PACKED_TRIANGLES = 48;
/** Metres of radius. The vertices of anything larger are too far apart to carry the light. */
const LARGEST_ROCK = 10;

/**
 * How large something shows, which decides how it is lit: `near`, or a near `rock`, whose vertices
 * are close and even, or near and `plain`, with no texture; the middle level of detail of a `large`
 * thing or of a `small` one, such as a coral; the `middle` distance of a ship; or `far`. What is
 * `exact` is always lit at its pixels.
 */
export type Prominence = "exact" | "near" | "rock" | "plain" | "large" | "middle" | "small" | "far";
export type Lightings = Record<Prominence, Lighting>;

/** A model that has a `shadow` mesh is a large one. */
export function prominenceOf(model: Model, level: number): Prominence {
  const isRock = isStone(model) && model.radius < LARGEST_ROCK;
  if (level === 0 && model.levels[0].every(({ isPlain }) => isPlain)) return "plain";
  if (level === 0) return isRock ? "rock" : "near";
  if (level > 1) return "far";
  return model.nodes.shadow ? "large" : "small";
}

/** Makes the batch that draws some parts of a model. */
export type ModelBatcher = (parts: Part[], prominence?: Prominence) => Batch;

/** Every model, be it fish, rock or boat, is drawn by one of a few materials with its own textures. */
export function createModelMaterials(stage: Stage) {
  const materials = new Map<string, NodeMaterial>();
  const members = new Map<Batch, { parts: Part[]; prominence: Prominence }>();
  let present: Lightings | undefined;
  stage.inputs.uniforms.fluorescent = 0;

  function materialOf({ doubleSided }: Part, lighting: Lighting): NodeMaterial {
    const key = `${lighting} ${doubleSided}`;
    let material = materials.get(key);
    if (!material) {
      material = lighting === "pixel" ? createPixelLit(stage) : createVertexLit(stage, lighting);
      material.backFaceCulling = !doubleSided;
      materials.set(key, material);
    }
    return material;
  }

  const batchOf: ModelBatcher = (parts, prominence = "near") => {
    const lighting = present?.[prominence] ?? "vertex";
    const drawn = parts.map((part) => ({ ...part, material: materialOf(part, lighting) }));
    const isTiny =
      prominence === "far" &&
      parts.length === 1 &&
      parts[0].shape.indices!.length <= 3 * MOST_PACKED_TRIANGLES;
    const batch = isTiny ? new PackedBatch(stage, drawn[0]) : new Batch(stage, drawn);
    members.set(batch, { parts, prominence });
    batch.meshes[0]?.onDisposeObservable.add(() => members.delete(batch));
    return batch;
  };

  function light(lightings: Lightings): void {
    if (lightings === present) return;
    present = lightings;
    for (const [{ meshes }, { parts, prominence }] of members) {
      meshes.forEach((mesh, at) => (mesh.material = materialOf(parts[at], lightings[prominence])));
    }
  }

  return { batchOf, light };
}

function placeVertex(stage: Stage): Wires {
  return perVertex(stage, placeModel, {
    ...instanceMatrix(),
    point: attribute("position"),
    facing: attribute("normal"),
    finReach: attribute("uv2"),
    motion: attribute("motion"),
    bakedColour: attribute("color"),
    instanceTint: attribute("tint"),
  });
}

function createVertexLit(stage: Stage, lighting: Exclude<Lighting, "pixel">): NodeMaterial {
  const vertex = placeVertex(stage);
  const { worldPlace: place, worldNormal: facing, vertexColour } = vertex;
  const uvPoint = attribute("uv");
  const paint = perVertex(stage, paintVertex, { place, facing, vertexColour, uvPoint });
  const texture = (lit: Wires) => perPixel(stage, textureModel, { ...paint, ...lit }).pixel;
  return createVertexLitMaterial(stage, lighting, vertex, paint, texture);
}

function createPixelLit(stage: Stage): NodeMaterial {
  const vertex = placeVertex(stage);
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
