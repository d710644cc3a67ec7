import blur from "../../shaders/passes/glare-blur.glsl";
import gather from "../../shaders/passes/glare-gather.glsl";
import { clamp } from "../sim/math";
import type { Frame } from "./frame";
import { createPass } from "./shading/pass";
import { Target } from "./shading/target";
import type { Stage } from "./stage";

/** The map's texels across, and the shares of the scene's width between which they are kept. */
const WIDTH = 320;
const SCALES = [0.125, 0.25] as const;

/** The halo round the sun, its glitter and the lamps, which tells the eye how bright they are. */
export function createGlare(stage: Stage) {
  const { uniforms, defines } = stage.inputs;
  const [first, second] = [0, 1].map(() => new Target(stage.engine, { precision: "ten-bit" }));
  const isNeeded = () => defines.QUALITY !== 0;
  const gatherBright = createPass(stage, gather, { isNeeded });
  const blurOnce = createPass(stage, blur, { isNeeded });

  return function drawGlare({ width, height }: Frame): void {
    if (!isNeeded()) return;
    const scale = clamp(WIDTH / width, ...SCALES);
    for (const target of [first, second]) target.resize(width * scale, height * scale);
    const size = first.getSize();
    uniforms.glareStep = [1 / size.width, 1 / size.height];
    first.drawOver(gatherBright);
    Object.assign(uniforms, { glareMap: first, glareStep: [1 / size.width, 0] });
    second.drawOver(blurOnce);
    Object.assign(uniforms, { glareMap: second, glareStep: [0, 1 / size.height] });
    first.drawOver(blurOnce);
    uniforms.glareMap = first;
  };
}
