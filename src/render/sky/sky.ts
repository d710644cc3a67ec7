import gatherSky from "../../../shaders/blocks/gather-sky.glsl";
import paintSky from "../../../shaders/blocks/paint-sky.glsl";
import placeBackdrop from "../../../shaders/blocks/place-backdrop.glsl";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Frame } from "../frame";
import { Drawable } from "../gpu/drawable";
import { Geometry } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import { drawInRows } from "../gpu/rows";
import type { Inputs } from "../gpu/uniforms";
import type { Defines } from "../gpu/variant";
import { screenGrid } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex } from "../materials/graph";
import { openWaterShareOf, seaShareOf } from "../views/horizon";

/** Cells across the picture, at whose corners the smooth part of the background is worked out. */
const BACKDROP_CELLS = 28;

/** The skydome, drawn as a sheet behind everything. */
export function createSky(gpu: Gpu, ocean: Ocean, inputs: Inputs[]) {
  const material = createMaterial(gpu, "sky", inputs, () => {
    const corner = attribute("position");
    const { clipPlace } = perVertex(placeBackdrop, { corner });
    return { clipPlace, pixel: perPixel(paintSky, perVertex(gatherSky, { corner })).pixel };
  });
  const geometry = new Geometry(gpu, screenGrid(BACKDROP_CELLS), false);
  const domeOf = (defines: Defines) => new Drawable(gpu, { geometry, material, defines });
  const day = { dry: domeOf({}), either: domeOf({ WATERLINE: true }) };
  const night = { dry: domeOf({ STARS: true }), either: domeOf({ STARS: true, WATERLINE: true }) };
  const water = domeOf({ SUBMERGED: true });

  return function drawSky(frame: Frame): void {
    const [wetBelow, dryAbove] = frame.waterline;
    const dome = frame.daylight.night > 0 ? night : day;
    const skyAbove = Math.max(wetBelow, seaShareOf(frame));
    const openWater = openWaterShareOf(frame, 2 * ocean.table.significantHeight);
    drawInRows(gpu.engine, frame, 0, Math.min(skyAbove, dryAbove, openWater), water);
    drawInRows(gpu.engine, frame, skyAbove, dryAbove, dome.either);
    drawInRows(gpu.engine, frame, Math.max(skyAbove, dryAbove), 1, dome.dry);
  };
}
