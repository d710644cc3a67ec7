import blur from "../../shaders/passes/glare-blur.glsl";
import gather from "../../shaders/passes/glare-gather.glsl";
import type { Frame } from "./frame";
import { createPass } from "./shading/pass";
import { Target } from "./shading/target";
import type { Stage } from "./stage";

/** Of the scene's width. */
const SCALE = 0.25;
/** Between the blur's samples, as a share of the picture's width. */
const STEP = 0.004;

/** The halo round the sun, its glitter and the lamps, which tells the eye how bright they are. */
export function createGlare(stage: Stage) {
  const { uniforms, defines } = stage.inputs;
  const [first, second] = [0, 1].map(() => new Target(stage.engine, { precision: "ten-bit" }));
  const isNeeded = () => defines.QUALITY !== 0;
  const gatherBright = createPass(stage, gather, { isNeeded });
  const blurOnce = createPass(stage, blur, { isNeeded });

  return function drawGlare({ width, height }: Frame): void {
    if (!isNeeded()) return;
    for (const target of [first, second]) target.resize(width * SCALE, height * SCALE);
    first.drawOver(gatherBright);
    Object.assign(uniforms, { glareMap: first, glareStep: [STEP, 0] });
    second.drawOver(blurOnce);
    Object.assign(uniforms, { glareMap: second, glareStep: [0, (STEP * width) / height] });
    first.drawOver(blurOnce);
    uniforms.glareMap = first;
  };
}
