import blur from "../../shaders/passes/glare-blur.glsl";
import gather from "../../shaders/passes/glare-gather.glsl";
import { clamp } from "../sim/math";
import type { Groups } from "./environment";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { createScreenShader } from "./gpu/screen-shader";
import { Target } from "./gpu/target";
import { sampler, vec2 } from "./gpu/uniforms";
import type { Variant } from "./gpu/variant";
import { createPass, type Pass } from "./pass";

/** The map's texels across, and the shares of the scene's width between which they are kept. */
const WIDTH = 320;
const SCALES = [0.125, 0.25] as const;

export function createGlareInputs() {
  return { glareMap: sampler() };
}

/** Draws the halo round the sun, its glitter and the lamps, which tells the eye how bright they are. */
export function createGlarePass(
  gpu: Gpu,
  { glare, scene, view }: Groups<"glare" | "scene" | "view">,
): Pass {
  return createPass(gpu, "glare", () => {
    const [first, second] = [0, 1].map(() => new Target(gpu, { precision: "ten-bit" }));
    const isNeeded = ({ quality }: Variant) => quality !== "low";
    const own = { glareStep: vec2() };
    const gatherBright = createScreenShader(gpu, gather, [own, scene, view], { isNeeded });
    const [blurAcross, blurUp] = [first, second].map(({ texture }) =>
      createScreenShader(gpu, blur, [own, { glareMap: sampler(texture) }], { isNeeded }),
    );
    glare.glareMap.texture = first.texture;

    function draw({ variant, width, height }: Frame): void {
      if (!isNeeded(variant)) return;
      const scale = clamp(WIDTH / width, SCALES[0], SCALES[1]);
      first.resize(width * scale, height * scale);
      second.resize(first.width, first.height);
      own.glareStep.set(1 / first.width, 1 / first.height);
      first.fill(gatherBright);
      own.glareStep.set(1 / first.width, 0);
      second.fill(blurAcross);
      own.glareStep.set(0, 1 / first.height);
      first.fill(blurUp);
    }
    return { draw };
  });
}
