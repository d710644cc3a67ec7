import wakeAbsorb from "../../../shaders/passes/wake-absorb.glsl";
import wakeAdvance from "../../../shaders/passes/wake-advance.glsl";
import wakeSurface from "../../../shaders/passes/wake-surface.glsl";
import { TICK } from "../../sim/constants";
import type { Gpu } from "../gpu/gpu";
import { createScreenShader } from "../gpu/screen-shader";
import { Target } from "../gpu/target";
import { TargetPair } from "../gpu/target-pair";
import { float, floatArray, vec4Array, type Inputs, type Sampler } from "../gpu/uniforms";
import { createFourier } from "./fourier";
import type { Press } from "./sources";

/** As in `wake-advance.glsl`. */
const MOST_PRESSES = 32;

/**
 * The wake's height and velocity. A step takes them to their spectrum, where each wave can run at
 * its own speed, and back. That is exact for any length of time.
 */
export function createWaves(
  gpu: Gpu,
  { wakeState, wakeMap }: Record<"wakeState" | "wakeMap", Sampler>,
  shared: Inputs[],
) {
  const state = new TargetPair(gpu, { precision: "float", repeats: true }, wakeState);
  const surface = new Target(gpu, { precision: "ten-bit", repeats: true, mips: true });
  wakeMap.texture = surface.texture;
  const own = {
    wakeSpectrum: wakeState,
    pressCount: float(),
    presses: vec4Array(MOST_PRESSES),
    pressRadii: floatArray(MOST_PRESSES),
  };
  const transform = createFourier(gpu, state, wakeState);
  const [absorb, advance, shapeSurface] = [wakeAbsorb, wakeAdvance, wakeSurface].map((file) =>
    createScreenShader(gpu, file, [own, ...shared]),
  );

  function reset(cells: number): void {
    state.reset(cells);
    surface.resize(cells, cells);
  }

  function step(presses: Press[], now: number, side: number): void {
    const count = Math.min(presses.length, MOST_PRESSES);
    const pushes = own.presses.edit();
    const radii = own.pressRadii.edit();
    own.pressCount.set(count);
    for (let index = 0; index < count; index++) {
      const { place, tick, impulse, radius } = presses[index];
      pushes[4 * index] = (place[0] / side) % 1;
      pushes[4 * index + 1] = (place[2] / side) % 1;
      pushes[4 * index + 2] = (now - tick + 0.5) * TICK;
      pushes[4 * index + 3] = impulse;
      radii[index] = radius;
    }
    state.advance(absorb);
    transform("spectrum");
    state.advance(advance);
    transform("space");
    surface.fill(shapeSurface);
  }

  return { reset, step };
}
