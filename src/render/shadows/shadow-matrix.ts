import type { Vec3 } from "../../sim/math";
import { dot } from "../../sim/physics/vector";

/**
 * The matrix that flattens every point on to a plane, along the direction toward a light.
 * It is laid out as Babylon's are: the images of the three axes, and then of the origin.
 */
export function shadowMatrix(toLight: Vec3, pointOnPlane: Vec3, normal: Vec3): number[] {
  const result = Array<number>(16).fill(0);
  const slope = dot(normal, toLight);
  const height = dot(normal, pointOnPlane);
  for (let part = 0; part < 3; part++) {
    const slide = toLight[part] / slope;
    for (let axis = 0; axis < 3; axis++)
      result[4 * axis + part] = Number(part === axis) - normal[axis] * slide;
    result[12 + part] = slide * height;
  }
  result[15] = 1;
  return result;
}
