import { curve, lerp, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

export const HALF_SPAN = 1.05;
export const MOUTH_HALF_WIDTH = 0.125;
const LIP_HEIGHT = 0.035;
/** The z of the disc's hindmost and foremost points, between which its skin is mapped. */
export const REAR = -0.54;
export const FRONT = 0.4;

/** Each of these is a function of the distance from the spine. */
export const leadingEdge = curve([
  [0, 0.375],
  [0.08, 0.372],
  [0.15, 0.36],
  [0.175, 0.31],
  [0.2, 0.245],
  [0.27, 0.205],
  [0.45, 0.15],
  [0.7, 0.04],
  [0.9, -0.1],
  [HALF_SPAN, -0.27],
]);
export const trailingEdge = curve([
  [0, -0.49],
  [0.045, -0.52],
  [0.1, -0.5],
  [0.125, -0.43],
  [0.2, -0.41],
  [0.35, -0.31],
  [0.55, -0.225],
  [0.8, -0.2],
  [0.95, -0.228],
  [HALF_SPAN, -0.27],
]);
const halfThickness = curve([
  [0, 0.098],
  [0.1, 0.088],
  [0.2, 0.064],
  [0.35, 0.04],
  [0.6, 0.022],
  [0.9, 0.009],
  [HALF_SPAN, 0],
]);

/** How far each lip stands from the middle of the open mouth. */
export function gapeAt(x: number): number {
  return LIP_HEIGHT * Math.sqrt(Math.max(0, 1 - (x / MOUTH_HALF_WIDTH) ** 4));
}

/** A point on the back (side 1) or belly (-1). `chord` is 0 at the leading edge, 1 at the trailing. */
export function onDisc(x: number, chord: number, side: number, gape: number): Vec3 {
  const aerofoil = 2.3 * Math.sqrt(chord) * (1 - chord) ** 0.85;
  const lip = gape * smoothstep(0.3, 0, chord);
  const height = halfThickness(x) * aerofoil * (side > 0 ? 1 : 0.8);
  return [x, side * Math.hypot(height, lip), lerp(leadingEdge(x), trailingEdge(x), chord)];
}
