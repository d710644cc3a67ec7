import { Matrix } from "@babylonjs/core/Maths/math.vector";

/** Metres from the eye to the near plane, where the waterline is drawn. As in `view.glsl`. */
export const LENS_DISTANCE = 0.25;
/** Metres. Only a parallel view needs a far plane. */
const PARALLEL_DEPTH = 2000;

export interface Optics {
  /** Whether the rays run side by side, or spread from the eye. */
  parallel: boolean;
  /** Half the picture: in metres if parallel, else in metres for each metre from the eye. */
  halfWidth: number;
  halfHeight: number;
  /** How far the picture is slid right and up from the axis, in those halves. */
  shift: [number, number];
}

/** Half the picture's width in metres, at a range. */
export function halfSpanAt({ parallel, halfWidth }: Optics, range: number): number {
  return parallel ? halfWidth : halfWidth * range;
}

const values = new Float32Array(16);

/** With no far plane, the sea reaches the horizon and no shadow volume is ever cut open. */
export function projectionOf(
  optics: Optics,
  result: Matrix,
  far = optics.parallel ? PARALLEL_DEPTH : Infinity,
): Matrix {
  const { parallel, halfWidth, halfHeight, shift } = optics;
  const near = LENS_DISTANCE;
  const scale = parallel ? 2 / (far - near) : (1 + near / far) / (1 - near / far);
  // A shift moves every point alike if the rays are parallel, and else by its depth.
  const shifted = parallel ? 12 : 8;
  values.fill(0);
  values[0] = 1 / halfWidth;
  values[5] = 1 / halfHeight;
  values[10] = scale;
  values[14] = parallel ? -1 - scale * near : -near * (1 + scale);
  values[shifted] = -shift[0];
  values[shifted + 1] = -shift[1];
  values[shifted + 3] = 1;
  return Matrix.FromArrayToRef(values, 0, result);
}
