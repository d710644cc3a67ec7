import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial";
import addSun from "../../../shaders/blocks/add-sun.glsl";
import dapple from "../../../shaders/blocks/dapple.glsl";
import fog from "../../../shaders/blocks/fog.glsl";
import fogVertex from "../../../shaders/blocks/fog-vertex.glsl";
import gatherFarLamps from "../../../shaders/blocks/gather-far-lamps.glsl";
import gatherFog from "../../../shaders/blocks/gather-fog.glsl";
import gatherLamps from "../../../shaders/blocks/gather-lamps.glsl";
import gatherLight from "../../../shaders/blocks/gather-light.glsl";
import light from "../../../shaders/blocks/light.glsl";
import measureRange from "../../../shaders/blocks/measure-range.glsl";
import multiply from "../../../shaders/blocks/multiply.glsl";
import shadowLookup from "../../../shaders/blocks/shadow-lookup.glsl";
import shineLamps from "../../../shaders/blocks/shine-lamps.glsl";
import sunVisibility from "../../../shaders/blocks/sun-visibility.glsl";
import type { Stage } from "../stage";
import { createMaterial, perPixel, perVertex, toClip, type Wire, type Wires } from "./graph";

/** Where the light model runs. `dappled` is at the vertices but for shadow and caustics. */
export type Lighting = "pixel" | "dappled" | "vertex";

/**
 * The one light model. A surface says where it is (`worldPlace`, `worldNormal`) and what it is
 * made of (`albedo`, `shadingNormal`, `surface`, `emission`); shadow, sun, caustics, lamps and
 * fog are added here, the same for all. What changes slowly is gathered at the vertices.
 */
export function createLitMaterial(
  stage: Stage,
  name: string,
  vertex: Wires,
  paint: Wires,
): NodeMaterial {
  const { worldPlace: place, worldNormal: facing } = vertex;
  const arriving = perVertex(stage, gatherLight, { place, facing });
  const between = perVertex(stage, gatherFog, { place });
  const { farLamps } = perVertex(stage, gatherFarLamps, { place, facing });
  const lamps = perPixel(stage, shineLamps, { ...paint, place, farLamps });
  const { range } = perPixel(stage, measureRange, { place });
  const lit = perPixel(stage, light, { ...paint, ...arriving, ...lamps, place });
  const { radiance } = perPixel(stage, addSun, {
    ...lit,
    ...perPixel(stage, dapple, { ...arriving, sunlit: sunlit(stage, vertex, range, lit.sunny) }),
  });
  const { pixel } = perPixel(stage, fog, { ...between, range, radiance, surface: paint.surface });
  return createMaterial(stage, name, toClip(stage, place), pixel);
}

/**
 * The same graph run at the vertices, for a white surface. `texture` then makes each pixel from
 * `white`, which is the light that would reach the eye from it, and the `haze` and the `range`.
 */
export function createVertexLitMaterial(
  stage: Stage,
  lighting: Exclude<Lighting, "pixel">,
  vertex: Wires,
  paint: Wires,
  texture: (lit: Wires) => Wire,
): NodeMaterial {
  const { worldPlace: place, worldNormal: facing } = vertex;
  const perDapple = lighting === "dappled" ? perPixel : perVertex;
  const arriving = perVertex(stage, gatherLight, { place, facing });
  const between = perVertex(stage, gatherFog, { place });
  const { range } = perVertex(stage, measureRange, { place });
  const { gain, haze } = perVertex(stage, fogVertex, { ...paint, ...between, place, range });
  const fogged = (light: Wire) => perVertex(stage, multiply, { light, gain }).product;
  const lamps = perVertex(stage, gatherLamps, { place, facing });
  const lit = perVertex(stage, light, {
    ...paint,
    ...arriving,
    ...lamps,
    place,
    shadingNormal: facing,
  });
  const sunny = fogged(lit.sunny);
  const visible = sunlit(stage, vertex, range, sunny, perDapple);
  const { sunShare } = perDapple(stage, dapple, { ...arriving, sunlit: visible });
  const white = perDapple(stage, addSun, { shaded: fogged(lit.shaded), sunny, sunShare }).radiance;
  const pixel = texture({ white, haze, range });
  return createMaterial(stage, `${lighting}-lit`, toClip(stage, place), pixel);
}

/** How much of the sun a point sees, if that matters to it: `sunny` is what it stands to gain. */
export function sunlit(
  stage: Stage,
  { worldPlace: place, worldNormal: facing }: Wires,
  range: Wire,
  sunny: Wire,
  per = perPixel,
): Wire {
  const lookup = perVertex(stage, shadowLookup, { place, facing });
  return per(stage, sunVisibility, { ...lookup, place, range, sunny }).sunlit;
}
