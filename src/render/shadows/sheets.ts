import paintSheet from "../../../shaders/blocks/paint-sheet.glsl";
import placeSheet from "../../../shaders/blocks/place-sheet.glsl";
import { Batch } from "../instancing/batch";
import { square } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { Stage } from "../stage";

/** Soft patches of shade. Each spans its matrix's first two axes, and `motion.x` is its darkness. */
export function createSheets(stage: Stage): Batch {
  const { worldPlace, onSheet } = perVertex(stage, placeSheet, {
    ...instanceMatrix(),
    corner: attribute("position"),
    motion: attribute("motion"),
  });
  const { pixel } = perPixel(stage, paintSheet, { onSheet });
  const material = createMaterial(stage, "sheets of shade", toClip(stage, worldPlace), pixel);
  material.backFaceCulling = false;
  material.disableDepthWrite = true;
  return new Batch(stage, [{ shape: square(), material }]);
}
