import paintFarTerrain from "../../../shaders/blocks/paint-far-terrain.glsl";
import paintPlain from "../../../shaders/blocks/paint-plain.glsl";
import paintTerrain from "../../../shaders/blocks/paint-terrain.glsl";
import placeTerrain from "../../../shaders/blocks/place-terrain.glsl";
import { TERRAIN_CELL_SIZE } from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import type { Material } from "../gpu/material";
import { createDataTexture } from "../gpu/textures";
import { float, sampler, vec3 } from "../gpu/uniforms";
import { Batch } from "../instancing/batch";
import { grid } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  type Outputs,
  type Wires,
} from "../materials/graph";
import { lightByPixel, lightByVertex } from "../materials/light-model";
import type { ModelKit } from "../materials/model-kit";
import { createPatchInputs, gapTo, pickPatches, type PatchTree } from "../patches/quadtree";
import type { MapOverview } from "../streaming/loader";
import { seesBox, type View } from "../views/view";
import { isMurky } from "../water/optics";
import { GROUND_MAPPING } from "./ground-map";
import { HeightRanges } from "./height-ranges";

const PATCH_CELLS = 16;
/** Metres. The finest patch has the terrain's own cells, so it is exactly `floorAt`. */
const PATCH_SIDES = { smallest: PATCH_CELLS * TERRAIN_CELL_SIZE, largest: 2048 };
/** Metres of depth at which far ground is left to the water's shader to paint. */
const SHOAL_DEPTH = 8;

/** How many times farther off dry land keeps its texture. Seen through waves, the seabed loses it sooner. */
const CLEARER_AIR = 2.5;
/** A patch is level if its ground spans less than this share of its side. */
const LEVEL_RISE = 0.3;
/** Metres under the troughs at which the sand is no longer wet sand. */
const WET_DEPTH = 0.7;

export function createGroundInputs() {
  return {
    groundMap: sampler(),
    coverMap: sampler(),
    groundMapping: vec3(),
    groundDetail: float(),
    wetHeight: float(),
  };
}

/** The seabed and the island. `shore` is the part that can stand out of the water, for the mirror. */
export function createGround(
  { table, inputs }: ModelKit,
  { terrain, ocean }: World,
  { groundMap, coverMap }: MapOverview,
  ground: Environment["ground"],
) {
  const { gpu } = table;
  ground.groundMap.texture = createDataTexture(gpu, () => groundMap);
  ground.coverMap.texture = createDataTexture(gpu, () => coverMap);
  const own = createPatchInputs();
  own.patchCells.set(PATCH_CELLS);
  const near = createMaterial(gpu, "ground", [own, ...inputs], wireNear);
  const far = createMaterial(gpu, "far ground", [own, ...inputs], wireFar);
  // Patches are drawn in quarters, so that less of them is out of the picture or of the wrong kind.
  const batchOf = (material: Material, defines = {}) =>
    Batch.of(table, [
      {
        shape: grid(PATCH_CELLS / 2),
        material,
        defines: { ...defines, GROUND: true },
        hasDepthPass: true,
      },
    ]);
  const shore = batchOf(near);
  const steep = shore.twin();
  const level = batchOf(near, { LEVEL_SEABED: true });
  const hazy = batchOf(far);
  const farShore = hazy.twin();
  const ranges = new HeightRanges(terrain, PATCH_SIDES.smallest / 2);

  // What the tree's functions need to know of the frame, and the range of the last square tried.
  let view!: View;
  const scope = { inWater: 0.5, sight: 0.5, detailReach: 0.5, trough: 0.5, range: 0.5 };

  function isVisible(x: number, z: number, side: number): boolean {
    ranges.find(x, z, side);
    const { low, high } = ranges;
    const { subject, optics } = view;
    const rise = optics.parallel ? 0 : Math.max(low - subject.y, subject.y - high, 0);
    const range = (scope.range = Math.sqrt(
      gapTo(x, z, side, subject.x, subject.z) ** 2 + rise * rise,
    ));
    if (range > scope.sight) {
      // A glancing ray runs out of sight before it has gone far down.
      const glancing = (scope.inWater * Math.max(subject.y - scope.trough, 0)) / range;
      const shoalDepth = optics.parallel ? SHOAL_DEPTH : Math.min(SHOAL_DEPTH, glancing);
      if (view.medium === "water" || high <= scope.trough - shoalDepth) return false;
    }
    // Land that is out of the picture may still have its reflection in it.
    const lowest = Math.min(low, 2 * ocean.level - high);
    const half = side / 2;
    return seesBox(view, x + half, (lowest + high) / 2, z + half, half, (high - lowest) / 2);
  }

  /** For the square that was last found to be visible. */
  function batchFor(side: number): Batch {
    const { range, detailReach, trough } = scope;
    const { low, high } = ranges;
    if (high > trough) return range > CLEARER_AIR * detailReach ? farShore : shore;
    if (range > (view.medium === "air" ? detailReach / 2 : detailReach)) return hazy;
    return high - low < LEVEL_RISE * side && high < trough - WET_DEPTH ? level : steep;
  }

  function take(cornerX: number, cornerZ: number, side: number): void {
    const half = side / 2;
    for (let quarter = 0; quarter < 4; quarter++) {
      const x = cornerX + (quarter & 1) * half;
      const z = cornerZ + (quarter >> 1) * half;
      if (isVisible(x, z, half))
        batchFor(half).addAt(x - view.origin.x, 0, z - view.origin.z, side);
    }
  }
  const tree: PatchTree = {
    smallest: PATCH_SIDES.smallest,
    largest: PATCH_SIDES.largest,
    isVisible,
    take,
  };

  function gather(frame: Frame): void {
    const { settings, budget } = frame;
    view = frame.view;
    const { origin, optics, subject } = view;
    const { significantHeight } = ocean.table;
    const beyond = optics.parallel ? 2 * optics.halfWidth : Math.max(subject.y, 0) * 3;
    scope.inWater = frame.sight;
    scope.sight = isMurky(settings) ? frame.sight + beyond : Infinity;
    scope.detailReach = optics.parallel ? Infinity : scope.sight * budget.groundDetailShare;
    scope.trough = ocean.level - significantHeight;

    const scale = GROUND_MAPPING[0];
    ground.groundMapping.set(
      scale,
      GROUND_MAPPING[1] + scale * origin.x,
      GROUND_MAPPING[1] + scale * origin.z,
    );
    ground.groundDetail.set(Number(settings.detail));
    ground.wetHeight.set(0.25 + 0.3 * significantHeight);
    own.patchCentre.set(subject.x - origin.x, subject.z - origin.z);
    if (settings.land) pickPatches(tree, subject.x, subject.z, 0);
  }

  return { batches: [shore, steep, level, hazy, farShore], shore: [shore, farShore], gather };
}

function placeVertex(): Wires {
  return perVertex(placeTerrain, { ...instance(), gridPoint: attribute("position") });
}

function wireNear(): Outputs {
  const vertex = placeVertex();
  const { worldPlace: place, worldNormal: facing } = vertex;
  return lightByPixel(vertex, perPixel(paintTerrain, { place, facing }));
}

function wireFar(): Outputs {
  const vertex = placeVertex();
  const { worldPlace: place, worldNormal: facing } = vertex;
  const paint = perVertex(paintFarTerrain, { place, facing });
  return lightByVertex("dappled", vertex, paint, (lit) => perPixel(paintPlain, lit).pixel);
}
