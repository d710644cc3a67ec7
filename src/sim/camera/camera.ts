import type { EntityId } from "bitecs";
import { clamp, wrapAngle } from "../math";
import { clear, forgetPrevious, setVector, spawn, vectorOf } from "../physics/body";
import { subtract } from "../physics/vector";
import type { World } from "../world";
import { homeOfEye, placeCamera } from "./place-camera";

/** Metres that the chase camera keeps from waves and land: more than its near plane reaches. */
const CAMERA_RADIUS = 0.7;

export function spawnCamera(world: Pick<World, "components">): EntityId {
  const { Transform, Previous, Velocity, Steering, Collider, Camera } = world.components;
  const camera = spawn(world, [Transform, Previous, Velocity, Steering, Collider, Camera]);
  Collider.radius[camera] = CAMERA_RADIUS;
  return camera;
}

/** The diver faces the same way, unless the camera has left. */
export function aimView(world: World, yaw: number, pitch: number): void {
  const { Transform } = world.components;
  for (const body of world.mode === "free" ? [world.camera] : [world.camera, world.diver]) {
    Transform.yaw[body] = wrapAngle(yaw);
    Transform.pitch[body] = clamp(pitch, -Math.PI / 2, Math.PI / 2);
  }
}

/** Call after changing where the eye belongs, for it to glide there from where it is. */
export function beginCameraMove(world: World): void {
  const { Transform, Camera } = world.components;
  const { camera } = world;
  Camera.followedY[camera] = Transform.y[world.boat];
  Camera.progress[camera] = 0;
  setVector(Camera, camera, subtract(vectorOf(Transform, camera), homeOfEye(world)));
}

/** Pretends that the boat has been heading along the view, which then swings round to catch up. */
export function turnViewToBow({ components: { Transform, Camera }, camera }: World): void {
  Camera.followedYaw[camera] = Transform.yaw[camera];
}

/** Jumps the eye to where it belongs, looking this way. */
export function cutTo(world: World, yaw: number, pitch: number): void {
  const { Transform, Velocity, Steering, Camera } = world.components;
  const { camera, boat } = world;
  for (const component of [Velocity, Steering, Camera]) clear(component, camera);
  Camera.progress[camera] = 1;
  Camera.followedYaw[camera] = Transform.yaw[boat];
  Camera.followedY[camera] = Transform.y[boat];
  aimView(world, yaw, pitch);
  placeCamera(world);
  forgetPrevious(world, camera);
  forgetPrevious(world, world.diver);
}
