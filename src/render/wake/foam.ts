import wakeChurn from "../../../shaders/passes/wake-churn.glsl";
import wakeChurnVertex from "../../../shaders/passes/wake-churn.vertex.glsl";
import wakeFoam from "../../../shaders/passes/wake-foam.glsl";
import { TICK } from "../../sim/constants";
import { createDrawable } from "../gpu/drawable";
import type { Shape } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import { Material } from "../gpu/material";
import { ADDING, createScreenShader } from "../gpu/screen-shader";
import { TargetPair } from "../gpu/target-pair";
import { floatArray, vec3, vec4Array, type Inputs, type Sampler } from "../gpu/uniforms";
import { flatShapeOf } from "../instancing/shapes";
import type { Churn } from "./sources";

/** As in `wake-churn.vertex.glsl`. */
const MOST_CHURNS = 96;
/** m²/s by which a patch's variance grows, and seconds that foam and air last. */
const SPREADING = 0.13;
const LIFE = { foam: 8, air: 5 };

/** The map of foam on the water and of air in it. */
export function createFoam(gpu: Gpu, wakeFoamMap: Sampler, shared: Inputs[]) {
  const maps = new TargetPair(gpu, { precision: "half-float", repeats: true }, wakeFoamMap);
  const own = {
    churns: vec4Array(MOST_CHURNS),
    churnRadii: floatArray(MOST_CHURNS),
    foamLife: vec3([SPREADING, LIFE.foam, LIFE.air]),
  };
  const spread = createScreenShader(gpu, wakeFoam, [own, ...shared]);
  const material = Material.fromFiles(wakeChurnVertex, wakeChurn, [own]);
  const addChurns = createDrawable(gpu, churnSquares(), { material, state: ADDING });

  /** Each churn is added as it has spread and faded by `now`, so that long steps leave no bands. */
  function step(churns: Churn[], now: number, side: number): void {
    const places = own.churns.edit();
    const radii = own.churnRadii.edit().fill(0);
    for (let index = 0; index < Math.min(churns.length, MOST_CHURNS); index++) {
      const { tick, place, radius, foam, air } = churns[index];
      const age = (now - tick) * TICK;
      const variance = radius ** 2 + SPREADING * age;
      const thinning = radius ** 2 / variance;
      places[4 * index] = (place[0] / side) % 1;
      places[4 * index + 1] = (place[2] / side) % 1;
      places[4 * index + 2] = foam * Math.exp(-age / LIFE.foam) * thinning;
      places[4 * index + 3] = air * Math.exp(-age / LIFE.air) * thinning;
      radii[index] = Math.sqrt(variance) / side;
    }
    maps.advance(spread, addChurns);
  }

  return { reset: (cells: number) => maps.reset(cells), step };
}

function churnSquares(): Shape {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let square = 0; square < 4 * MOST_CHURNS; square++) {
    for (let corner = 0; corner < 4; corner++)
      positions.push(square >> 2, 4 * (square % 4) + corner);
    indices.push(...[0, 1, 2, 1, 3, 2].map((corner) => 4 * square + corner));
  }
  return flatShapeOf(positions, indices);
}
