import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { EntityId } from "bitecs";
import { lerp, wrapAngle } from "../sim/math";
import type { World } from "../sim/world";

export interface Placement {
  x: number;
  y: number;
  z: number;
  yaw: number;
  pitch: number;
  roll: number;
}

export function createPlacement(): Placement {
  return { x: 0, y: 0, z: 0, yaw: 0, pitch: 0, roll: 0 };
}

export function copyPlacement(from: Placement, to: Placement): void {
  to.x = from.x;
  to.y = from.y;
  to.z = from.z;
  to.yaw = from.yaw;
  to.pitch = from.pitch;
  to.roll = from.roll;
}

/** Where an entity is, `blend` of the way from the previous tick to the last. */
export function placementOf(
  world: World,
  entity: EntityId,
  blend: number,
  result = createPlacement(),
): Placement {
  const { Previous: from, Transform: to } = world.components;
  result.x = lerp(from.x[entity], to.x[entity], blend);
  result.y = lerp(from.y[entity], to.y[entity], blend);
  result.z = lerp(from.z[entity], to.z[entity], blend);
  result.yaw = from.yaw[entity] + wrapAngle(to.yaw[entity] - from.yaw[entity]) * blend;
  result.pitch = lerp(from.pitch[entity], to.pitch[entity], blend);
  result.roll = lerp(from.roll[entity], to.roll[entity], blend);
  return result;
}

/** Writes the matrix of a placement as its right, up and forward axes and its origin. */
export function writeMatrix(
  { x, y, z, yaw, pitch, roll }: Placement,
  scale: number,
  into: Float32Array | number[],
  at = 0,
): void {
  const sinYaw = Math.sin(yaw);
  const cosYaw = Math.cos(yaw);
  const sinPitch = Math.sin(pitch);
  const cosPitch = Math.cos(pitch);
  const sinRoll = Math.sin(roll) * scale;
  const cosRoll = Math.cos(roll) * scale;
  const upX = -sinYaw * sinPitch;
  const upZ = -cosYaw * sinPitch;
  into[at] = cosYaw * cosRoll - upX * sinRoll;
  into[at + 1] = -cosPitch * sinRoll;
  into[at + 2] = -sinYaw * cosRoll - upZ * sinRoll;
  into[at + 3] = 0;
  into[at + 4] = upX * cosRoll + cosYaw * sinRoll;
  into[at + 5] = cosPitch * cosRoll;
  into[at + 6] = upZ * cosRoll - sinYaw * sinRoll;
  into[at + 7] = 0;
  into[at + 8] = sinYaw * cosPitch * scale;
  into[at + 9] = sinPitch * scale;
  into[at + 10] = cosYaw * cosPitch * scale;
  into[at + 11] = 0;
  into[at + 12] = x;
  into[at + 13] = y;
  into[at + 14] = z;
  into[at + 15] = 1;
}

export function matrixOf(placement: Placement, scale = 1): Matrix {
  const values: number[] = [];
  writeMatrix(placement, scale, values);
  return Matrix.FromArray(values);
}
