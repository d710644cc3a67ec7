import type { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { Model } from "../assets/model";

/** Something near the eye that casts projected and volumetric shadows, if it has a `shadow` node. */
export interface Caster {
  model: Model;
  matrix: Matrix;
  /** The sphere round it, in the world. */
  centre: Vector3;
  radius: number;
}
