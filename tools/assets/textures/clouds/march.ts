import type { Vec3 } from "../../kit/vector";
import { interpolate } from "./voxels";
import type { Voxels } from "./voxels";

export interface LitCloud {
  density: Voxels;
  /** A full voxel's optical depth. */
  extinction: number;
  /** Under each of the three suns. */
  brightness: Voxels[];
  /** Whether each block of voxels holds or touches any cloud. */
  occupied: Uint8Array;
}

const BLOCK = 4;
/** Voxels between samples inside cloud. */
const STEP = 0.7;
const OPAQUE = 0.004;

function blockOf(size: Vec3, x: number, y: number, z: number): number {
  return (
    ((x / BLOCK) | 0) +
    (size[0] / BLOCK) * (((z / BLOCK) | 0) + (size[2] / BLOCK) * ((y / BLOCK) | 0))
  );
}

/** Marks every block within half a block of cloud, so a ray may stride through the others. */
export function occupiedBlocks({ size, values }: Voxels): Uint8Array {
  const occupied = new Uint8Array(blockOf(size, 0, size[1] + 2 * BLOCK, 0));
  const half = BLOCK / 2;
  for (let z = 0, index = 0; z < size[2]; z++) {
    for (let y = 0; y < size[1]; y++) {
      for (let x = 0; x < size[0]; x++, index++) {
        if (values[index] === 0) continue;
        for (let corner = 0; corner < 8; corner++) {
          const i = corner & 1 ? x + half : x - half;
          const j = corner & 2 ? y + half : y - half;
          const k = corner & 4 ? z + half : z - half;
          occupied[blockOf(size, i, j, k)] = 1;
        }
      }
    }
  }
  return occupied;
}

/** Adds what a ray sees to `seen`: three brightnesses, weighted by opacity, then the opacity. */
export function march(cloud: LitCloud, eye: Vec3, direction: Vec3, seen: Float64Array): void {
  const { density, extinction, brightness, occupied } = cloud;
  let enter = 0;
  let leave = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const toLow = (1 - eye[axis]) / direction[axis];
    const toHigh = (density.size[axis] - 2 - eye[axis]) / direction[axis];
    enter = Math.max(enter, Math.min(toLow, toHigh));
    leave = Math.min(leave, Math.max(toLow, toHigh));
  }
  let clear = 1;
  // Whole numbers of steps from the eye keep the box's faces from printing on the picture.
  for (let t = Math.ceil(enter / STEP) * STEP; t < leave && clear > OPAQUE; t += STEP) {
    const x = eye[0] + direction[0] * t;
    const y = eye[1] + direction[1] * t;
    const z = eye[2] + direction[2] * t;
    if (!occupied[blockOf(density.size, x, y, z)]) {
      t += 2 * STEP;
      continue;
    }
    const amount = interpolate(density, x, y, z);
    if (amount === 0) continue;
    const stopped = clear * (1 - Math.exp(-amount * extinction * STEP));
    for (let sun = 0; sun < 3; sun++) seen[sun] += stopped * interpolate(brightness[sun], x, y, z);
    seen[3] += stopped;
    clear -= stopped;
  }
}
