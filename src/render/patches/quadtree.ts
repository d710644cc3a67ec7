/** A patch is split when the eye is within this many of its sides. `patch.glsl` uses the same. */
export const SPLIT_DISTANCE = 2;

/** By its least corner. */
export interface Square {
  x: number;
  z: number;
  side: number;
}

/** Metres from a point to the nearest point of a square. */
export function gapTo({ x, z, side }: Square, fromX: number, fromZ: number): number {
  return Math.hypot(
    Math.max(x - fromX, fromX - x - side, 0),
    Math.max(z - fromZ, fromZ - z - side, 0),
  );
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

/**
 * Covers the plane round the eye with squares that double in size with distance.
 * They lie on the world's grid and not the eye's, so their vertices stand still as the eye moves.
 */
export function pickPatches(tree: PatchTree, eyeX: number, eyeZ: number, altitude: number): void {
  function visit(x: number, z: number, side: number): void {
    if (!tree.isVisible(x, z, side)) return;
    const half = side / 2;
    const distance = Math.max(
      Math.abs(x + half - eyeX) - half,
      Math.abs(z + half - eyeZ) - half,
      altitude,
    );
    if (side <= tree.smallest || distance >= SPLIT_DISTANCE * side) return tree.take(x, z, side);
    // Nearest first, so that what is hidden fails the depth test before it is shaded.
    const nearX = eyeX < x + half ? 0 : half;
    const nearZ = eyeZ < z + half ? 0 : half;
    for (const dz of [nearZ, half - nearZ]) {
      for (const dx of [nearX, half - nearX]) visit(x + dx, z + dz, half);
    }
  }

  const side = tree.largest;
  for (const row of [0, -1, 1]) {
    for (const column of [0, -1, 1]) {
      visit(
        (Math.floor(eyeX / side) + column) * side,
        (Math.floor(eyeZ / side) + row) * side,
        side,
      );
    }
  }
}
