import { Constants } from "@babylonjs/core/Engines/constants";
import { MaterialStencilState } from "@babylonjs/core/Materials/materialStencilState";
import placeVolume from "../../../shaders/blocks/place-volume.glsl";
import { floorAt, type Terrain } from "../../sim/terrain/terrain";
import { drawState, GLOWING } from "../gpu/draw-state";
import { createDrawable, type Drawable, type DrawableOptions } from "../gpu/drawable";
import { Geometry } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import { deriveShape, type ShapeSource } from "../gpu/shape-source";
import type { Variant } from "../gpu/variant";
import { Batch, instancedDrawable } from "../instancing/batch";
import { MATRIX, MOTION } from "../instancing/instances";
import { screenTriangle, solidOf } from "../instancing/shapes";
import { createFlatMaterial, flatColour } from "../materials/flat-material";
import { attribute, backdrop, instance, perVertex, toClip, type Wire } from "../materials/graph";
import type { ModelKit } from "../materials/model-kit";
import type { Caster } from "./caster";
import { volumeMeshOf } from "./volume-mesh";

// Stencil shadow volumes, counted by depth-fail so that they hold with the eye inside one.

/** Metres that a volume reaches below the ground under its caster, for ground that falls away. */
const UNDERREACH = 6;

function stencil(changes: Partial<MaterialStencilState>): MaterialStencilState {
  return Object.assign(new MaterialStencilState(), { enabled: true, ...changes });
}

/** Hidden back faces count up and hidden front faces count down: what is left over is inside. */
const COUNTING = drawState({
  cull: "none",
  depth: "test",
  colour: "none",
  stencil: stencil({
    opStencilDepthPass: Constants.KEEP,
    backOpStencilDepthPass: Constants.KEEP,
    opDepthFail: Constants.DECR_WRAP,
    backOpDepthFail: Constants.INCR_WRAP,
  }),
});
const WALLS = drawState({ ...GLOWING, cull: "none" });
const LINES = drawState({ ...WALLS, primitive: "lines" });

const usesVolumes = ({ hasVolumes }: Variant) => hasVolumes;
const showsVolumes = ({ shadows }: Variant) => shadows === "show-volumes";

export interface Volume {
  counted: Batch;
  /** Its walls and its silhouette, for the same instances. */
  shown: Drawable[];
}

/** Makes a function that gives a closed `shadow` mesh its volume. */
export function createVolumes({ table, inputs }: ModelKit) {
  const { gpu } = table;
  const material = createFlatMaterial(gpu, "shadow volume", inputs, wireVolume);

  return function volumeOf(mesh: ShapeSource): Volume {
    const volume = deriveShape([mesh], (shape) => volumeMeshOf(solidOf(shape)).volume);
    const edges = deriveShape([mesh], (shape) => volumeMeshOf(solidOf(shape)).edges);
    const geometry = new Geometry(gpu, volume, true);
    const drawable = (options: Partial<DrawableOptions>) =>
      instancedDrawable(table, MATRIX, { geometry, material, isNeeded: showsVolumes, ...options });
    return {
      counted: new Batch(table, [drawable({ state: COUNTING, isNeeded: usesVolumes })]),
      shown: [
        drawable({ state: WALLS, inputs: [flatColour(1, 0.55, 0.05, 0.06)] }),
        drawable({
          geometry: new Geometry(gpu, edges, false),
          state: LINES,
          inputs: [flatColour(3, 2.2, 0.3, 1)],
          defines: { SILHOUETTE: true },
        }),
      ],
    };
  };
}

export function addVolume(batch: Batch, { matrix, centre }: Caster, terrain: Terrain): void {
  const at = batch.addMatrix(matrix.m);
  batch.data[at + MOTION] = floorAt(terrain, centre.x, centre.z) - UNDERREACH;
}

/**
 * Each marks in the mask the pixels that the count has left inside at least so many volumes, from
 * one. Green says that there is shadow, and blue gives that number in eighths.
 */
export function createStencilFills(gpu: Gpu): Drawable[] {
  const material = createFlatMaterial(gpu, "volume fill", [], backdrop);
  return [1, 2, 3, 4].map((count) =>
    createDrawable(gpu, screenTriangle(), {
      material,
      state: drawState({
        cull: "none",
        depth: "always",
        stencil: stencil({ func: Constants.LEQUAL, backFunc: Constants.LEQUAL, funcRef: count }),
      }),
      inputs: [flatColour(0, 1, count / 8, 1)],
      isNeeded: usesVolumes,
    }),
  );
}

function wireVolume(): Wire {
  const { worldPlace } = perVertex(placeVolume, {
    ...instance(),
    point: attribute("position"),
    facing: attribute("normal"),
    middle: attribute("faceMiddle"),
    otherFacing: attribute("otherNormal"),
    otherMiddle: attribute("otherFaceMiddle"),
  });
  return toClip(worldPlace);
}
