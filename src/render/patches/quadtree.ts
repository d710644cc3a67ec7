import { float, vec2 } from "../gpu/uniforms";

/** A patch is split when the eye is within this many of its sides. `patch.glsl` uses the same. */
export const SPLIT_DISTANCE = 2;

export function createPatchInputs() {
  return { patchCells: float(), patchCentre: vec2(), patchAltitude: float() };
}

/** Metres from a point to the nearest point of a square, which is given by its least corner. */
export function gapTo(x: number, z: number, side: number, fromX: number, fromZ: number): number {
  const alongX = Math.max(x - fromX, fromX - x - side, 0);
  const alongZ = Math.max(z - fromZ, fromZ - z - side, 0);
  return Math.sqrt(alongX * alongX + alongZ * alongZ);
}

export interface PatchTree {
  /** Metres along the side of the finest patch, and of the coarsest; both powers of two. */
  smallest: number;
  largest: number;
  /** Whether any of a square might be seen. */
  isVisible(x: number, z: number, side: number): boolean;
  /** Receives each patch by its least corner. */
  take(x: number, z: number, side: number): void;
}

/** The middle of three roots comes first, as it is nearest. */
const ROOTS = [0, -1, 1];
/** The squares that are yet to be visited, as x, z and side: the roots, and three for each level. */
const stack = new Float64Array(3 * 128);

/**
 * Covers the plane round the eye with squares that double in size with distance.
 * They lie on the world's grid and not the eye's, so their vertices stand still as the eye moves.
 */
export function pickPatches(tree: PatchTree, eyeX: number, eyeZ: number, altitude: number): void {
  const { smallest, largest } = tree;
  let top = 0;
  for (let root = 8; root >= 0; root--) {
    stack[top++] = (Math.floor(eyeX / largest) + ROOTS[root % 3]) * largest;
    stack[top++] = (Math.floor(eyeZ / largest) + ROOTS[Math.floor(root / 3)]) * largest;
    stack[top++] = largest;
  }
  while (top > 0) {
    const side = stack[--top];
    const z = stack[--top];
    const x = stack[--top];
    if (!tree.isVisible(x, z, side)) continue;
    const half = side / 2;
    const distance = Math.max(
      Math.abs(x + half - eyeX) - half,
      Math.abs(z + half - eyeZ) - half,
      altitude,
    );
    if (side <= smallest || distance >= SPLIT_DISTANCE * side) {
      tree.take(x, z, side);
      continue;
    }
    // The nearest is visited first, so that what it hides fails the depth test before it is shaded.
    const nearest = Number(eyeX >= x + half) + 2 * Number(eyeZ >= z + half);
    for (let rank = 3; rank >= 0; rank--) {
      const quarter = nearest ^ rank;
      stack[top++] = x + (quarter & 1) * half;
      stack[top++] = z + (quarter >> 1) * half;
      stack[top++] = half;
    }
  }
}
