import { Viewport } from "@babylonjs/core/Maths/math.viewport";
import finish from "../../shaders/passes/finish.glsl";
import shafts from "../../shaders/passes/shafts.glsl";
import type { Frame } from "./frame";
import { createGlare } from "./glare";
import { createPass } from "./shading/pass";
import { Target } from "./shading/target";
import type { Stage } from "./stage";

const SHAFT_STRENGTH = 0.13;
const WHOLE_CANVAS = new Viewport(0, 0, 1, 1);

/** Takes the scene's linear light to the canvas, with light shafts and glare added on the way. */
export function createFinish(stage: Stage) {
  const { engine } = stage;
  const { uniforms } = stage.inputs;
  const shaftMap = new Target(engine, { precision: "ten-bit" });
  uniforms.shaftMap = shaftMap;
  const marchShafts = createPass(stage, shafts);
  const drawGlare = createGlare(stage);
  const toCanvas = createPass(stage, finish);
  const toCanvasAtWaterline = createPass(stage, finish, { always: ["WATERLINE"] });

  return function drawToCanvas(frame: Frame): void {
    const { settings, view, budget, width, height, daylight } = frame;
    drawGlare(frame);
    const hasShafts = settings.shafts && settings.water && view.medium !== "air";
    uniforms.shaftStrength = hasShafts ? SHAFT_STRENGTH * Math.sqrt(daylight.lightInAir[1]) : 0;
    if (hasShafts) {
      shaftMap.resize(width * budget.shaftScale, height * budget.shaftScale);
      shaftMap.drawOver(marchShafts);
    }
    engine.setViewport(WHOLE_CANVAS);
    if (view.medium === "both") toCanvasAtWaterline();
    else toCanvas();
  };
}
