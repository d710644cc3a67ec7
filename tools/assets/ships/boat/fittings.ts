import { beam, pod } from "../../kit/beam";
import { bothSides, mapVertices, merge, rotateX, rotateY, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { rod } from "../../kit/shapes";
import { lathe, spline, tube } from "../../kit/tube";
import { add, lerp, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { foredeckAt } from "./joinery";
import { gunwaleAt, hull, TRANSOM_Z } from "./lines";
import { BRASS, coloured, STEEL } from "./materials";

const LAMP: Vec3 = [0, 1.55, 1.55];
const LADDER_X = -0.44;
export const BOW_CLEAT = foredeckAt(0, 0.93);

const circle = (radius: number, segments: number): Vec3[] =>
  steps(segments, 0, TAU).map((angle) => [radius * Math.cos(angle), 0, radius * Math.sin(angle)]);

export function mast(): Mesh {
  const path = [-0.08, 0.55, LAMP[1] - 0.1].map((y): Vec3 => [0, y, LAMP[2]]);
  const spar = tube(path, { radius: (t) => lerp(0.028, 0.018, t) });
  return mapVertices(spar, ({ uv }) => ({ uv: [0.6 * uv[1], uv[0]] }));
}

export function lampGlass(): Mesh {
  const lens = lathe(
    [
      [0.042, -0.06],
      [0.055, -0.025],
      [0.055, 0.025],
      [0.042, 0.06],
    ],
    10,
  );
  return translate(lens, LAMP);
}

function lampCage(): Mesh {
  const base = lathe(
    [
      [0.02, -0.14],
      [0.026, -0.1],
      [0.062, -0.085],
      [0.062, -0.06],
      [0.03, -0.058],
    ],
    10,
  );
  const hood = lathe(
    [
      [0.03, 0.058],
      [0.074, 0.058],
      [0.034, 0.1],
      [0.026, 0.125],
      [0.036, 0.128],
      [0, 0.145],
    ],
    10,
  );
  const bar = tube(
    [
      [0.057, -0.06, 0],
      [0.066, 0, 0],
      [0.057, 0.06, 0],
    ],
    { radius: 0.004, sides: 3 },
  );
  const bars = steps(4, 0, 0.8 * TAU).map((angle) => rotateY(bar, angle));
  const ring = translate(
    rotateX(tube(circle(0.022, 7), { radius: 0.004, sides: 3 }), TAU / 4),
    [0, 0.16, 0],
  );
  return translate(merge([base, hood, ...bars, ring]), LAMP);
}

function cleat(at: Vec3): Mesh {
  const horns = tube(
    steps(3, -0.07, 0.07).map((z): Vec3 => [0, 0.03 + 2 * z * z, z]),
    { radius: (t) => 0.006 + 0.006 * Math.sin(t * Math.PI), sides: 5, caps: true },
  );
  const foot = pod(
    [
      [0, 0.014, 0.035, 0],
      [0.028, 0.007, 0.018, 0],
    ],
    6,
  );
  return translate(merge([horns, foot]), at);
}

function rowlock(): Mesh {
  const horns = steps(5, -2.3, 2.3).map((angle): Vec3 => [
    0,
    0.075 - 0.03 * Math.cos(angle),
    0.03 * Math.sin(angle),
  ]);
  const socket = lathe(
    [
      [0.022, 0.014],
      [0.008, 0.025],
      [0.007, 0.046],
    ],
    5,
  );
  return translate(
    merge([tube(horns, { radius: 0.006, sides: 4, caps: true }), socket]),
    gunwaleAt(0.47),
  );
}

function ladder(): Mesh {
  const z = TRANSOM_Z - 0.08;
  const hook: Vec3[] = [
    [0, 0.44, z + 0.17],
    [0, 0.58, z + 0.15],
    [0, 0.6, z + 0.04],
    [0, 0.45, z],
  ];
  const rail = tube([...spline(hook, 6), [0, -0.1, z], [0, -0.58, z - 0.04]], {
    radius: 0.013,
    sides: 6,
    caps: true,
  });
  const standOff = tube(
    [
      [0, 0.08, z],
      [0, 0.08, TRANSOM_Z],
    ],
    { radius: 0.011, sides: 5 },
  );
  const rungs = steps(3, -0.52, 0.23).map((y) => {
    const rungZ = z + Math.min(0, (y + 0.1) / 12);
    return beam(
      [
        [-0.125, y, rungZ],
        [0.125, y, rungZ],
      ],
      { width: 0.05, depth: 0.016 },
    );
  });
  const rails = bothSides(translate(merge([rail, standOff]), [0.125, 0, 0]));
  return translate(merge([rails, ...rungs]), [LADDER_X, 0, 0]);
}

/** The clamp that holds the motor, and stays on the transom when the motor turns. */
function motorClamp(): Mesh {
  const jaw: Vec3[] = [
    [0.07, 0.33, -2.115],
    [0.07, 0.46, -2.12],
    [0.07, 0.48, -2.18],
    [0.07, 0.45, -2.235],
    [0.07, 0.2, -2.22],
  ];
  const screw = tube(
    [
      [0.07, 0.35, -2.12],
      [0.07, 0.35, -2.06],
    ],
    { radius: 0.008, sides: 4 },
  );
  const handle = rod([0.05, 0.32, -2.06], [0.09, 0.38, -2.06], 0.007, 4);
  return bothSides(merge([beam(jaw, { width: 0.035, depth: 0.03, up: [1, 0, 0] }), screw, handle]));
}

export function metalwork(): Mesh {
  const mastFoot = foredeckAt(0, hull.stationAt(LAMP[2]));
  const collar = translate(
    lathe(
      [
        [0.055, -0.006],
        [0.034, 0.012],
        [0.029, 0.06],
      ],
      8,
    ),
    [0, mastFoot[1], LAMP[2]],
  );
  const sides = bothSides(merge([rowlock(), cleat(add(gunwaleAt(0.1), [0, 0.012, 0]))]));
  return merge([
    coloured(merge([lampCage(), collar, cleat(BOW_CLEAT), sides]), BRASS),
    coloured(ladder(), STEEL),
    coloured(motorClamp(), "#7d8a92"),
  ]);
}
