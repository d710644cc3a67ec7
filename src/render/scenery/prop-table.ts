import type { Gpu } from "../gpu/gpu";
import { createDataTexture } from "../gpu/textures";
import { sampler, type Inputs } from "../gpu/uniforms";
import { TABLE_WIDTH } from "../instancing/instance-table";
import { TINT } from "../instancing/instances";
import type { PlacedProp } from "./layout";

/** Floats for each prop, as `instance.glsl` reads them: a matrix and a tint. */
const STRIDE = 20;
/** The corner of the matrix that holds how far the prop sways. */
const SWAY = 3;

/** Every prop, uploaded once. An instance of one is then little more than its index. */
export function createPropTable(gpu: Gpu, props: PlacedProp[]): Inputs {
  const height = Math.max(1, Math.ceil((STRIDE * props.length) / (4 * TABLE_WIDTH)));
  const values = new Float32Array(4 * TABLE_WIDTH * height);
  props.forEach(({ matrix, tint, look }, index) => {
    values.set(matrix.m, STRIDE * index);
    values.set(tint, STRIDE * index + TINT);
    values[STRIDE * index + SWAY] = look.sway;
  });
  return {
    propTable: sampler(createDataTexture(gpu, () => ({ values, width: TABLE_WIDTH, height }))),
  };
}
