import { pod } from "../../kit/beam";
import { flip, grid, merge, rotateX, rotateZ, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { rod } from "../../kit/shapes";
import { lathe, spline, tube } from "../../kit/tube";
import { lerp, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { BRASS, coloured } from "./materials";

/** Where the steering axis crosses the top of the transom. The motor is modelled about this. */
export const MOTOR_PIVOT: Vec3 = [0, 0.45, -2.3];
/** In the motor's frame. */
export const PROPELLER_HUB: Vec3 = [0, -0.87, -0.15];

const LEG_COLOR = "#dfe3e0";
const RUBBER_COLOR = "#3f474d";
const BLADES = 3;
const BLADE_RADIUS = 0.115;
/** Metres that a blade advances in one turn. */
const PITCH = 0.3;

function powerhead(): Mesh {
  const cowling = pod(
    [
      [0.13, 0.14, 0.215, -0.06],
      [0.2, 0.146, 0.222, -0.06],
      [0.3, 0.138, 0.212, -0.065],
      [0.36, 0.12, 0.19, -0.07],
      [0.395, 0.08, 0.14, -0.075],
      [0.405, 0, 0, -0.075],
    ],
    20,
    3,
  );
  const pan = pod(
    [
      [-0.005, 0, 0, -0.03],
      [0, 0.055, 0.09, -0.03],
      [0.05, 0.115, 0.18, -0.05],
      [0.11, 0.146, 0.222, -0.06],
      [0.13, 0.148, 0.224, -0.06],
      [0.132, 0.13, 0.2, -0.06],
    ],
    20,
    3,
  );
  const starter = rod([-0.035, 0.25, 0.172], [0.035, 0.25, 0.172], 0.013, 5);
  return merge([cowling, coloured(merge([pan, starter]), RUBBER_COLOR)]);
}

function leg(): Mesh {
  const [, hubY] = PROPELLER_HUB;
  const shaft = pod(
    [
      [hubY, 0.014, 0.065, 0],
      [-0.72, 0.02, 0.075, -0.005],
      [-0.55, 0.032, 0.08, -0.02],
      [-0.2, 0.042, 0.078, -0.02],
      [0.01, 0.058, 0.09, -0.03],
    ],
    10,
  );
  const plate = pod(
    [
      [-0.736, 0, 0, -0.07],
      [-0.732, 0.075, 0.17, -0.07],
      [-0.724, 0.075, 0.17, -0.07],
      [-0.716, 0, 0, -0.07],
    ],
    12,
    2.6,
  );
  const skeg = pod(
    [
      [-1.03, 0, 0.025, -0.075],
      [-0.98, 0.006, 0.055, -0.045],
      [hubY, 0.011, 0.085, -0.01],
    ],
    6,
  );
  const gearcase = rotateX(
    lathe(
      [
        [0, -0.115],
        [0.034, -0.115],
        [0.042, -0.03],
        [0.036, 0.05],
        [0.02, 0.095],
        [0, 0.11],
      ],
      8,
    ),
    TAU / 4,
  );
  const swivel = rod([0, -0.24, 0.045], [0, 0.03, 0.045], 0.035, 6);
  const casting = merge([shaft, plate, skeg, translate(gearcase, [0, hubY, 0])]);
  return merge([coloured(casting, LEG_COLOR), coloured(swivel, RUBBER_COLOR)]);
}

function tiller(): Mesh {
  const path = spline(
    [
      [0, 0.085, 0.12],
      [0, 0.11, 0.3],
      [0, 0.16, 0.56],
    ],
    3,
  );
  const arm = tube(path, { radius: (t) => lerp(0.028, 0.016, t), sides: 8 });
  const gripPath = steps(4).map((t): Vec3 => [0, 0.16 + 0.03 * t, 0.56 + 0.15 * t]);
  const grip = tube(gripPath, { radius: (t) => 0.023 + 0.003 * Math.cos(2 * TAU * t), caps: true });
  return merge([coloured(arm, LEG_COLOR), coloured(grip, RUBBER_COLOR)]);
}

export const motor = (): Mesh => merge([powerhead(), leg(), tiller()]);

export function propeller(): Mesh {
  const face = grid(3, 5, (u, v) => {
    const radius = lerp(0.022, BLADE_RADIUS, Math.sin((v * Math.PI) / 2));
    const spread = 1.5 * Math.sqrt(Math.sin(lerp(0.3, 1, v) * Math.PI)) * (1 - 0.4 * v);
    const angle = (u - 0.5) * spread + 0.3 * v * v;
    return [radius * Math.cos(angle), radius * Math.sin(angle), (PITCH * angle) / TAU];
  });
  const blade = merge([face, flip(face)]);
  const blades = Array.from({ length: BLADES }, (_, index) =>
    rotateZ(blade, (index * TAU) / BLADES),
  );
  const hub = rotateX(
    lathe(
      [
        [0, -0.075],
        [0.018, -0.055],
        [0.029, -0.03],
        [0.032, 0.036],
      ],
      8,
    ),
    TAU / 4,
  );
  return coloured(merge([hub, ...blades]), BRASS);
}
