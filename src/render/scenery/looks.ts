import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { type Look } from "../../sim/data/view-files";
import type { Pose } from "../instancing/rig";

/** The moment for which a prop's joints are turned. `opening` is how far the chest is open, 0 to 1. */
export interface Moment {
  seconds: number;
  opening: number;
}

/** Turns a look's joints by whatever `moment` holds at the time. Each answer replaces the last. */
export function createPropPose({ joints, opens }: Look, moment: Moment): Pose {
  const [axis, turn] = [new Vector3(), new Matrix()];
  return (node) => {
    const joint = joints[node];
    if (!joint) return undefined;
    const angle = (opens ? moment.opening : 1) * joint.angle + joint.rate * moment.seconds;
    return Matrix.RotationAxisToRef(axis.fromArray(joint.axis), angle, turn);
  };
}
