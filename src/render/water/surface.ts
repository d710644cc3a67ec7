import type { Material } from "@babylonjs/core/Materials/material";
import gatherTop from "../../../shaders/blocks/gather-water-top.glsl";
import gatherUnderside from "../../../shaders/blocks/gather-water-underside.glsl";
import measureLine from "../../../shaders/blocks/measure-line.glsl";
import placeWater from "../../../shaders/blocks/place-water.glsl";
import shadeTop from "../../../shaders/blocks/shade-water-top.glsl";
import shadeUnderside from "../../../shaders/blocks/shade-water-underside.glsl";
import { sampleCurve } from "../../sim/math";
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
  type Wire,
  type Wires,
} from "../materials/graph";
import { sunlit } from "../materials/light-model";
import { gapTo, pickPatches, SPLIT_DISTANCE, type Square } from "../patches/quadtree";
import { BUDGETS } from "../quality";
import type { ShaderInputs } from "../shading/inputs";
import { WATER_INDEX } from "../sky/daylight";
import type { Stage } from "../stage";
import type { Occlusion } from "../views/occlusion";
import { drawnFrom, seesBox, subjectOf } from "../views/view";
import { WAKE_REACH } from "./waterline";
import { endOfContrast } from "./optics";

/** Metres. The finest cells shape the waterline on the lens. The shortest wave needs far fewer. */
const FINEST_CELL = { onLens: 0.03, elsewhere: 0.25 };
/** Metres. The coarsest patches end in the haze. */
const LARGEST_SIDE = 8192;
/** For an eye under this many metres up, patches of this side are stretched to stand for all larger. */
const LOW_EYE = 12;
const STRETCHED_SIDE = { low: 1024, grazing: 256 };
/** No water moves farther from its resting place than this many significant heights. */
const WAVE_REACH = 1.3;

/** Radians from the zenith to the edge of Snell's window, and that waves may add, by sea state. */
const WINDOW_EDGE = Math.asin(1 / WATER_INDEX);
const WINDOW_SWAY = [
  [0, 0.05],
  [2, 0.26],
  [5, 0.6],
];
/** Metres round the boat's middle that its collar of foam may reach. */
const COLLAR_REACH = 3.5;

/** Metres that the surface may be from where it rests. */
export function waveReachOf({ table }: Ocean): number {
  return WAVE_REACH * table.significantHeight + WAKE_REACH;
}

/** The sea's surface. Its two faces are two materials, so that neither pays for the other. */
export function createSurface(stage: Stage, ocean: Ocean, occlusion: Occlusion) {
  const top = createFace(stage, "top");
  const underside = createFace(stage, "underside");
  const uniforms: ShaderInputs["uniforms"] = {};
  const cellCounts = Object.values(BUDGETS).flatMap((each) => [
    each.waterCells,
    each.grazingWaterCells,
  ]);
  const batchesByCells = new Map(
    [...new Set(cellCounts)].map((cells) => [cells, createBatches(cells)]),
  );

  function createBatches(cells: number) {
    const batchOf = (material: Material, defines = {}) =>
      new Batch(stage, [{ shape: grid(cells), material, inputs: { uniforms, defines } }]);
    return {
      above: batchOf(top, { SEA: true }),
      mirroring: batchOf(underside),
      window: batchOf(underside, { WINDOW: true }),
      stirred: batchOf(underside, { WINDOW: true, STIRRED: true }),
    };
  }

  return function drawSurface({ view, budget, settings }: Frame): void {
    // An eye at the surface sees it edge on, where more cells would be thinner than a pixel.
    const isGrazing = view.medium === "both" && !view.optics.parallel;
    const cells = isGrazing ? budget.grazingWaterCells : budget.waterCells;
    const finest = cells * (isGrazing ? FINEST_CELL.onLens : FINEST_CELL.elsewhere);
    const batches = batchesByCells.get(cells)!;
    const { level } = ocean;
    const reach = waveReachOf(ocean);
    const { origin, optics, medium } = view;
    const centre = drawnFrom(origin, subjectOf(view));
    // A parallel view shows the far sea as large as the near.
    const altitude = optics.parallel
      ? optics.halfWidth / 4
      : Math.max(Math.abs(centre.y - level) - reach, 0);
    const isLow = !optics.parallel && altitude < LOW_EYE;
    const largest = isLow ? STRETCHED_SIDE[isGrazing ? "grazing" : "low"] : LARGEST_SIDE;
    uniforms.patchCentre = [centre.x, centre.z];
    uniforms.patchCells = cells;
    const detailAltitude = Math.max(altitude, SPLIT_DISTANCE * finest);
    uniforms.patchAltitude = detailAltitude;
    uniforms.stretchedFrom = isLow ? largest / 2 : 4 * largest;

    // Past that, the underside is just the colour of the water behind it.
    const limit = optics.parallel ? Infinity : endOfContrast(settings);
    const isInSight = (patch: Square) =>
      Math.hypot(gapTo(patch, centre.x, centre.z), altitude / 2) < limit;
    const widestAngle = WINDOW_EDGE + sampleCurve(WINDOW_SWAY, ocean.seaState);
    const windowRadius = optics.parallel
      ? Infinity
      : (level - centre.y + reach) * Math.tan(widestAngle) + reach;

    function undersideOf(patch: Square): Batch {
      if (isStirred(stage.inputs, patch)) return batches.stirred;
      return gapTo(patch, centre.x, centre.z) < windowRadius ? batches.window : batches.mirroring;
    }

    for (const batch of Object.values(batches)) batch.clear();
    pickPatches(
      {
        smallest: 2 ** Math.round(Math.log2(finest)),
        largest,
        isVisible: (x, z, side) =>
          (medium !== "water" || isInSight({ x, z, side })) &&
          seesBox(
            view,
            [origin.x + x - reach, level - reach, origin.z + z - reach],
            [origin.x + x + side + reach, level + reach, origin.z + z + side + reach],
          ),
        take: (x, z, side) => {
          const patch = { x, z, side };
          if (occlusion.hides(x + side / 2, level, z + side / 2, side * Math.SQRT1_2 + 2 * reach))
            return;
          if (medium !== "water") batches.above.addAt(x, 0, z, side);
          if (medium !== "air" && isInSight(patch)) undersideOf(patch).addAt(x, 0, z, side);
        },
      },
      centre.x,
      centre.z,
      detailAltitude,
    );
    for (const batch of Object.values(batches)) {
      batch.upload();
      batch.draw();
    }
  };
}

/** Whether a patch may have foam or a wake on it, by the uniforms that would put them there. */
function isStirred({ uniforms }: ShaderInputs, patch: Square): boolean {
  const [wakeX, wakeZ, wakeSide, hasWake] = uniforms.wakePatch as number[];
  const [hullX, hullZ] = uniforms.hullPlace as number[];
  return (
    uniforms.whitecaps !== 0 ||
    gapTo(patch, hullX, hullZ) < COLLAR_REACH ||
    (hasWake > 0 && gapTo(patch, wakeX, wakeZ) < wakeSide * Math.SQRT1_2)
  );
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
  const pixel =
    face === "top" ? shadeFromAbove(stage, vertex, wires) : shadeFromBelow(stage, wires);
  const material = createMaterial(stage, `water ${face}`, toClip(stage, vertex.worldPlace), pixel);
  material.cullBackFaces = face === "top";
  return material;
}

function shadeFromAbove(stage: Stage, vertex: Wires, wires: Wires): Wire {
  const gathered = perVertex(stage, gatherTop, wires);
  const { range } = perPixel(stage, measureLine, gathered);
  const visible = sunlit(stage, vertex, range, gathered.sunny);
  return perPixel(stage, shadeTop, { ...wires, ...gathered, range, sunlit: visible }).pixel;
}

function shadeFromBelow(stage: Stage, wires: Wires): Wire {
  const gathered = perVertex(stage, gatherUnderside, wires);
  return perPixel(stage, shadeUnderside, { ...wires, ...gathered }).pixel;
}
