import type { Vec3 } from "../math";

// These allocate. Code that runs for every fish or bubble works on plain numbers instead.

export const UP: Vec3 = [0, 1, 0];

export function directionOf(yaw: number, pitch: number): Vec3 {
  const level = Math.cos(pitch);
  return [Math.sin(yaw) * level, Math.sin(pitch), Math.cos(yaw) * level];
}

export function scaled(vector: Vec3, factor: number): Vec3 {
  return [vector[0] * factor, vector[1] * factor, vector[2] * factor];
}

export function addScaled(base: Vec3, vector: Vec3, factor: number): Vec3 {
  return [base[0] + vector[0] * factor, base[1] + vector[1] * factor, base[2] + vector[2] * factor];
}

export function subtract(to: Vec3, from: Vec3): Vec3 {
  return addScaled(to, from, -1);
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function lengthOf(vector: Vec3): number {
  return Math.sqrt(dot(vector, vector));
}

export function distanceBetween(a: Vec3, b: Vec3): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** A vector of no length has no direction, and gives UP. */
export function normalised(vector: Vec3): Vec3 {
  const length = lengthOf(vector);
  return length > 0 ? scaled(vector, 1 / length) : UP;
}
