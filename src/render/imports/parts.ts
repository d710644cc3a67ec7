import type { Paint, Surface } from "../../imports/model";
import { createFinish, LEAF_TRANSLUCENCY } from "../assets/finish";
import type { Part } from "../assets/model";
import { drawState } from "../gpu/draw-state";
import { sampler, vec2, type Inputs } from "../gpu/uniforms";
import type { ModelKit } from "../materials/model-kit";
import type { ModelTextures } from "./textures";

/** An alpha from which a see-through paint hides all that is behind it. */
const SOLID_ALPHA = 0.99;
/** The cutoff for a paint that names none. */
const USUAL_CUTOFF = 0.4;

/** What draws a surface: parts that hide what is behind them, and parts that lie over it. */
export interface Layers {
  solid: Part[];
  seeThrough: Part[];
}

/** A surface as the game's own model material draws it. `skin` has the tables of one that moves. */
export function partsOf(
  surface: Surface,
  textures: ModelTextures,
  kit: ModelKit,
  skin?: Inputs,
): Layers {
  const { paint } = surface;
  const { opacity = 1, cutoff } = paint.cover ?? { cutoff: USUAL_CUTOFF };
  const isBlended = cutoff === undefined;
  const hasAlpha = paint.cutout && paint.colourMap !== undefined;
  const finishMap = textures.of(paint.finishMap, paint);
  const bumpMap = textures.normalsOf(paint);
  const common = {
    shape: shapeOf(surface),
    finish: createFinish(kit.table.gpu, {
      colourMap: textures.of(paint.colourMap, paint) ?? kit.white,
      bumpMap: bumpMap ?? kit.white,
      // The material multiplies its glow by the colour and divides it again, which black would spoil.
      colour: paint.colour.map((channel) => Math.max(channel, 0.01)),
      emissive: paint.glow,
      roughness: paint.roughness,
      metalness: paint.metalness,
      translucency: hasAlpha && paint.doubleSided ? LEAF_TRANSLUCENCY : 0,
    }),
    doubleSided: paint.doubleSided,
    inputs: {
      cover: vec2([opacity, cutoff ?? SOLID_ALPHA]),
      finishMap: sampler(finishMap),
      ...skin,
    },
  };
  const defines = {
    BUMPED: bumpMap !== undefined,
    FINISH_MAPPED: finishMap !== undefined,
    SKINNED: skin !== undefined,
    COVERED: true,
    OPAQUE: !paint.cutout,
  };

  // Back faces are drawn apart, with their normals turned, so that all of the light model sees them rightly.
  const sides = (layer: "solid" | "seeThrough") =>
    sidesOf(paint).map((cull): Part => {
      const isSolid = layer === "solid";
      const own = {
        BACK_FACES: cull === "front",
        CUTOUT: isSolid && paint.cutout,
        SEE_THROUGH: !isSolid,
      };
      const state = drawState(isSolid ? { cull } : { cull, depth: "test", colour: "over" });
      return { ...common, state, defines: { ...defines, ...own } };
    });
  // Where a see-through paint is opaque it is drawn as a solid too, so that it hides its own far side.
  return {
    solid: !isBlended || opacity >= SOLID_ALPHA ? sides("solid") : [],
    seeThrough: isBlended && (hasAlpha || opacity < SOLID_ALPHA) ? sides("seeThrough") : [],
  };
}

/** What to cull, for the far side and then the near. */
function sidesOf({ doubleSided }: Paint): ("front" | "back")[] {
  return doubleSided ? ["front", "back"] : ["back"];
}

function shapeOf({ positions, indices, normals, uvs, colours }: Surface): Part["shape"] {
  // The fourth channel is how much sky a vertex sees, which is not worked out for these models.
  const vertexCount = positions.length / 3;
  const color = new Float32Array(4 * vertexCount).fill(1);
  colours?.forEach((channel, at) => (color[at + Math.floor(at / 3)] = channel));
  return {
    attributes: { position: positions, normal: normals, color, uv: uvs },
    vertexCount,
    indices,
  };
}
