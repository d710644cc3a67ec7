import { Camera } from "@babylonjs/core/Cameras/camera";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector";
import type { Scene } from "@babylonjs/core/scene";
import { LENS_DISTANCE, projectionOf } from "./optics";
import type { View } from "./view";

/** The view as Babylon's shadow generators need it: as the scene's camera. */
export class ViewCamera extends Camera {
  private readonly drawnToEye = Matrix.Identity();
  private readonly projection = Matrix.Identity();
  private readonly drawnToClip = Matrix.Identity();

  constructor(scene: Scene) {
    super("view", Vector3.Zero(), scene);
    this.minZ = LENS_DISTANCE;
  }

  /** `reach` is how many metres of the view have shadows. */
  follow(view: View, reach: number): void {
    this.maxZ = reach;
    this.drawnToEye.copyFrom(view.drawnToEye);
    this.drawnToEye.multiplyToRef(
      projectionOf(view.optics, this.projection, reach),
      this.drawnToClip,
    );
  }

  override getViewMatrix(): Matrix {
    return this.drawnToEye;
  }

  override getProjectionMatrix(): Matrix {
    return this.projection;
  }

  override getTransformationMatrix(): Matrix {
    return this.drawnToClip;
  }
}
