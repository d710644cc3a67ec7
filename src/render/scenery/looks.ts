import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import table from "../../../assets/looks.json";
import type { Pose } from "../instancing/rig";

/** How a model is drawn, beyond what its file says. */
export interface Look {
  /** 0 to 1: how much it darkens the ground under it, and how much rubble lies round it. */
  shade: number;
  rubble: number;
  /** Metres that a point one metre up moves in the surge of a moderate sea. */
  sway: number;
  /** Multiplies the distances at which it changes to a simpler level of detail. */
  detail: number;
  /** One can swim under it, and its collider shades what is there. */
  roof: boolean;
  /** It is switched by `gyroscopes` and not by `land`. */
  gyroscope: boolean;
  /** By node: turned about `axis` by `angle` radians, and `rate` more each second. */
  joints: Record<string, { axis: number[]; angle: number; rate: number } | undefined>;
}

const USUAL: Look = {
  shade: 0.5,
  rubble: 0.4,
  sway: 0,
  detail: 1,
  roof: false,
  gyroscope: false,
  joints: {},
};

export function lookOf(model: string): Look {
  return { ...USUAL, ...(table as Record<string, Partial<Look>>)[model] };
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
