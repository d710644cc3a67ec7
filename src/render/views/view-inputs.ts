import type { Environment } from "../environment";
import { float, mat4, vec2, vec3 } from "../gpu/uniforms";
import type { Medium, View } from "./view";

/** See `lens.glsl`. */
const LENS_STATES: Record<Medium, number> = { air: 0, both: 0.5, water: 1 };

export function createViewInputs() {
  return {
    worldToClip: mat4(),
    worldOrigin: vec3(),
    eye: vec3(),
    viewRight: vec3(),
    viewUp: vec3(),
    viewForward: vec3(),
    lensShift: vec2(),
    parallel: float(),
    cutaway: float(),
    pixelSize: vec2(),
    lensState: float(),
    drawingMirror: float(),
    clock: float(),
  };
}

/** Makes every shader draw from this view, into a target of this size. */
export function lookThrough(
  inputs: Environment["view"],
  view: View,
  width: number,
  height: number,
): void {
  const { optics, origin } = view;
  const { halfWidth, halfHeight } = optics;
  const { m } = view.eyeToDrawn;
  inputs.worldToClip.copy(view.drawnToClip.m);
  inputs.worldOrigin.set(origin.x, 0, origin.z);
  inputs.eye.copy(m, 12);
  inputs.viewRight.set(m[0] * halfWidth, m[1] * halfWidth, m[2] * halfWidth);
  inputs.viewUp.set(m[4] * halfHeight, m[5] * halfHeight, m[6] * halfHeight);
  inputs.viewForward.copy(m, 8);
  inputs.lensShift.copy(optics.shift);
  inputs.parallel.set(Number(optics.parallel));
  inputs.cutaway.set(Number(view.cutaway));
  inputs.pixelSize.set(1 / width, 1 / height);
  inputs.lensState.set(LENS_STATES[view.medium]);
}
