import finish from "../../shaders/passes/finish.glsl";
import type { Groups } from "./environment";
import { Eye } from "./eye";
import { createDepthOfField } from "./focus";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { createScreenShader } from "./gpu/screen-shader";
import { float, type Inputs } from "./gpu/uniforms";
import { createPass, type Pass } from "./pass";
import { CanvasArea } from "./views/canvas-area";

/** Seconds in which the water runs off a lens that has surfaced. */
const DRYING_TIME = 4;

/** Takes the scene's linear light to the canvas, with light shafts and glare added on the way. */
export function createFinishPass(
  gpu: Gpu,
  groups: Groups<
    "scene" | "shafts" | "glare" | "view" | "lens" | "daylight" | "occlusion" | "skylight"
  >,
): Pass {
  return createPass(gpu, "finish", () => {
    const { engine } = gpu;
    const { scene, shafts, glare, view, lens, daylight, occlusion, skylight } = groups;
    const own = {
      sceneIsStretched: float(),
      showsShafts: float(1),
      shimmer: float(),
      exposure: float(1),
      lensWetness: float(),
    };
    const inputs = [own, scene, shafts, glare, view, lens, daylight, occlusion];
    const plain = createScreenShader(gpu, finish, inputs);
    const wavering = (...first: Inputs[]) =>
      createScreenShader(gpu, finish, [...first, ...inputs], { defines: { WAVERS: true } });
    const atWaterline = createScreenShader(gpu, finish, inputs, { defines: { WATERLINE: true } });
    const disturbed = wavering();
    const inAir = wavering({ showsShafts: float(0) });
    const area = new CanvasArea(engine);

    const eye = new Eye();
    const depthOfField = createDepthOfField(gpu, groups);

    function followEye({ view: { eye: place, optics, medium }, time, eyeHeight }: Frame): void {
      const indoors = skylight.indoors.values[0];
      if (!optics.parallel) eye.follow({ time, place, medium, indoors, depth: -eyeHeight });
      const isRunning = !optics.parallel && medium !== "water";
      own.exposure.set(optics.parallel ? 1 : eye.exposure);
      own.lensWetness.set(isRunning ? Math.max(1 - eye.dryFor / DRYING_TIME, 0) : 0);
    }

    function draw(frame: Frame): void {
      const { settings, ambience, focus } = frame;
      followEye(frame);
      own.shimmer.set(ambience.shimmer);
      own.sceneIsStretched.set(Number(settings.resolution < 1));
      const [width, height] = [engine.getRenderWidth(true), engine.getRenderHeight(true)];
      const isBlurred = depthOfField.begin(frame, width, height);
      area.enter(frame);
      drawPicture(frame);
      if (!isBlurred || !focus) return;
      gpu.painter.drawTo(undefined);
      area.enter(frame);
      depthOfField.draw(frame, focus);
    }

    function drawPicture({ view, waterline }: Frame): void {
      const wavers = own.shimmer.values[0] > 0 || own.lensWetness.values[0] > 0;
      // In a cutaway the meniscus would be as thick as the boat, and hide it.
      if (view.medium !== "both" || view.cutaway) return area.draw(wavers ? disturbed : plain);
      area.draw(plain, 0, waterline[0]);
      area.draw(atWaterline, waterline[0], waterline[1]);
      area.draw(inAir, waterline[1], 1);
    }
    return { draw };
  });
}
