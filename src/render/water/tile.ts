import { Constants } from "@babylonjs/core/Engines/constants";
import { EffectRenderer } from "@babylonjs/core/Materials/effectRenderer";
import beams from "../../../shaders/passes/beams.glsl";
import causticLanding from "../../../shaders/passes/caustic-landing.glsl";
import causticColours from "../../../shaders/passes/caustic-colours.glsl";
import causticRays from "../../../shaders/passes/caustic-rays.glsl";
import causticRaysVertex from "../../../shaders/passes/caustic-rays.vertex.glsl";
import ripples from "../../../shaders/passes/ripples.glsl";
import { sampleCurve } from "../../sim/math";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Frame } from "../frame";
import { gridIndices } from "../instancing/shapes";
import { createPass } from "../shading/pass";
import { Target } from "../shading/target";
import type { Stage } from "../stage";
import { ripplesAt, TILE_SIZE } from "./ripple-table";

/** Real caustics flicker faster than is restful, so the tile runs at this share of real time. */
const PACE = 0.45;
/** The ripples' root mean square slope by sea state. Even a calm has a breath of wind. */
const SLOPES = [
  [0, 0.008],
  [1, 0.05],
  [2, 0.085],
  [5, 0.125],
];
/** The contrast of caustics by sea state. */
const CONTRASTS = [
  [0, 0.55],
  [1, 0.74],
  [3, 0.74],
  [5, 0.6],
];
/** Tiles beyond each edge from which rays can still land inside. */
const MARGIN = 0.05;
/** Pixels along a side. */
const BEAM_MAP_SIZE = 128;

/** The tile of waves too short to move a hull: their slopes, and the caustics that they cast. */
export function createTile(stage: Stage, ocean: Ocean) {
  const { engine } = stage;
  const { uniforms } = stage.inputs;
  const rippleMap = new Target(engine, { precision: "ten-bit", repeats: true, mips: true });
  const rayMap = new Target(engine, { precision: "ten-bit", repeats: true, mips: true });
  const causticMap = new Target(engine, { precision: "ten-bit", repeats: true, mips: true });
  const landingMap = new Target(engine, { precision: "float" });
  const beamMap = new Target(engine, { precision: "ten-bit", repeats: true });
  beamMap.resize(BEAM_MAP_SIZE, BEAM_MAP_SIZE);
  Object.assign(uniforms, { rippleMap, landingMap, causticRays: rayMap, causticMap, beamMap });
  const traceRays = createPass(stage, causticLanding);
  const blurToBeams = createPass(stage, beams);
  const sumRipples = createPass(stage, ripples);
  const landRays = createPass(stage, causticRays, { vertex: causticRaysVertex });
  const colourRays = createPass(stage, causticColours);
  const rayGrids = new Map<number, EffectRenderer>();

  function rayGrid(rays: number): EffectRenderer {
    let shape = rayGrids.get(rays);
    if (!shape) {
      const margin = Math.ceil(rays * MARGIN);
      const positions: number[] = [];
      for (let row = -margin; row <= rays + margin; row++) {
        for (let column = -margin; column <= rays + margin; column++) positions.push(column, row);
      }
      shape = new EffectRenderer(engine, { positions, indices: gridIndices(rays + 2 * margin) });
      rayGrids.set(rays, shape);
    }
    return shape;
  }

  return function drawTile({ settings, budget, waveTime }: Frame): void {
    uniforms.tileSize = TILE_SIZE * settings.causticSize;
    uniforms.tileClock = waveTime;
    uniforms.ripples = ripplesAt(waveTime * PACE * settings.causticSpeed);
    uniforms.rippleSlope = sampleCurve(SLOPES, ocean.seaState);
    uniforms.causticStrength = settings.caustics ? sampleCurve(CONTRASTS, ocean.seaState) : 0;

    rippleMap.resize(budget.rippleMapSize, budget.rippleMapSize);
    rippleMap.filter(budget.blendsMips.ground, budget.anisotropy);
    rippleMap.drawOver(sumRipples);
    if (!settings.caustics && !settings.shafts) return;

    landingMap.resize(budget.causticRays, budget.causticRays);
    landingMap.drawOver(traceRays);
    rayMap.resize(budget.causticMapSize, budget.causticMapSize);
    rayMap.filter(false, 1);
    rayMap.drawAfresh(() => {
      engine.setAlphaMode(Constants.ALPHA_ADD);
      landRays(rayGrid(budget.causticRays));
      engine.setAlphaMode(Constants.ALPHA_DISABLE);
    });
    causticMap.resize(budget.causticMapSize, budget.causticMapSize);
    causticMap.filter(budget.blendsMips.models, budget.anisotropy);
    causticMap.drawOver(colourRays);
    beamMap.drawOver(blurToBeams);
  };
}
