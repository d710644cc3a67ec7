import placeWater from "../../../shaders/blocks/place-water.glsl";
import paintLattice from "../../../shaders/lab/paint-lattice.glsl";
import { drawState } from "../gpu/draw-state";
import { Geometry, type Shape } from "../gpu/geometry";
import { instancedDrawable } from "../instancing/batch";
import { MATRIX } from "../instancing/instances";
import { grid } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { PassParts } from "../renderer";
import { OVER_PICTURE } from "./pen";

const LINES = drawState({ ...OVER_PICTURE, primitive: "lines" });

/** The edges of the sea's own patches, placed by the sea's own vertex stage. */
export function createSeaLattice({ table, environment, seaMesh }: PassParts) {
  const material = createMaterial(
    table.gpu,
    "sea lattice",
    [...seaMesh.inputs, environment.scene],
    () => {
      const patch = instance();
      const { worldPlace: place } = perVertex(placeWater, {
        ...patch,
        gridPoint: attribute("position"),
      });
      return { clipPlace: toClip(place), pixel: perPixel(paintLattice, { ...patch, place }).pixel };
    },
  );
  const lattices = [...seaMesh.patchesByCells].map(([cells, batches]) => {
    const geometry = new Geometry(table.gpu, latticeOf(cells), true);
    const lines = instancedDrawable(table, MATRIX, { geometry, material, state: LINES });
    return { lines, batches: Object.values(batches) };
  });

  return {
    draw(): void {
      for (const { lines, batches } of lattices) {
        for (const patches of batches) if (patches.count > 0) lines.drawEach(patches);
      }
    },
  };
}

function latticeOf(cells: number): Shape {
  const ends: number[] = [];
  const side = cells + 1;
  for (let line = 0; line < side; line++) {
    for (let cell = 0; cell < cells; cell++)
      ends.push(
        line * side + cell,
        line * side + cell + 1,
        cell * side + line,
        (cell + 1) * side + line,
      );
  }
  return { ...grid(cells), indices: Uint32Array.from(ends) };
}
