import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { DATA } from "../../sim/data/data";
import { USUAL_LOOK, type Look } from "../../sim/data/view-files";
import type { Pose } from "../instancing/rig";

export function lookOf(model: string): Look {
  return DATA.looks[model] ?? USUAL_LOOK;
}

export function poseAt({ joints }: Look, seconds: number): Pose {
  return (node) => {
    const joint = joints[node];
    return (
      joint &&
      Matrix.RotationAxis(Vector3.FromArray(joint.axis), joint.angle + joint.rate * seconds)
    );
  };
}
