import { MeshoptSimplifier } from "meshoptimizer/simplifier";
import { lengthOf } from "../../sim/physics/vector";
import type { Solid } from "../../sim/world";
import { faceNormalsOf } from "./normals";
import { gather, keepUsed, vectorAt } from "./vertices";

/** Triangles that a collider aims for, and the most that it may have. */
const FEW_TRIANGLES = 4000;
export const MOST_COLLIDER_TRIANGLES = 20_000;
/** How far it may stray from the drawn surface, as a share of the model's size. */
const TOLERANCE = 0.004;
/** Twice the area of a triangle that is too thin to have a normal, in a model of size 1. */
const SLIVER = 1e-10;

/** The same shape, hollows included, in few enough triangles to be asked about every tick. */
export function colliderOf({ positions, indices }: Solid): Solid {
  const pointOf = MeshoptSimplifier.generatePositionRemap(positions, 3);
  let kept: Uint32Array = indices.map((vertex) => pointOf[vertex]);
  if (kept.length > 3 * FEW_TRIANGLES) {
    const [simpler] = MeshoptSimplifier.simplify(kept, positions, 3, 3 * FEW_TRIANGLES, TOLERANCE);
    if (simpler.length > 0) kept = simpler;
  }
  // Foliage and other loose pieces have no edges to collapse, and must be merged by nearness.
  if (kept.length > 3 * MOST_COLLIDER_TRIANGLES) {
    const most = 3 * MOST_COLLIDER_TRIANGLES;
    const [merged] = MeshoptSimplifier.simplifySloppy(kept, positions, 3, null, most, 1);
    kept = merged.length > 0 ? merged : kept.subarray(0, most);
  }

  const faces = faceNormalsOf({ positions, indices: kept });
  const hasArea = (face: number) => lengthOf(vectorAt(faces, face)) > SLIVER;
  const sound = keepUsed(kept.filter((_, corner) => hasArea(Math.floor(corner / 3))));
  return { positions: gather(positions, sound.used, 3), indices: sound.indices };
}
