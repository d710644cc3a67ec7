import paintModel from "../../../shaders/blocks/paint-model.glsl";
import paintVertex from "../../../shaders/blocks/paint-vertex.glsl";
import placeModel from "../../../shaders/blocks/place-model.glsl";
import textureModel from "../../../shaders/blocks/texture-model.glsl";
import thinJelly from "../../../shaders/blocks/thin-jelly.glsl";
import casterFragment from "../../../shaders/passes/shadow-caster.glsl";
import casterVertex from "../../../shaders/passes/shadow-caster.vertex.glsl";
import { createFinish } from "../assets/finish";
import { isStone, type Model, type Part } from "../assets/model";
import { drawState, SOLID, TWO_SIDED } from "../gpu/draw-state";
import type { Drawable } from "../gpu/drawable";
import { Geometry } from "../gpu/geometry";
import type { LazyTexture } from "../gpu/lazy";
import { Material } from "../gpu/material";
import type { Inputs } from "../gpu/uniforms";
import type { Variant } from "../gpu/variant";
import { Batch, instancedDrawable } from "../instancing/batch";
import type { InstanceTable } from "../instancing/instance-table";
import { MATRIX, POSE, type InstanceLayout } from "../instancing/instances";
import { UNDER_MASK } from "../quality";
import type { Outline } from "../shadows/outline";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  type Outputs,
  type Wires,
} from "./graph";
import { lightByPixel, lightByVertex, type Lighting } from "./light-model";

/** Metres of radius. The vertices of anything larger are too far apart to carry the light. */
const LARGEST_ROCK = 10;

/**
 * How large something shows, which decides how it is lit: `near`, or a near `rock`, whose vertices
 * are close and even, or near and `plain`, with no texture; the middle level of detail of a `large`
 * thing or of a `small` one, such as a coral; or `far`. What is `exact` is always lit at its pixels.
 */
export type Prominence = "exact" | "near" | "rock" | "plain" | "large" | "small" | "far";
export type Lightings = Record<Prominence, Lighting>;

/** A model that has a `shadow` mesh is a large one. */
export function prominenceOf(model: Model, level: number): Prominence {
  const isRock = isStone(model) && model.radius < LARGEST_ROCK;
  if (level === 0 && model.levels[0].every(({ isPlain }) => isPlain)) return "plain";
  if (level === 0) return isRock ? "rock" : "near";
  if (level > 1) return "far";
  return model.nodes.shadow ? "large" : "small";
}

const CASTING = {
  solid: drawState({ colour: "none" }),
  twoSided: drawState({ colour: "none", cull: "none" }),
};

/** Every model, be it fish, rock or boat, is drawn by one of a few materials with its own textures. */
export class ModelKit {
  private readonly materials: Record<Lighting, Material>;
  private readonly casting: Material;

  /** `inputs` is all that the light model and the shadow maps' casters read. */
  constructor(
    readonly table: InstanceTable,
    readonly inputs: readonly Inputs[],
    readonly white: LazyTexture,
  ) {
    const { gpu } = table;
    // This gives the shaders the layout of a part's block, and stands in for a bare outline's.
    const all = [...inputs, createFinish(gpu, { colourMap: white, bumpMap: white })];
    this.materials = {
      pixel: createMaterial(gpu, "model", all, wirePixelLit),
      dappled: createMaterial(gpu, "dappled model", all, () => wireVertexLit("dappled")),
      vertex: createMaterial(gpu, "vertex-lit model", all, () => wireVertexLit("vertex")),
    };
    this.casting = Material.fromFiles(casterVertex, casterFragment, all);
  }

  /** The batch that draws some parts of a model. */
  batchOf(
    parts: Part[],
    prominence: Prominence = "near",
    layout = MATRIX,
    inputs: Inputs[] = [],
  ): Batch {
    const material = ({ hasMask, budget }: Variant) =>
      this.materials[(hasMask ? UNDER_MASK : budget.lightings)[prominence]];
    const drawn = parts.map(({ shape, finish, defines, doubleSided, state, inputs: own = {} }) => ({
      shape,
      material,
      state: state ?? (doubleSided ? TWO_SIDED : SOLID),
      inputs: [...inputs, finish, own],
      defines,
      hasDepthPass: state?.depth !== "test",
    }));
    return Batch.of(this.table, drawn, layout);
  }

  /** What draws a batch of these parts into a shadow map, bending as they do. */
  castersOf(batch: Batch, parts: Part[], inputs: Inputs[] = []): Drawable[] {
    return parts.map((part, index) =>
      this.casterOf(batch.parts[index].geometry, part, batch.layout, [
        ...inputs,
        part.finish,
        part.inputs ?? {},
      ]),
    );
  }

  /** What draws an outline into a shadow map, in one call. */
  outlineCasterOf(outline: Outline, layout: InstanceLayout, inputs: Inputs[] = []): Drawable {
    const geometry = new Geometry(this.table.gpu, outline.shape, true);
    // An animal's motion is not the swaying of a plant.
    const { isAfloat = false, holes } = outline;
    const defines = { ANIMAL: layout === POSE, AFLOAT: isAfloat, CUTOUT: holes !== undefined };
    const own = holes ? [...inputs, { colourMap: holes }] : inputs;
    return this.casterOf(geometry, { ...outline, defines }, layout, own);
  }

  private casterOf(
    geometry: Geometry,
    { defines, doubleSided }: Pick<Part, "defines" | "doubleSided">,
    layout: InstanceLayout,
    inputs: Inputs[],
  ): Drawable {
    return instancedDrawable(this.table, layout, {
      geometry,
      material: this.casting,
      state: doubleSided ? CASTING.twoSided : CASTING.solid,
      inputs,
      defines,
      isNeeded: ({ shadows }) => shadows === "maps",
    });
  }
}

function placeVertex(): Wires {
  return perVertex(placeModel, {
    ...instance(),
    point: attribute("position"),
    facing: attribute("normal"),
    finReach: attribute("uv2"),
    bakedColour: attribute("color"),
  });
}

function wireVertexLit(lighting: Exclude<Lighting, "pixel">): Outputs {
  const vertex = placeVertex();
  const { worldPlace: place, worldNormal: facing, vertexColour } = vertex;
  const paint = perVertex(paintVertex, { place, facing, vertexColour, uvPoint: attribute("uv") });
  const texture = (lit: Wires) => perPixel(textureModel, { ...vertex, ...paint, ...lit }).pixel;
  return lightByVertex(lighting, vertex, paint, texture);
}

function wirePixelLit(): Outputs {
  const vertex = placeVertex();
  const { worldPlace: place, worldNormal: facing, vertexColour } = vertex;
  const paint = perPixel(paintModel, { ...vertex, place, facing, at: attribute("uv") });
  const thinned = perPixel(thinJelly, {
    painted: paint.albedo,
    evenGlow: paint.emission,
    vertexColour,
  });
  return lightByPixel(vertex, { ...paint, ...thinned });
}
