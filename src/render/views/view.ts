import { Camera } from "@babylonjs/core/Cameras/camera";
import { Frustum } from "@babylonjs/core/Maths/math.frustum";
import type { Plane } from "@babylonjs/core/Maths/math.plane";
import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Scene } from "@babylonjs/core/scene";
import { radians, type Vec3 } from "../../sim/math";
import { matrixOf, type Placement } from "../interpolation";
import type { ShaderInputs } from "../shading/inputs";

/** Metres from the eye to the near plane, where the waterline is drawn. */
export const LENS_DISTANCE = 0.25;

/** What the lens is in. `both` means that the waterline may cross it. */
export type Medium = "air" | "both" | "water";

export interface View {
  eye: Placement;
  medium: Medium;
  /** The tangents of half the horizontal and the vertical field of view. */
  halfWidth: number;
  halfHeight: number;
  eyeToWorld: Matrix;
  worldToEye: Matrix;
  worldToClip: Matrix;
  /** Left, right, top and bottom, facing inward. */
  sides: Plane[];
}

export function createView(eye: Placement, fov: number, aspect: number, medium: Medium): View {
  const halfWidth = Math.tan(radians(fov) / 2);
  const halfHeight = halfWidth / aspect;
  const eyeToWorld = matrixOf(eye);
  const worldToEye = Matrix.Invert(eyeToWorld);
  // With no far plane, the sea reaches the horizon and no shadow volume is ever cut open.
  const projection = Matrix.PerspectiveFovLH(2 * Math.atan(halfHeight), aspect, LENS_DISTANCE, 0);
  const worldToClip = worldToEye.multiply(projection);
  const sides = Frustum.GetPlanes(worldToClip).slice(2);
  return { eye, medium, halfWidth, halfHeight, eyeToWorld, worldToEye, worldToClip, sides };
}

export function seesSphere({ sides }: View, x: number, y: number, z: number, radius: number) {
  for (const { normal, d } of sides) {
    if (normal.x * x + normal.y * y + normal.z * z + d < -radius) return false;
  }
  return true;
}

export function seesBox({ sides }: View, low: Vec3, high: Vec3): boolean {
  return sides.every(({ normal, d }) => {
    const x = normal.x * (normal.x > 0 ? high : low)[0];
    const y = normal.y * (normal.y > 0 ? high : low)[1];
    const z = normal.z * (normal.z > 0 ? high : low)[2];
    return x + y + z + d >= 0;
  });
}

/** Makes every shader draw from this view, into a target of this size. */
export function lookThrough({ uniforms }: ShaderInputs, view: View, width: number, height: number) {
  const axes = view.eyeToWorld.asArray();
  const axis = (at: number, length: number) => [0, 1, 2].map((part) => axes[at + part] * length);
  uniforms.worldToClip = view.worldToClip.asArray();
  uniforms.eye = [view.eye.x, view.eye.y, view.eye.z];
  uniforms.viewRight = axis(0, view.halfWidth);
  uniforms.viewUp = axis(4, view.halfHeight);
  uniforms.viewForward = axis(8, 1);
  uniforms.pixelSize = [1 / width, 1 / height];
  uniforms.lensState = { air: 0, both: 0.5, water: 1 }[view.medium];
  uniforms.lensDistance = LENS_DISTANCE;
}

/** The view as Babylon's shadow generator needs it: as the scene's camera. */
export class ViewCamera extends Camera {
  private worldToEye = Matrix.Identity();

  constructor(scene: Scene) {
    super("view", Matrix.Identity().getTranslation(), scene);
    this.minZ = LENS_DISTANCE;
    this.maxZ = 0;
  }

  follow(view: View): void {
    this.worldToEye = view.worldToEye;
    this.position.set(view.eye.x, view.eye.y, view.eye.z);
    this.fov = 2 * Math.atan(view.halfHeight);
    this.getScene().setTransformMatrix(this.getViewMatrix(true), this.getProjectionMatrix(true));
  }

  override _getViewMatrix(): Matrix {
    return this.worldToEye;
  }
}
