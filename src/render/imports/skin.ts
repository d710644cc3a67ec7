import type { Motion } from "../../imports/model";
import type { Gpu } from "../gpu/gpu";
import { createDataTexture } from "../gpu/textures";
import { sampler } from "../gpu/uniforms";
import { TABLE_WIDTH } from "../instancing/instance-table";

/** Uploads numbers once, as one of the tables that `skin.glsl` reads. */
export function createTable(gpu: Gpu, numbers: Float32Array) {
  return sampler(
    createDataTexture(gpu, () => {
      const height = Math.ceil(numbers.length / (4 * TABLE_WIDTH));
      const values = new Float32Array(4 * TABLE_WIDTH * height);
      values.set(numbers);
      return { values, width: TABLE_WIDTH, height };
    }),
  );
}

/** Writes where the two frames round a moment start, and how far it is between them. */
export function writeFrames(data: Float32Array, at: number, motion: Motion, seconds: number): void {
  const place = (Math.max(0, seconds / motion.duration) % 1) * (motion.frames - 1);
  const frame = Math.floor(place);
  data[at] = frame * motion.bones;
  data[at + 1] = (frame + 1) * motion.bones;
  data[at + 2] = place - frame;
}
