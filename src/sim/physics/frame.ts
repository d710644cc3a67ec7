import type { Vec3 } from "../math";
import { dot, subtract } from "./vector";

/** A body's own axes, in the world. */
export interface Frame {
  origin: Vec3;
  right: Vec3;
  up: Vec3;
  forward: Vec3;
}

export function frameAt(origin: Vec3, yaw: number, pitch: number, roll: number): Frame {
  const sinYaw = Math.sin(yaw);
  const cosYaw = Math.cos(yaw);
  const sinPitch = Math.sin(pitch);
  const cosPitch = Math.cos(pitch);
  const sinRoll = Math.sin(roll);
  const cosRoll = Math.cos(roll);
  // Before it rolls, its right is (cosYaw, 0, -sinYaw) and its up is (upX, cosPitch, upZ).
  const upX = -sinYaw * sinPitch;
  const upZ = -cosYaw * sinPitch;
  return {
    origin,
    right: [
      cosYaw * cosRoll - upX * sinRoll,
      -cosPitch * sinRoll,
      -sinYaw * cosRoll - upZ * sinRoll,
    ],
    up: [upX * cosRoll + cosYaw * sinRoll, cosPitch * cosRoll, upZ * cosRoll - sinYaw * sinRoll],
    forward: [sinYaw * cosPitch, sinPitch, cosYaw * cosPitch],
  };
}

export function toWorld({ origin, right, up, forward }: Frame, local: Vec3): Vec3 {
  const x = local[0];
  const y = local[1];
  const z = local[2];
  return [
    origin[0] + right[0] * x + up[0] * y + forward[0] * z,
    origin[1] + right[1] * x + up[1] * y + forward[1] * z,
    origin[2] + right[2] * x + up[2] * y + forward[2] * z,
  ];
}

export function toLocal({ origin, right, up, forward }: Frame, point: Vec3): Vec3 {
  const offset = subtract(point, origin);
  return [dot(offset, right), dot(offset, up), dot(offset, forward)];
}
