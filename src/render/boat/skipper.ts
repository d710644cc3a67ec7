import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import { vectorOf } from "../../sim/physics/body";
import type { World } from "../../sim/world";
import { nodeOf, type Model } from "../assets/model";
import type { ModelBatcher } from "../materials/model-materials";
import { outlineOf, type Cascade } from "../shadows/cascade";
import { rangeTo, type View } from "../views/view";

/** The middle of the tiller's grip, from the motor's pivot. */
const GRIP = new Vector3(0, 0.175, 0.635);
/** The way that the elbow sticks out: down, and forward. */
const ELBOW_WAY = new Vector3(-0.3, -0.8, 0.5);
/** Metres from the diver's eyes within which the view is their own. */
const OWN_VIEW = 1;

/** The diver at the helm, as seen from outside, with one hand on the tiller. */
export function createSkipper(world: World, boat: Model, batchOf: ModelBatcher) {
  const nodes = ["skipper", "upper-arm", "forearm"].map((name) => nodeOf(boat, name));
  const batches = nodes.map(({ parts }) => batchOf(parts));
  const outlines = nodes.map(({ parts }) => outlineOf(parts[0]));
  const shoulder = Vector3.FromArray(nodes[1].origin);
  const bone = Vector3.FromArray(nodes[2].origin).length();
  const pivot = Vector3.FromArray(nodeOf(boat, "motor").origin);

  /** `hull` places the boat, and `motor` turns the motor on it. */
  function update(view: View, hull: Matrix, motor: Matrix): void {
    const { Transform, Diver } = world.components;
    for (const batch of batches) batch.clear();
    const range = rangeTo(view, ...vectorOf(Transform, world.diver));
    if (!Diver.aboard[world.diver] || range < OWN_VIEW) return;
    const hand = Vector3.TransformCoordinates(GRIP, motor).add(pivot);
    const elbow = elbowBetween(shoulder, hand, bone);
    [Matrix.Identity(), boneFrom(shoulder, elbow), boneFrom(elbow, hand)].forEach((pose, at) => {
      batches[at].addMatrix(pose.multiply(hull).m);
      batches[at].upload();
    });
  }

  function cast(cascade: Cascade): void {
    batches.forEach(({ count, matrix }, at) => count > 0 && cascade.heap.add(outlines[at], matrix));
  }

  return { batches, update, cast };
}

/** Where two bones of one length meet. An arm that cannot reach is straight. */
export function elbowBetween(shoulder: Vector3, hand: Vector3, bone: number): Vector3 {
  const reach = hand.subtract(shoulder);
  const bend = Math.sqrt(Math.max(bone * bone - reach.lengthSquared() / 4, 0));
  const outward = reach.cross(ELBOW_WAY).cross(reach).normalize();
  return Vector3.Center(shoulder, hand).add(outward.scale(bend));
}

function boneFrom(joint: Vector3, end: Vector3): Matrix {
  return Matrix.LookAtLH(joint, end, Vector3.RightReadOnly).invert();
}
