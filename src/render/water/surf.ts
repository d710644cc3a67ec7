import paintSpray from "../../../shaders/blocks/paint-spray.glsl";
import placeBillow from "../../../shaders/blocks/place-billow.glsl";
import {
  breakerHeightOf,
  SHORE_PERIOD,
  shoreHeightOf,
  surfStrengthOf,
} from "../../sim/ocean/breakers";
import type { Ocean } from "../../sim/ocean/ocean";
import { createRandom, nextRandom } from "../../sim/random";
import { distanceToPath } from "../../sim/terrain/landforms";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import { TRANSLUCENT } from "../gpu/draw-state";
import { createDrawable } from "../gpu/drawable";
import type { Gpu } from "../gpu/gpu";
import { float, vec4, type Inputs } from "../gpu/uniforms";
import { squaresOf } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex, toClip } from "../materials/graph";

const PUFFS = 5000;
/** Metres beyond the broken water from which its spray is drawn. */
const SPRAY_SIGHT = 220;

export function createSurfInputs() {
  return { surfLine: vec4(), surfShape: vec4([1, 1, 0, 0]), breakerHeight: float(), shore: vec4() };
}

/** Waves that break: tells the shaders where they are, and draws the white water of those on a reef. */
export function createSurf(gpu: Gpu, inputs: Inputs[], ocean: Ocean, own: Environment["surf"]) {
  const lines = ocean.surf.map((line) => {
    const { x, z, alongX, alongZ, halfLength } = line;
    const path = [-halfLength, halfLength].map((end) => [x + end * alongX, z + end * alongZ]);
    return { ...line, path };
  });
  const material = createMaterial(gpu, "surf", inputs, () => {
    const vertex = perVertex(placeBillow, {
      chance: attribute("position"),
      corner: attribute("normal"),
    });
    return { clipPlace: toClip(vertex.worldPlace), pixel: perPixel(paintSpray, vertex).pixel };
  });
  const [spray, wash] = [false, true].map((WASH) =>
    createDrawable(gpu, scatterPuffs(), { material, state: TRANSLUCENT, defines: { WASH } }),
  );
  /** Metres from the eye to the nearest broken water, and the farthest that is seen under water. */
  const gap = { toSurf: Infinity, sight: 0 };

  function gather({ view: { eye, origin }, waveTime, sight }: Frame): void {
    const { table, terrain } = ocean;
    const [east, north] = [terrain.island.x - origin.x, terrain.island.z - origin.z];
    own.shore.set(east, north, shoreHeightOf(table), (waveTime / SHORE_PERIOD) % 1);
    own.breakerHeight.set(breakerHeightOf(table));
    const strength = surfStrengthOf(table);
    gap.toSurf = Infinity;
    gap.sight = sight;
    own.surfShape.set(1, 1, 0, 0);
    for (const { x, z, alongX, alongZ, halfLength, path, width, period } of lines) {
      const distance = distanceToPath(path, eye.x, eye.z) - width;
      if (strength === 0 || distance > gap.toSurf) continue;
      gap.toSurf = distance;
      own.surfLine.set(x - origin.x, z - origin.z, alongX, alongZ);
      own.surfShape.set(halfLength, width, strength, (waveTime / period) % 1);
    }
  }

  return {
    gather,
    isInSight: () => gap.toSurf < gap.sight,
    drawInAir: () => gap.toSurf < SPRAY_SIGHT && spray.draw(),
    drawInWater: () => gap.toSurf < gap.sight && wash.draw(),
  };
}

function scatterPuffs() {
  const random = createRandom(17);
  return squaresOf(Array.from({ length: PUFFS }, () => [0, 1, 2, 3].map(() => nextRandom(random))));
}
