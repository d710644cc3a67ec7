import type { Vec3 } from "../math";
import { addScaled, directionOf, dot, scaled, subtract } from "./vector";

/** A body's own axes, in the world. */
export interface Frame {
  origin: Vec3;
  right: Vec3;
  up: Vec3;
  forward: Vec3;
}

export function frameAt(origin: Vec3, yaw: number, pitch: number, roll: number): Frame {
  const levelRight = directionOf(yaw + Math.PI / 2, 0);
  const levelUp = directionOf(yaw, pitch + Math.PI / 2);
  return {
    origin,
    right: addScaled(scaled(levelRight, Math.cos(roll)), levelUp, -Math.sin(roll)),
    up: addScaled(scaled(levelUp, Math.cos(roll)), levelRight, Math.sin(roll)),
    forward: directionOf(yaw, pitch),
  };
}

export function toWorld({ origin, right, up, forward }: Frame, [x, y, z]: Vec3): Vec3 {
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
