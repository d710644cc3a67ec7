import paintSheet from "../../../shaders/blocks/paint-sheet.glsl";
import placeSheet from "../../../shaders/blocks/place-sheet.glsl";
import { drawState, TRANSLUCENT } from "../gpu/draw-state";
import { Batch } from "../instancing/batch";
import { square } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { ModelKit } from "../materials/model-kit";

/** Soft patches of shade. Each spans its matrix's first two axes, and `motion.x` is its darkness. */
export function createSheets({ table, inputs }: ModelKit): Batch {
  const material = createMaterial(table.gpu, "sheets of shade", inputs, () => {
    const { worldPlace, onSheet } = perVertex(placeSheet, {
      ...instance(),
      corner: attribute("position"),
    });
    return { clipPlace: toClip(worldPlace), pixel: perPixel(paintSheet, { onSheet }).pixel };
  });
  const state = drawState({ ...TRANSLUCENT, cull: "none" });
  return Batch.of(table, [{ shape: square(), material, state }]);
}
