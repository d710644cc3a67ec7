import gatherTop from "../../../shaders/blocks/gather-water-top.glsl";
import gatherUnderside from "../../../shaders/blocks/gather-water-underside.glsl";
import measureLine from "../../../shaders/blocks/measure-line.glsl";
import placeWater from "../../../shaders/blocks/place-water.glsl";
import shadeTop from "../../../shaders/blocks/shade-water-top.glsl";
import shadeUnderside from "../../../shaders/blocks/shade-water-underside.glsl";
import { sampleCurve } from "../../sim/math";
import { breakerHeightOf } from "../../sim/ocean/breakers";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import { drawState, SOLID, type DrawState } from "../gpu/draw-state";
import type { Material } from "../gpu/material";
import { float, type Inputs } from "../gpu/uniforms";
import { Batch, drawAll } from "../instancing/batch";
import type { InstanceTable } from "../instancing/instance-table";
import { grid } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
  type Outputs,
  type Wire,
  type Wires,
} from "../materials/graph";
import { sunlit } from "../materials/light-model";
import {
  createPatchInputs,
  gapTo,
  pickPatches,
  SPLIT_DISTANCE,
  type PatchTree,
} from "../patches/quadtree";
import { BUDGETS } from "../quality";
import { WATER_INDEX } from "../sky/daylight";
import { seesBox, type View } from "../views/view";
import { endOfContrast } from "./optics";
import { WAKE_REACH } from "./waterline";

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
/** Sides of the wake's patch within which all of it lies from the boat, which it trails. */
const WAKE_SPREAD = 0.95;

/** Metres that the surface may be from where it rests. */
export function waveReachOf({ table }: Ocean): number {
  return WAVE_REACH * table.significantHeight + Math.max(WAKE_REACH, breakerHeightOf(table));
}

const UNDERSIDE = drawState({ cull: "front" });

/** What `place-water.glsl` reads, and this frame's patches by the cells along their sides. */
export interface SeaMesh {
  inputs: Inputs[];
  patchesByCells: Map<number, Record<string, Batch>>;
}

/** The sea's surface. Its two faces are two materials, so that neither pays for the other. */
export function createSurface(
  table: InstanceTable,
  ocean: Ocean,
  inputs: Inputs[],
  { hull, waves }: Groups<"hull" | "waves">,
) {
  const own = { ...createPatchInputs(), stretchedFrom: float() };
  const [top, underside] = [wireTop, wireUnderside].map((shade, index) =>
    createMaterial(table.gpu, `water ${index ? "underside" : "top"}`, [own, ...inputs], () =>
      wireFace(shade),
    ),
  );
  const cellCounts = Object.values(BUDGETS).flatMap((each) => [
    each.waterCells,
    each.grazingWaterCells,
  ]);
  const batchesByCells = new Map(
    [...new Set(cellCounts)].map((cells) => [cells, createBatches(cells)]),
  );
  const everyBatch = [...batchesByCells.values()].flatMap((batches) => Object.values(batches));

  function createBatches(cells: number) {
    const batchOf = (material: Material, state: DrawState, defines = {}) =>
      Batch.of(table, [{ shape: grid(cells), material, state, defines }]);
    return {
      above: batchOf(top, SOLID, { SEA: true }),
      mirroring: batchOf(underside, UNDERSIDE),
      window: batchOf(underside, UNDERSIDE, { WINDOW: true }),
      stirred: batchOf(underside, UNDERSIDE, { WINDOW: true, STIRRED: true }),
    };
  }

  // What the tree's two functions need to know of the frame. Places are in the drawn space.
  let view!: View;
  let batches!: ReturnType<typeof createBatches>;
  const scope = { x: 0.5, z: 0.5, waves: 0.5, sight: 0.5, window: 0.5, foam: 0.5 };

  const tree: PatchTree = {
    smallest: 1,
    largest: 1,
    isVisible(x, z, side) {
      if (view.medium === "water" && gapTo(x, z, side, scope.x, scope.z) >= scope.sight)
        return false;
      const half = side / 2;
      const { origin } = view;
      return seesBox(
        view,
        origin.x + x + half,
        ocean.level,
        origin.z + z + half,
        half + scope.waves,
        scope.waves,
      );
    },
    take(x, z, side) {
      if (view.medium !== "water") batches.above.addAt(x, 0, z, side);
      const gap = gapTo(x, z, side, scope.x, scope.z);
      if (view.medium === "air" || gap >= scope.sight) return;
      const boat = hull.hullPlace.values;
      if (gapTo(x, z, side, boat[0], boat[1]) < scope.foam) batches.stirred.addAt(x, 0, z, side);
      else (gap < scope.window ? batches.window : batches.mirroring).addAt(x, 0, z, side);
    },
  };

  /** Metres from the boat within which the water may have foam or a wake on it. */
  function foamReach({ hasWake, budget }: Frame): number {
    if (waves.whitecaps.values[0] !== 0) return Infinity;
    return hasWake ? WAKE_SPREAD * budget.wakeSide : COLLAR_REACH;
  }

  function gather(frame: Frame, isSurfInSight: boolean): void {
    const { budget, settings } = frame;
    view = frame.view;
    const { origin, optics, subject } = view;
    // An eye at the surface sees it edge on, where more cells would be thinner than a pixel.
    const isGrazing = view.medium === "both" && !optics.parallel;
    const cells = isGrazing ? budget.grazingWaterCells : budget.waterCells;
    const finest = cells * (isGrazing ? FINEST_CELL.onLens : FINEST_CELL.elsewhere);
    batches = batchesByCells.get(cells)!;

    const reach = waveReachOf(ocean);
    const depth = ocean.level - subject.y;
    // A parallel view shows the far sea as large as the near.
    const altitude = optics.parallel ? optics.halfWidth / 4 : Math.max(Math.abs(depth) - reach, 0);
    const detailAltitude = Math.max(altitude, SPLIT_DISTANCE * finest);
    const isLow = !optics.parallel && altitude < LOW_EYE;
    const stretched = isGrazing ? STRETCHED_SIDE.grazing : STRETCHED_SIDE.low;
    tree.smallest = 2 ** Math.round(Math.log2(finest));
    tree.largest = isLow ? stretched : LARGEST_SIDE;

    // Past the end of contrast, the underside is just the colour of the water behind it.
    const limit = optics.parallel ? Infinity : endOfContrast(settings);
    const widestAngle = WINDOW_EDGE + sampleCurve(WINDOW_SWAY, ocean.seaState);
    scope.x = subject.x - origin.x;
    scope.z = subject.z - origin.z;
    scope.waves = reach;
    scope.sight = Math.sqrt(Math.max(limit ** 2 - (altitude / 2) ** 2, 0));
    scope.window = optics.parallel ? Infinity : (depth + reach) * Math.tan(widestAngle) + reach;
    scope.foam = isSurfInSight ? Infinity : foamReach(frame);

    own.patchCentre.set(scope.x, scope.z);
    own.patchCells.set(cells);
    own.patchAltitude.set(detailAltitude);
    own.stretchedFrom.set(isLow ? tree.largest / 2 : 4 * tree.largest);
    pickPatches(tree, scope.x, scope.z, detailAltitude);
  }

  const mesh: SeaMesh = { inputs: [own, ...inputs], patchesByCells: batchesByCells };
  return { gather, draw: () => drawAll(everyBatch), mesh };
}

function wireFace(shade: (vertex: Wires, wires: Wires) => Wire): Outputs {
  const vertex = perVertex(placeWater, { ...instance(), gridPoint: attribute("position") });
  const wires = { place: vertex.worldPlace, rest: vertex.restPlace, waves: vertex.waveState };
  return { clipPlace: toClip(vertex.worldPlace), pixel: shade(vertex, wires) };
}

function wireTop(vertex: Wires, wires: Wires): Wire {
  const gathered = perVertex(gatherTop, wires);
  const { range } = perPixel(measureLine, gathered);
  const visible = sunlit(vertex, range, gathered.sunny);
  return perPixel(shadeTop, { ...wires, ...gathered, range, sunlit: visible }).pixel;
}

function wireUnderside(_: Wires, wires: Wires): Wire {
  return perPixel(shadeUnderside, { ...wires, ...perVertex(gatherUnderside, wires) }).pixel;
}
