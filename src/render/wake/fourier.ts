import fourierStage from "../../../shaders/passes/fourier-stage.glsl";
import type { Gpu } from "../gpu/gpu";
import { createScreenShader } from "../gpu/screen-shader";
import type { TargetPair } from "../gpu/target-pair";
import { float, vec4, type Sampler } from "../gpu/uniforms";

const STAGES = 3;
const AXES = [
  [1, 0],
  [0, 1],
];

/** Transforms a square map, whose side is a power of two, to its spectrum or back. */
export function createFourier(gpu: Gpu, maps: TargetPair, latest: Sampler) {
  const inputs = { fourierInput: latest, fourierStage: vec4(), fourierDirection: float() };
  const drawStage = createScreenShader(gpu, fourierStage, [inputs]);

  return function transform(toward: "spectrum" | "space"): void {
    inputs.fourierDirection.set(toward === "spectrum" ? -1 : 1);
    const bits = Math.log2(maps.side);
    for (const axis of AXES) {
      let span = 1;
      for (let step = 0; step < STAGES; step++) {
        const radix = 1 << Math.floor((bits + step) / STAGES);
        inputs.fourierStage.set(axis[0], axis[1], radix, span);
        maps.advance(drawStage);
        span *= radix;
      }
    }
  };
}
