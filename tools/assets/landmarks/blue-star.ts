import { lodNodes, type ModelNode } from "../kit/glb";
import { merge, resize } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, tilingCells } from "../kit/noise";
import { paint, srgb } from "../kit/paint";
import { tube } from "../kit/tube";
import { curve, mix, rotateAbout, steps, TAU } from "../kit/vector";

const ARMS = [0, 1, 2, 3, 4];
/** Metres. */
const ARM_LENGTH = 0.18;
const radiusAt = curve([
  [0, 0.024],
  [0.3, 0.019],
  [0.85, 0.014],
  [1, 0],
]);

function star(segments: number, sides: number): Mesh {
  const arms = ARMS.map((arm) => {
    const path = steps(segments).map((t) => {
      const outward = Math.sin((t * TAU) / 4);
      const curl = 0.13 * (hash(arm, 8) - 0.5) * outward ** 2;
      return rotateAbout([curl, 0.01, ARM_LENGTH * outward], [0, 1, 0], (arm * TAU) / 5);
    });
    return tube(path, { radius: radiusAt, sides });
  });
  return resize(merge(arms), [1, 0.7, 1]);
}

/** Linckia laevigata, whose arms are round and of nearly even width. */
export function blueStar(): ModelNode[] {
  const texture = paint(64, (u, v) =>
    mix(srgb("#7aa8e0"), srgb("#3c58b0"), tilingCells(u, v, 14).nearest),
  );
  return lodNodes([star(6, 6), star(3, 4)], { name: "blue star", texture });
}
