import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { isAboard } from "../../sim/diver/diver";
import type { World } from "../../sim/world";
import { nodeOf, type Model } from "../assets/model";
import { MATRIX } from "../instancing/instances";
import type { ModelKit } from "../materials/model-kit";
import type { Cascade } from "../shadows/cascade";
import { outlineOf } from "../shadows/outline";
import { rangeTo, type View } from "../views/view";

/** The middle of the tiller's grip, from the motor's pivot. */
const GRIP = new Vector3(0, 0.175, 0.635);
/** The way that the elbow sticks out: down, and forward. */
const ELBOW_WAY = new Vector3(-0.3, -0.8, 0.5);
/** Metres from the diver's eyes within which the view is their own. */
const OWN_VIEW = 1;

/** The diver at the helm, as seen from outside, with one hand on the tiller. */
export function createSkipper(kit: ModelKit, world: World, boat: Model) {
  const nodes = ["skipper", "upper-arm", "forearm"].map((name) => nodeOf(boat, name));
  const batches = nodes.map(({ parts }) => kit.batchOf(parts));
  const casters = nodes.map(({ parts }) => kit.outlineCasterOf(outlineOf(parts), MATRIX));
  const [body, upperArm, forearm] = batches;
  const shoulder = Vector3.FromArray(nodes[1].origin);
  const bone = Vector3.FromArray(nodes[2].origin).length();
  const pivot = Vector3.FromArray(nodeOf(boat, "motor").origin);
  const [hand, elbow, pose] = [new Vector3(), new Vector3(), new Matrix()];

  /** `hull` places the boat, and `motor` turns the motor on it. */
  function gather(view: View, hull: Matrix, motor: Matrix): void {
    const { Transform } = world.components;
    const { diver } = world;
    const range = rangeTo(view, Transform.x[diver], Transform.y[diver], Transform.z[diver]);
    if (!isAboard(world, diver) || range < OWN_VIEW) return;
    Vector3.TransformCoordinatesToRef(GRIP, motor, hand).addInPlace(pivot);
    elbowBetween(shoulder, hand, bone, elbow);
    body.addMatrix(hull.m);
    upperArm.addMatrix(boneFrom(shoulder, elbow, pose).multiplyToRef(hull, pose).m);
    forearm.addMatrix(boneFrom(elbow, hand, pose).multiplyToRef(hull, pose).m);
  }

  function cast(cascade: Cascade): void {
    for (let part = 0; part < batches.length; part++) cascade.add(casters[part], batches[part]);
  }

  return { batches, gather, cast };
}

const [reach, outward] = [new Vector3(), new Vector3()];

/** Where two bones of one length meet. An arm that cannot reach is straight. */
export function elbowBetween(
  shoulder: Vector3,
  hand: Vector3,
  bone: number,
  result = new Vector3(),
): Vector3 {
  hand.subtractToRef(shoulder, reach);
  const bend = Math.sqrt(Math.max(bone * bone - reach.lengthSquared() / 4, 0));
  Vector3.CrossToRef(Vector3.CrossToRef(reach, ELBOW_WAY, outward), reach, outward);
  return Vector3.CenterToRef(shoulder, hand, result).addInPlace(
    outward.normalize().scaleInPlace(bend),
  );
}

function boneFrom(joint: Vector3, end: Vector3, result: Matrix): Matrix {
  return Matrix.LookAtLHToRef(joint, end, Vector3.RightReadOnly, result).invert();
}
