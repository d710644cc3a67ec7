import type { Vec3 } from "../../sim/math";
import { dot } from "../../sim/physics/vector";

/**
 * The matrix that flattens every point on to a plane, along the direction toward a light.
 * It is laid out as Babylon's are: the images of the three axes, and then of the origin.
 */
export function shadowMatrix(toLight: Vec3, pointOnPlane: Vec3, normal: Vec3): number[] {
  const slide = toLight.map((part) => part / dot(normal, toLight));
  const axes = [0, 1, 2].flatMap((axis) => [
    ...slide.map((part, index) => Number(index === axis) - normal[axis] * part),
    0,
  ]);
  return [...axes, ...slide.map((part) => part * dot(normal, pointOnPlane)), 1];
}
