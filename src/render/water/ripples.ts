import beams from "../../../shaders/passes/beams.glsl";
import causticColours from "../../../shaders/passes/caustic-colours.glsl";
import causticColoursVertex from "../../../shaders/passes/caustic-colours.vertex.glsl";
import causticLanding from "../../../shaders/passes/caustic-landing.glsl";
import causticRays from "../../../shaders/passes/caustic-rays.glsl";
import causticRaysVertex from "../../../shaders/passes/caustic-rays.vertex.glsl";
import ripples from "../../../shaders/passes/ripples.glsl";
import { sampleCurve, smoothstep } from "../../sim/math";
import { floorAt } from "../../sim/terrain/terrain";
import type { World } from "../../sim/world";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import { createDrawable } from "../gpu/drawable";
import type { Shape } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import { Material } from "../gpu/material";
import { ADDING, createScreenShader } from "../gpu/screen-shader";
import { Target } from "../gpu/target";
import { float, sampler, vec4Array } from "../gpu/uniforms";
import type { Variant } from "../gpu/variant";
import { flatShapeOf, gridIndices } from "../instancing/shapes";
import { createPass, type Pass } from "../pass";
import { BUDGETS, type Budget } from "../quality";
import { RIPPLE_COUNT, TILE_SIZE, writeRipples } from "./ripple-table";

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
  [1, 0.9],
  [3, 0.9],
  [5, 0.7],
];
/** The share of that which a low sun and a clouded one lose, since more of their light comes by way of the sky. */
const DUSK_FADING = 0.4;
const CLOUD_FADING = 0.65;
/** Tiles beyond each edge from which rays can still land inside. */
const MARGIN = 0.05;
/** Metres of water through which caustics can be seen from the air, and through which they cannot. */
const DEPTHS = { seen: 14, unseen: 18 };
/** Where that is sounded, in metres from the eye. */
const AROUND = [-25, 0, 25];
/** Pixels along a side. */
const BEAM_MAP_SIZE = 128;

export function createRippleInputs() {
  return {
    tileSize: float(),
    tileClock: float(),
    rippleSlope: float(),
    causticStrength: float(),
    rippleMap: sampler(),
    causticMap: sampler(),
    beamMap: sampler(),
  };
}

/** Draws the tile of waves too short to move a hull: their slopes, and the caustics that they cast. */
export function createRipplePass(
  gpu: Gpu,
  world: World,
  { ripples: tile, view, daylight, water }: Groups<"ripples" | "view" | "daylight" | "water">,
): Pass {
  return createPass(gpu, "ripples and caustics", () => {
    const tiling = { precision: "ten-bit", repeats: true, mips: true } as const;
    const [rippleMap, rayMap, causticMap] = [0, 1, 2].map(() => new Target(gpu, tiling));
    const landingMap = new Target(gpu, { precision: "float" });
    const beamMap = new Target(gpu, { ...tiling, mips: false });
    tile.rippleMap.texture = rippleMap.texture;
    tile.causticMap.texture = causticMap.texture;
    tile.beamMap.texture = beamMap.texture;

    const own = {
      ripples: vec4Array(RIPPLE_COUNT),
      landingMap: sampler(landingMap.texture),
      causticRays: sampler(rayMap.texture),
    };
    const inputs = [own, tile, view, daylight, water];
    const sumRipples = createScreenShader(gpu, ripples, inputs);
    const traceRays = createScreenShader(gpu, causticLanding, inputs);
    const colourRays = createScreenShader(gpu, causticColours, inputs, {
      vertex: causticColoursVertex,
    });
    const blurToBeams = createScreenShader(gpu, beams, inputs);
    const material = Material.fromFiles(causticRaysVertex, causticRays, inputs);
    const rayGrids = new Map(
      Object.values(BUDGETS).map((budget) => {
        const isNeeded = (variant: Variant) => variant.budget === budget;
        return [
          budget,
          createDrawable(gpu, rayGrid(budget.causticRays), { material, state: ADDING, isNeeded }),
        ];
      }),
    );

    function draw(frame: Frame): void {
      if (!frame.isFirst) return;
      const { settings, budget, waveTime } = frame;
      const { seaState } = world.ocean;
      const inSight = seabedInSight(world, frame);
      const diffusion =
        (1 - DUSK_FADING * frame.daylight.dusk) * (1 - CLOUD_FADING * frame.weather.cloud ** 2);
      const contrast = sampleCurve(CONTRASTS, seaState) * diffusion;
      tile.tileSize.set(TILE_SIZE * settings.causticSize);
      tile.tileClock.set(waveTime);
      tile.rippleSlope.set(sampleCurve(SLOPES, seaState));
      tile.causticStrength.set(settings.caustics ? inSight * contrast : 0);
      writeRipples(own.ripples.edit(), waveTime * PACE * settings.causticSpeed);

      rippleMap.resize(budget.rippleMapSize, budget.rippleMapSize);
      rippleMap.texture.get().anisotropicFilteringLevel = budget.anisotropy;
      rippleMap.fill(sumRipples);
      // The first pane of a survey never has shafts, though another may.
      const hasBeams = settings.caustics || settings.shafts || settings.view === "survey";
      if (inSight > 0 && hasBeams) drawCaustics(budget);
    }

    function drawCaustics(budget: Budget): void {
      landingMap.resize(budget.causticRays, budget.causticRays);
      landingMap.fill(traceRays);
      rayMap.resize(budget.causticMapSize, budget.causticMapSize);

      rayMap.clear();
      rayGrids.get(budget)!.draw();
      causticMap.resize(budget.causticMapSize, budget.causticMapSize);
      causticMap.texture.get().anisotropicFilteringLevel = budget.anisotropy;
      causticMap.fill(colourRays);
      beamMap.resize(BEAM_MAP_SIZE, BEAM_MAP_SIZE);
      beamMap.fill(blurToBeams);
    }

    return { draw };
  });
}

function rayGrid(rays: number): Shape {
  const margin = Math.ceil(rays * MARGIN);
  const positions: number[] = [];
  for (let row = -margin; row <= rays + margin; row++) {
    for (let column = -margin; column <= rays + margin; column++) positions.push(column, row);
  }
  return flatShapeOf(positions, gridIndices(rays + 2 * margin));
}

/** From 1 down to 0, for an eye in the air over water so deep that there is nothing to dapple. */
function seabedInSight({ ocean, terrain }: World, { view, settings }: Frame): number {
  const { eye, medium, optics } = view;
  if (medium !== "air" || optics.parallel || !settings.water || settings.fog !== "physical")
    return 1;
  let highest = -Infinity;
  for (const x of AROUND) {
    for (const z of AROUND) highest = Math.max(highest, floorAt(terrain, eye.x + x, eye.z + z));
  }
  return smoothstep(DEPTHS.unseen, DEPTHS.seen, ocean.level - highest);
}
