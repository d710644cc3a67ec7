import type { Vec3 } from "../../kit/vector";

/** A box of numbers, x running fastest and z slowest. */
export interface Voxels {
  size: Vec3;
  values: Float32Array;
}

export function createVoxels(size: Vec3, fill = 0): Voxels {
  return { size, values: new Float32Array(size[0] * size[1] * size[2]).fill(fill) };
}

/** Trilinear interpolation. The point must lie at least one voxel short of the far faces. */
export function interpolate({ size, values }: Voxels, x: number, y: number, z: number): number {
  const row = size[0];
  const slice = row * size[1];
  const index = (x | 0) + (y | 0) * row + (z | 0) * slice;
  const near = bilinear(values, index, 1, row, x - (x | 0), y - (y | 0));
  const far = bilinear(values, index + slice, 1, row, x - (x | 0), y - (y | 0));
  return near + (far - near) * (z - (z | 0));
}

/** Interpolates across the square of values that starts at `index` and has the two given strides. */
export function bilinear(
  values: Float32Array,
  index: number,
  across: number,
  up: number,
  s: number,
  t: number,
): number {
  const low = values[index] + (values[index + across] - values[index]) * s;
  const high = values[index + up] + (values[index + up + across] - values[index + up]) * s;
  return low + (high - low) * t;
}
