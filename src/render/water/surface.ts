import placeWater from "../../../shaders/blocks/place-water.glsl";
import shadeTop from "../../../shaders/blocks/shade-water-top.glsl";
import shadeUnderside from "../../../shaders/blocks/shade-water-underside.glsl";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { grid } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import { sunlit } from "../materials/light-model";
import { pickPatches } from "../patches/quadtree";
import { BUDGETS } from "../quality";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import { seesBox } from "../views/view";

/** Metres. The finest patches shape the waterline; the coarsest end in the haze. */
const PATCH_SIDES = { smallest: 0.25, largest: 32768 };
/** No water moves farther from its resting place than this many significant heights. */
const WAVE_REACH = 1.3;

/** The sea's surface. Its two faces are two materials, so that neither pays for the other. */
export function createSurface(stage: Stage, ocean: Ocean) {
  const top = createFace(stage, "top");
  const underside = createFace(stage, "underside");
  const inputs: ShaderInputs = { uniforms: {}, defines: {} };
  const meshes = Object.values(BUDGETS).map(({ waterCells }) =>
    [top, underside].map(
      (material) => new Batch(stage, [{ shape: grid(waterCells), material, inputs }]),
    ),
  );

  return function drawSurface({ view, budget }: Frame): void {
    const [topPatches, undersidePatches] = meshes[budget.level];
    const faces = {
      air: [topPatches],
      both: [topPatches, undersidePatches],
      water: [undersidePatches],
    }[view.medium];
    const { level } = ocean;
    const reach = WAVE_REACH * ocean.table.significantHeight + 0.02;
    const altitude = Math.max(Math.abs(view.eye.y - level) - reach, 0);
    inputs.uniforms.patchCells = budget.waterCells;
    inputs.uniforms.patchAltitude = altitude;

    for (const face of faces) face.clear();
    pickPatches(
      {
        ...PATCH_SIDES,
        isVisible: (x, z, side) =>
          seesBox(
            view,
            [x - reach, level - reach, z - reach],
            [x + side + reach, level + reach, z + side + reach],
          ),
        take: (x, z, side) => faces.forEach((face) => face.addAt(x, 0, z, side)),
      },
      view.eye.x,
      view.eye.z,
      altitude,
    );
    for (const face of faces) {
      face.upload();
      face.draw();
    }
  };
}

function createFace(stage: Stage, face: "top" | "underside") {
  const vertex = perVertex(stage, placeWater, {
    ...instanceMatrix(),
    gridPoint: attribute("position"),
  });
  const wires = {
    place: vertex.worldPlace,
    rest: vertex.restPlace,
    waves: vertex.waveState,
  };
  const { pixel } =
    face === "top"
      ? perPixel(stage, shadeTop, { ...wires, sunlit: sunlit(stage, vertex) })
      : perPixel(stage, shadeUnderside, wires);
  const material = createMaterial(stage, `water ${face}`, toClip(stage, vertex.worldPlace), pixel);
  material.cullBackFaces = face === "top";
  return material;
}
