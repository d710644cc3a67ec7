import addSun from "../../../shaders/blocks/add-sun.glsl";
import dapple from "../../../shaders/blocks/dapple.glsl";
import fogVertex from "../../../shaders/blocks/fog-vertex.glsl";
import fog from "../../../shaders/blocks/fog.glsl";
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
import { perPixel, perVertex, toClip, type Outputs, type Wire, type Wires } from "./graph";

/** Where the light model runs. `dappled` is at the vertices but for shadow and caustics. */
export type Lighting = "pixel" | "dappled" | "vertex";

/**
 * The one light model. A surface says where it is (`worldPlace`, `worldNormal`) and what it is
 * made of (`albedo`, `shadingNormal`, `surface`, `emission`); shadow, sun, caustics, lamps and
 * fog are added here, the same for all. What changes slowly is gathered at the vertices.
 */
export function lightByPixel(vertex: Wires, paint: Wires): Outputs {
  const { worldPlace: place, worldNormal: facing } = vertex;
  const arriving = perVertex(gatherLight, { place, facing });
  const between = perVertex(gatherFog, { place });
  const { farLamps } = perVertex(gatherFarLamps, { place, facing });
  const lamps = perPixel(shineLamps, { ...paint, place, farLamps });
  const { range } = perPixel(measureRange, { place });
  const lit = perPixel(light, { ...paint, ...arriving, ...lamps, place });
  const { radiance } = perPixel(addSun, {
    ...lit,
    ...perPixel(dapple, { ...arriving, sunlit: sunlit(vertex, range, lit.sunny) }),
  });
  const { pixel } = perPixel(fog, { ...between, range, radiance, surface: paint.surface });
  return { clipPlace: toClip(place), pixel };
}

/**
 * The same graph run at the vertices, for a white surface. `texture` then makes each pixel from
 * `white`, which is the light that would reach the eye from it, and the `haze` and the `range`.
 */
export function lightByVertex(
  lighting: Exclude<Lighting, "pixel">,
  vertex: Wires,
  paint: Wires,
  texture: (lit: Wires) => Wire,
): Outputs {
  const { worldPlace: place, worldNormal: facing } = vertex;
  const perDapple = lighting === "dappled" ? perPixel : perVertex;
  const arriving = perVertex(gatherLight, { place, facing });
  const between = perVertex(gatherFog, { place });
  const { range } = perVertex(measureRange, { place });
  const { gain, haze } = perVertex(fogVertex, { ...paint, ...between, place, range });
  const fogged = (light: Wire) => perVertex(multiply, { light, gain }).product;
  const lamps = perVertex(gatherLamps, { place, facing });
  const lit = perVertex(light, {
    ...paint,
    ...arriving,
    ...lamps,
    place,
    shadingNormal: facing,
  });
  const sunny = fogged(lit.sunny);
  const visible = sunlit(vertex, range, sunny, perDapple);
  const { sunShare } = perDapple(dapple, { ...arriving, sunlit: visible });
  const white = perDapple(addSun, { shaded: fogged(lit.shaded), sunny, sunShare }).radiance;
  return { clipPlace: toClip(place), pixel: texture({ white, haze, range }) };
}

/** How much of the sun a point sees, if that matters to it: `sunny` is what it stands to gain. */
export function sunlit(
  { worldPlace: place, worldNormal: facing }: Wires,
  range: Wire,
  sunny: Wire,
  per = perPixel,
): Wire {
  const lookup = perVertex(shadowLookup, { place, facing });
  return per(sunVisibility, { ...lookup, place, range, sunny }).sunlit;
}
