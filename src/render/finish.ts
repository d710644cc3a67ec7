import { Viewport } from "@babylonjs/core/Maths/math.viewport";
import finish from "../../shaders/passes/finish.glsl";
import shaftBlur from "../../shaders/passes/shaft-blur.glsl";
import shafts from "../../shaders/passes/shafts.glsl";
import type { Frame } from "./frame";
import { createGlare } from "./glare";
import { createPass } from "./shading/pass";
import { inRows } from "./shading/rows";
import { Target } from "./shading/target";
import type { Stage } from "./stage";
import type { Pane } from "./views/shots";

const SHAFT_STRENGTH = 0.13;

/** Takes the scene's linear light to the canvas, with light shafts and glare added on the way. */
export function createFinish(stage: Stage) {
  const { engine } = stage;
  const { uniforms } = stage.inputs;
  const [marched, shaftMap] = [0, 1].map(() => new Target(engine, { precision: "ten-bit" }));
  uniforms.shaftMap = shaftMap;
  const marchShafts = createPass(stage, shafts);
  const blurShafts = createPass(stage, shaftBlur);
  const drawGlare = createGlare(stage);
  const toCanvas = createPass(stage, finish);
  const toCanvasAtWaterline = createPass(stage, finish, { always: ["WATERLINE"] });

  return function drawToCanvas(frame: Frame): void {
    const { settings, view, budget, width, height, daylight } = frame;
    drawGlare(frame);
    const hasShafts = settings.shafts && settings.water && view.medium !== "air";
    uniforms.shaftStrength = hasShafts ? SHAFT_STRENGTH * Math.sqrt(daylight.lightInAir[1]) : 0;
    if (hasShafts) {
      for (const map of [marched, shaftMap])
        map.resize(width * budget.shaftScale, height * budget.shaftScale);
      marched.drawOver(marchShafts);
      uniforms.shaftMap = marched;
      shaftMap.drawOver(blurShafts);
      uniforms.shaftMap = shaftMap;
    }
    uniforms.sceneIsStretched = Number(settings.resolution < 1);
    const pane = viewportOf(frame.pane, engine.getRenderWidth(true), engine.getRenderHeight(true));
    engine.setViewport(pane, 1, 1);
    // In a cutaway the meniscus would be as thick as the boat, and hide it.
    if (view.medium !== "both" || view.cutaway) return toCanvas();
    const [wetBelow, dryAbove] = frame.waterline;
    inRows(engine, pane, [0, wetBelow], toCanvas);
    inRows(engine, pane, [wetBelow, dryAbove], toCanvasAtWaterline);
    uniforms.shaftStrength = 0;
    inRows(engine, pane, [dryAbove, 1], toCanvas);
  };
}

/** In whole pixels, so that the panes of a canvas of odd size leave no gap. */
function viewportOf({ left, top, size }: Pane, width: number, height: number): Viewport {
  const [fromX, toX] = [left, left + size].map((share) => Math.round(share * width));
  const [fromY, toY] = [top + size, top].map((share) => Math.round((1 - share) * height));
  return new Viewport(fromX, fromY, toX - fromX, toY - fromY);
}
