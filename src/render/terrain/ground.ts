import type { Material } from "@babylonjs/core/Materials/material";
import paintFarTerrain from "../../../shaders/blocks/paint-far-terrain.glsl";
import paintPlain from "../../../shaders/blocks/paint-plain.glsl";
import paintTerrain from "../../../shaders/blocks/paint-terrain.glsl";
import placeTerrain from "../../../shaders/blocks/place-terrain.glsl";
import {
  floorAt,
  OPEN_SEA_FLOOR,
  TERRAIN_CELL_SIZE,
  TERRAIN_HALF_WIDTH,
  type Terrain,
} from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { grid } from "../instancing/shapes";
import { attribute, instanceMatrix, perPixel, perVertex, type Wires } from "../materials/graph";
import { createLitMaterial, createVertexLitMaterial } from "../materials/light-model";
import { gapTo, pickPatches } from "../patches/quadtree";
import type { Layout } from "../scenery/layout";
import type { ShaderInputs } from "../shading/inputs";
import type { Stage } from "../stage";
import type { Occlusion } from "../views/occlusion";
import { seesBox, subjectOf } from "../views/view";
import { isMurky } from "../water/optics";
import { createCoverMap } from "./cover-map";
import { createGroundMap } from "./ground-map";
import { createHiddenMap } from "./hidden-map";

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

/** The seabed and the island. `shore` is the part that can stand out of the water, for the mirror. */
export function createGround(stage: Stage, world: World, layout: Layout, occlusion: Occlusion) {
  const { uniforms } = stage.inputs;
  uniforms.groundMap = createGroundMap(stage.scene, world.terrain);
  uniforms.coverMap = createCoverMap(stage.scene, layout);
  const updateHiddenMap = createHiddenMap(stage, occlusion);

  const own: ShaderInputs["uniforms"] = { patchCells: PATCH_CELLS, patchAltitude: 0 };
  const near = createNearMaterial(stage);
  const far = createFarMaterial(stage);
  // Patches are drawn in quarters, so that less of them is out of the picture or of the wrong kind.
  const batchOf = (material: Material, defines = {}) => {
    const inputs = { uniforms: own, defines: { ...defines, GROUND: true } };
    return new Batch(stage, [{ shape: grid(PATCH_CELLS / 2), material, inputs }]);
  };
  const shore = batchOf(near);
  const steep = batchOf(near);
  const level = batchOf(near, { LEVEL_SEABED: true });
  const hazy = batchOf(far);
  const farShore = batchOf(far);
  const batches = [shore, level, steep, hazy, farShore];
  const heightsIn = createHeightRanges(world.terrain);

  function update({ view, settings, budget, sight: inWater }: Frame): void {
    const { origin, optics } = view;
    const centre = subjectOf(view);
    const { level: seaLevel, table } = world.ocean;
    const beyond = optics.parallel ? 2 * optics.halfWidth : Math.max(centre.y, 0) * 3;
    const sight = isMurky(settings) ? inWater + beyond : Infinity;
    const detailReach = optics.parallel ? Infinity : sight * budget.groundDetailShare;
    const trough = seaLevel - table.significantHeight;

    updateHiddenMap();
    own.patchCentre = [centre.x - origin.x, centre.z - origin.z];
    uniforms.groundDetail = Number(settings.detail);
    uniforms.wetHeight = 0.2 + 0.2 * table.significantHeight;

    function rangeOf(x: number, z: number, side: number): number {
      const [low, high] = heightsIn(x, z, side);
      const rise = optics.parallel ? 0 : Math.max(low - centre.y, centre.y - high, 0);
      return Math.hypot(gapTo({ x, z, side }, centre.x, centre.z), rise);
    }

    function isVisible(x: number, z: number, side: number): boolean {
      const [low, high] = heightsIn(x, z, side);
      const range = rangeOf(x, z, side);
      // A glancing ray runs out of sight before it has gone far down.
      const shoalDepth = optics.parallel
        ? SHOAL_DEPTH
        : Math.min(SHOAL_DEPTH, (inWater * Math.max(centre.y - trough, 0)) / range);
      const showsFromAfar = view.medium !== "water" && high > trough - shoalDepth;
      if (range > sight && !showsFromAfar) return false;
      // Land that is out of the picture may still have its reflection in it.
      return seesBox(view, [x, Math.min(low, 2 * seaLevel - high), z], [x + side, high, z + side]);
    }

    function isHidden(x: number, z: number, side: number): boolean {
      const [low, high] = heightsIn(x, z, side);
      const radius = Math.hypot(side, side, high - low) / 2;
      return occlusion.hides(x + side / 2, (low + high) / 2, z + side / 2, radius);
    }

    function batchFor(x: number, z: number, side: number): Batch {
      const [low, high] = heightsIn(x, z, side);
      const range = rangeOf(x, z, side);
      if (high > trough) return range > CLEARER_AIR * detailReach ? farShore : shore;
      if (range > (view.medium === "air" ? detailReach / 2 : detailReach)) return hazy;
      return high - low < LEVEL_RISE * side && high < trough - WET_DEPTH ? level : steep;
    }

    function take(cornerX: number, cornerZ: number, side: number): void {
      const half = side / 2;
      for (const z of [cornerZ, cornerZ + half]) {
        for (const x of [cornerX, cornerX + half]) {
          if (isVisible(x, z, half) && !isHidden(x, z, half))
            batchFor(x, z, half).addAt(x - origin.x, 0, z - origin.z, side);
        }
      }
    }

    for (const batch of batches) batch.clear();
    if (settings.land) pickPatches({ ...PATCH_SIDES, isVisible, take }, centre.x, centre.z, 0);
    for (const batch of batches) batch.upload();
  }

  return { batches, shore: [shore, farShore], update };
}

function placeVertex(stage: Stage): Wires {
  return perVertex(stage, placeTerrain, { ...instanceMatrix(), gridPoint: attribute("position") });
}

function createNearMaterial(stage: Stage): Material {
  const vertex = placeVertex(stage);
  const { worldPlace: place, worldNormal: facing } = vertex;
  return createLitMaterial(
    stage,
    "ground",
    vertex,
    perPixel(stage, paintTerrain, { place, facing }),
  );
}

function createFarMaterial(stage: Stage): Material {
  const vertex = placeVertex(stage);
  const { worldPlace: place, worldNormal: facing } = vertex;
  const paint = perVertex(stage, paintFarTerrain, { place, facing });
  const finish = (lit: Wires) => perPixel(stage, paintPlain, lit).pixel;
  return createVertexLitMaterial(stage, "dappled", vertex, paint, finish);
}

/** The lowest and highest ground in a square of the quadtree, remembered once found. */
function createHeightRanges(terrain: Terrain) {
  const known = new Map<string, [number, number]>();

  function measure(x: number, z: number, side: number): number[] {
    if (side > PATCH_SIDES.smallest / 2) {
      const half = side / 2;
      return [0, half].flatMap((dz) => [0, half].flatMap((dx) => heightsIn(x + dx, z + dz, half)));
    }
    const heights: number[] = [];
    for (let dz = 0; dz <= side; dz += TERRAIN_CELL_SIZE) {
      for (let dx = 0; dx <= side; dx += TERRAIN_CELL_SIZE)
        heights.push(floorAt(terrain, x + dx, z + dz));
    }
    return heights;
  }

  function heightsIn(x: number, z: number, side: number): [number, number] {
    if (Math.max(x, z, -x - side, -z - side) >= TERRAIN_HALF_WIDTH)
      return [OPEN_SEA_FLOOR, OPEN_SEA_FLOOR];
    const key = `${x} ${z} ${side}`;
    let range = known.get(key);
    if (!range) {
      const heights = measure(x, z, side);
      range = [Math.min(...heights), Math.max(...heights)];
      known.set(key, range);
    }
    return range;
  }

  return heightsIn;
}
