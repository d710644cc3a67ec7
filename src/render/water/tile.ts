import { Constants } from "@babylonjs/core/Engines/constants";
import { EffectRenderer } from "@babylonjs/core/Materials/effectRenderer";
import beams from "../../../shaders/passes/beams.glsl";
import causticLanding from "../../../shaders/passes/caustic-landing.glsl";
import causticColours from "../../../shaders/passes/caustic-colours.glsl";
import causticColoursVertex from "../../../shaders/passes/caustic-colours.vertex.glsl";
import causticRays from "../../../shaders/passes/caustic-rays.glsl";
import causticRaysVertex from "../../../shaders/passes/caustic-rays.vertex.glsl";
import ripples from "../../../shaders/passes/ripples.glsl";
import { sampleCurve, smoothstep } from "../../sim/math";
import { floorAt } from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { gridIndices } from "../instancing/shapes";
import type { RenderSettings } from "../settings";
import { createPass } from "../shading/pass";
import { Target } from "../shading/target";
import type { Stage } from "../stage";
import type { View } from "../views/view";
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
/** The share of that which a low sun loses, since more of its light comes by way of the sky. */
const DUSK_FADING = 0.4;
/** Tiles beyond each edge from which rays can still land inside. */
const MARGIN = 0.05;
/** Metres of water through which caustics can be seen from the air, and through which they cannot. */
const DEPTHS = { seen: 14, unseen: 18 };
/** Where that is sounded, in metres from the eye. */
const AROUND = [-25, 0, 25].flatMap((x) => [-25, 0, 25].map((z) => [x, z]));
/** Pixels along a side. */
const BEAM_MAP_SIZE = 128;

/** The tile of waves too short to move a hull: their slopes, and the caustics that they cast. */
export function createTile(stage: Stage, { ocean, terrain }: World) {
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
  const colourRays = createPass(stage, causticColours, { vertex: causticColoursVertex });
  const rayGrids = new Map<number, EffectRenderer>();

  function rayGrid(rays: number): EffectRenderer {
    let shape = rayGrids.get(rays);
    if (!shape) {
      const margin = Math.ceil(rays * MARGIN);
      const positions: number[] = [];
      for (let row = -margin; row <= rays + margin; row++) {
        for (let column = -margin; column <= rays + margin; column++) positions.push(column, row);
      }
      shape = new EffectRenderer(engine, {
        positions,
        indices: [...gridIndices(rays + 2 * margin)],
      });
      rayGrids.set(rays, shape);
    }
    return shape;
  }

  /** From 1 down to 0, for an eye in the air over water so deep that there is nothing to dapple. */
  function seabedInSight({ eye, medium, optics }: View, { water, fog }: RenderSettings): number {
    if (medium !== "air" || optics.parallel || !water || fog !== "physical") return 1;
    const floors = AROUND.map(([x, z]) => floorAt(terrain, eye.x + x, eye.z + z));
    return smoothstep(DEPTHS.unseen, DEPTHS.seen, ocean.level - Math.max(...floors));
  }

  return function drawTile({ settings, budget, waveTime, view, daylight }: Frame): void {
    uniforms.tileSize = TILE_SIZE * settings.causticSize;
    uniforms.tileClock = waveTime;
    uniforms.ripples = ripplesAt(waveTime * PACE * settings.causticSpeed);
    uniforms.rippleSlope = sampleCurve(SLOPES, ocean.seaState);
    const inSight = seabedInSight(view, settings);
    uniforms.causticStrength = settings.caustics
      ? inSight * sampleCurve(CONTRASTS, ocean.seaState) * (1 - DUSK_FADING * daylight.dusk)
      : 0;

    rippleMap.resize(budget.rippleMapSize, budget.rippleMapSize);
    rippleMap.filter(budget.blendsMips.ground, budget.anisotropy);
    rippleMap.drawOver(sumRipples);
    if (inSight === 0 || (!settings.caustics && !settings.shafts)) return;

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
