import lensDepth from "../../../shaders/passes/lens-depth.glsl";
import type { Frame } from "../frame";
import { createPass } from "../shading/pass";
import { Target } from "../shading/target";
import type { Stage } from "../stage";

const MAP_SIZE = { width: 64, height: 48 };

/** The map that tells every shader, pixel by pixel, which side of the waterline it is on. */
export function createLensMap(stage: Stage) {
  const target = new Target(stage.engine, { precision: "ten-bit" });
  target.resize(MAP_SIZE.width, MAP_SIZE.height);
  stage.inputs.uniforms.lensMap = target;
  const measureDepth = createPass(stage, lensDepth);

  return function drawLensMap({ view }: Frame): void {
    if (view.medium === "both") target.drawOver(measureDepth);
  };
}
