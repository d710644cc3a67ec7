import { bottomAt } from "../collision/bottom";
import { smoothstep, type Vec3 } from "../math";
import { surfaceAt } from "../ocean/ocean";
import { setVector, vectorOf } from "../physics/body";
import { addScaled, directionOf, UP } from "../physics/vector";
import type { World } from "../world";

/** Metres: the chase camera circles a point this far over the boat, at this distance. */
const CHASE_HEIGHT = 1.6;
const CHASE_DISTANCE = 7;
/** Metres by which a move arches, to clear the gunwale. */
const MOVE_ARCH = 0.6;
/** The share of the boat's roll that the helmsman's neck does not take out. */
const SEAT_ROLL = 0.35;

/** Puts the eye where it belongs, less what is left of its move there. */
export function placeCamera(world: World): void {
  const { Transform, Camera } = world.components;
  const { camera, boat } = world;
  Transform.roll[camera] = 0;
  if (world.mode === "free") return;

  const left = smoothstep(1, 0, Camera.progress[camera]);
  const straight = addScaled(homeOfEye(world), vectorOf(Camera, camera), left);
  setVector(Transform, camera, addScaled(straight, UP, 4 * MOVE_ARCH * left * (1 - left)));

  if (world.mode === "helm" && !world.chase) {
    const alongKeel = Math.cos(Transform.yaw[camera] - Transform.yaw[boat]);
    Transform.roll[camera] = SEAT_ROLL * Transform.roll[boat] * alongKeel * (1 - left);
  }
}

/** Where the eye belongs: in the diver's head, or out behind the boat. */
export function homeOfEye(world: World): Vec3 {
  const { Transform, Collider, Camera } = world.components;
  const { camera, boat } = world;
  if (world.mode !== "helm" || !world.chase) return vectorOf(Transform, world.diver);

  const pivot: Vec3 = [
    Transform.x[boat],
    Camera.followedY[camera] + CHASE_HEIGHT,
    Transform.z[boat],
  ];
  const view = directionOf(Transform.yaw[camera], Math.min(0, Transform.pitch[camera]));
  const [x, y, z] = addScaled(pivot, view, -CHASE_DISTANCE);
  const beneath = Math.max(surfaceAt(world.ocean, x, z), bottomAt(world.bottom, x, z));
  return [x, Math.max(y, beneath + Collider.radius[camera]), z];
}
