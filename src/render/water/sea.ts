import { Color4 } from "@babylonjs/core/Maths/math.color";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Frame } from "../frame";
import { Target } from "../shading/target";
import type { Stage } from "../stage";
import { seaRowsOf } from "../views/horizon";
import type { Occlusion } from "../views/occlusion";
import { createLayer } from "./layer";
import { createSurface, waveReachOf } from "./surface";

/** As far away as `scene-target.glsl` can say. */
const FARTHEST = 60000;
/** About the colour of far water, as shares of the horizon's. */
const FAR_WATER = [0.12, 0.42, 0.55];

/** The rest of the scene, in the order in which it is drawn round the surface. */
export interface Surroundings {
  /** What the surface shows through itself. */
  behind(): void;
  /** What keeps it out, by depth alone. */
  masks(): void;
  inFront(): void;
}

/** Draws the scene with the sea's surface in it. The surface reads the picture of what is behind it. */
export function createSea(stage: Stage, ocean: Ocean, occlusion: Occlusion, sceneMap: Target) {
  const { uniforms } = stage.inputs;
  const drawSurface = createSurface(stage, ocean, occlusion);
  const layer = createLayer(stage);
  const copy = new Target(stage.engine, { precision: "half-float" });

  function drawThroughLayer(frame: Frame, { behind, masks, inFront }: Surroundings): void {
    sceneMap.drawAfresh(behind, farWaterOf(frame));
    uniforms.behindWater = sceneMap;
    const reach = waveReachOf(ocean);
    const rows = seaRowsOf(frame, ocean.level - reach, ocean.level + reach);
    layer.shade(frame, rows, () => drawSurface(frame));
    sceneMap.drawOver(() => {
      masks();
      layer.lay(frame, rows);
      inFront();
    });
  }

  function drawDirectly(frame: Frame, { behind, masks, inFront }: Surroundings): void {
    copy.resize(frame.width, frame.height);
    uniforms.behindWater = copy;
    sceneMap.drawAfresh(() => {
      behind();
      sceneMap.copyTo(copy);
      masks();
      drawSurface(frame);
      inFront();
    }, farWaterOf(frame));
  }

  return function drawWithSea(frame: Frame, surroundings: Surroundings): void {
    const { settings, view, width, height, budget } = frame;
    sceneMap.resize(width, height, budget.samples);
    if (!settings.water || view.cutaway)
      sceneMap.drawAfresh(surroundings.behind, farWaterOf(frame));
    else if (layer.suits(frame)) drawThroughLayer(frame, surroundings);
    else drawDirectly(frame, surroundings);
  };
}

/** No sky is drawn where the sea will cover it, so this shows in any pinhole between its slivers. */
function farWaterOf({ daylight }: Frame): Color4 {
  const [red, green, blue] = daylight.horizon.map((part, at) => part * FAR_WATER[at]);
  return new Color4(red, green, blue, FARTHEST);
}
