import { curve, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { limb } from "../limb";

const SHELL_HALF_WIDTH = 0.295;
const SHELL_HALF_LENGTH = 0.385;
const SHELL_CENTRE_Z = -0.085;

/** Heights by share of the way from the shell's middle to its rim. */
const carapaceHeight = curve([
  [0, 0.135],
  [0.3, 0.124],
  [0.6, 0.089],
  [0.84, 0.036],
  [1, 0],
]);
const plastronHeight = curve([
  [0, -0.085],
  [0.5, -0.077],
  [0.78, -0.045],
  [1, 0],
]);

/** A point on the shell over (x, z) in the unit disc, which is drawn out to a heart's point behind. */
export function onShell(x: number, z: number, isTop: boolean): Vec3 {
  const reach = Math.hypot(x, z);
  const height = isTop ? carapaceHeight(reach) : plastronHeight(reach);
  const nape = smoothstep(0.4, 1, z) * smoothstep(0.65, 0, Math.abs(x));
  return [
    x * SHELL_HALF_WIDTH * (1 + 0.17 * z - 0.06 * z * z),
    height * (1 + 0.16 * z) + 0.018 * z + 0.036 * nape,
    SHELL_CENTRE_Z + z * SHELL_HALF_LENGTH - 0.025 * nape,
  ];
}

/** The point of the unit disc at a share of a turn and a distance from the middle. */
export function inDisc(turn: number, reach: number): [x: number, z: number] {
  return [reach * Math.sin((turn % 1) * TAU), reach * Math.cos((turn % 1) * TAU)];
}

/** The soft body between the two shells, from the tail to the root of the neck. */
export const trunk = limb([
  [0, -0.03, -0.5, 0, 0],
  [0, -0.028, -0.42, 0.03, 0.016],
  [0, -0.025, -0.33, 0.14, 0.035],
  [0, -0.005, -0.05, 0.18, 0.04],
  [0, -0.002, 0.16, 0.185, 0.05],
  [0, 0.002, 0.255, 0.105, 0.054],
  [0, 0, 0.3, 0, 0],
]);

export const head = limb([
  [0, -0.002, 0.17, 0.066, 0.046],
  [0, 0, 0.26, 0.064, 0.05],
  [0, 0.008, 0.325, 0.054, 0.048],
  [0, 0.018, 0.375, 0.061, 0.057],
  [0, 0.021, 0.42, 0.059, 0.057],
  [0, 0.018, 0.46, 0.045, 0.047],
  [0, 0.014, 0.485, 0.025, 0.032],
  [0, 0.011, 0.5, 0, 0],
]);
export const EYE: Vec3 = [0.037, 0.035, 0.448];

export const upperArm = limb([
  [0.115, -0.012, 0.14, 0, 0],
  [0.145, -0.014, 0.15, 0.046, 0.032],
  [0.195, -0.018, 0.165, 0.052, 0.034],
  [0.25, -0.018, 0.178, 0.046, 0.026],
  [0.295, -0.018, 0.182, 0, 0],
]);

export const flipper = limb([
  [0.215, -0.018, 0.175, 0, 0],
  [0.26, -0.018, 0.178, 0.048, 0.027],
  [0.34, -0.018, 0.178, 0.066, 0.02],
  [0.43, -0.018, 0.145, 0.066, 0.014],
  [0.51, -0.018, 0.085, 0.05, 0.01],
  [0.57, -0.018, 0.015, 0.029, 0.006],
  [0.605, -0.018, -0.055, 0, 0],
]);

export const hindFlipper = limb([
  [0.085, -0.028, -0.29, 0.03, 0.018],
  [0.135, -0.034, -0.355, 0.038, 0.019],
  [0.175, -0.04, -0.415, 0.057, 0.012],
  [0.2, -0.043, -0.47, 0.046, 0.007],
  [0.205, -0.045, -0.5, 0, 0],
]);
