import { beam } from "../../kit/beam";
import {
  aim,
  bothSides,
  mapVertices,
  merge,
  polygon,
  rotateX,
  rotateY,
  tint,
  translate,
  weld,
} from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { lathe, spline, tube } from "../../kit/tube";
import { add, along, mix, normalize, smoothstep, steps, subtract, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { staved } from "./deck";
import { GUN_PORT_ZS } from "./hull";
import { onDeck, onSeabed, PORT, sideAt, STARBOARD } from "./lines";
import type { Side } from "./lines";
import { timber } from "./timber";
import type { Detail } from "./timber";

/** Something long and round, by where its foot lies and which way it points. */
export interface Placement {
  foot: Vec3;
  direction: Vec3;
}

const GUN_LENGTH = 2.15;
export const CASK_LENGTH = 1.05;
const CHAIN_LINKS = 24;

function lying(from: Vec3, to: Vec3): Placement {
  return { foot: from, direction: normalize(subtract(to, from)) };
}

function runOut(side: Side, z: number): Placement {
  const port = sideAt(side, z, 22.1);
  return lying(add(port, [-side * 1.35, -0.02, 0]), port);
}

export const MOUNTED_GUNS = [
  ...GUN_PORT_ZS.map((z) => runOut(STARBOARD, z)),
  runOut(PORT, GUN_PORT_ZS[0]),
  runOut(PORT, GUN_PORT_ZS[1]),
];
const GUNS = [...MOUNTED_GUNS, lying(onSeabed(-5.2, 0.08, -2), onSeabed(-6.8, 0.6, -0.8))];

export const CASKS = [
  lying(onSeabed(1.9, -0.15, 5.1), onSeabed(2.1, 1, 5.2)),
  lying(onSeabed(0.4, 0.25, 5.9), onSeabed(1.3, 0.3, 6.2)),
  lying(onSeabed(2, -0.1, -4.6), onSeabed(2.2, 1, -4.5)),
  lying(onSeabed(1.9, 0.25, -3.7), onSeabed(2.2, 0.3, -2.7)),
  lying(onSeabed(-1.5, -0.25, -5.6), onSeabed(-1.4, 1, -5.4)),
  lying(onSeabed(-5, 0.1, 5.4), onSeabed(-5.8, 0.4, 6)),
  lying(onDeck(2.2, 2.2, 0.38), onDeck(2.1, 3.4, 0.38)),
];

const place = (mesh: Mesh, { foot, direction }: Placement): Mesh =>
  translate(aim(mesh, direction), foot);

function rusted(mesh: Mesh): Mesh {
  const [iron, rust] = [linear("#66706c"), linear("#b06a3c")];
  return tint(mesh, ({ position }) => mix(iron, rust, smoothstep(-0.4, 0.6, noise(position, 2.2))));
}

function gunBarrel(detail: Detail): Mesh {
  const muzzle: Vec2[] = [
    [0.125, 1.9],
    [0.175, 2.08],
    [0.15, GUN_LENGTH],
    [0.09, GUN_LENGTH],
    [0, 1.5],
  ];
  const breech: Vec2[] = [
    [0, -0.24],
    [0.075, -0.17],
    [0.04, -0.08],
    [0.22, 0],
    [0.23, 0.1],
    [0.2, 0.13],
    [0.185, 0.8],
    [0.21, 0.85],
    [0.17, 0.92],
  ];
  if (detail === "far")
    return lathe(
      [
        [0, -0.1],
        [0.22, 0],
        [0.14, GUN_LENGTH],
        [0, GUN_LENGTH],
      ],
      5,
    );
  return mapVertices(lathe([...breech, ...muzzle], 8), ({ position, uv }) => ({
    uv: [uv[0], position[1]],
  }));
}

function carriage({ foot, direction }: Placement): Mesh {
  const at = (forward: number, up: number, z: number) =>
    add(along(foot, direction, forward), [0, up, z]);
  const truck = rotateX(
    staved(
      [
        [0, -0.06],
        [0.17, -0.05],
        [0.17, 0.05],
        [0, 0.06],
      ],
      6,
    ),
    TAU / 4,
  );
  const sides = [-1, 1].flatMap((side) => [
    timber([at(-0.1, -0.3, 0.25 * side), at(1.05, -0.2, 0.25 * side)], 0.11, 0.36),
    ...[0.1, 0.85].map((forward) => translate(truck, at(forward, -0.36, 0.37 * side))),
  ]);
  return merge(sides);
}

function cask(): Mesh {
  const profile: Vec2[] = [
    [0, 0.04],
    [0.31, 0],
    [0.375, 0.2],
    [0.41, 0.52],
    [0.375, 0.85],
    [0.31, CASK_LENGTH],
    [0.28, 0.99],
    [0, 0.99],
  ];
  return staved(profile, 9);
}

function hoops(): Mesh {
  return merge([
    lathe(
      [
        [0.375, 0.16],
        [0.397, 0.26],
      ],
      9,
    ),
    lathe(
      [
        [0.397, 0.79],
        [0.375, 0.89],
      ],
      9,
    ),
  ]);
}

/** The bower anchor stands on one fluke off the starboard bow. */
const ANCHOR_CROWN = onSeabed(-5.6, 0.45, 9.4);
const ANCHOR_RING = onSeabed(-3.5, 2.1, 11.2);

function anchor(detail: Detail): Mesh {
  const shank = 3.2;
  const arm = beam(
    spline(
      [
        [0, 0, 0],
        [0.65, 0.2, 0],
        [1.15, 0.9, 0],
      ],
      4,
    ),
    { width: 0.17, depth: 0.15, up: [0, 0, 1] },
  );
  const fluke = polygon([
    [0.7, 0.42, -0.28],
    [0.7, 0.42, 0.28],
    [1.27, 1.25, 0],
  ]);
  const stem = beam(
    [
      [0, -0.12, 0],
      [0, shank / 2, 0],
      [0, shank, 0],
    ],
    { width: 0.17, depth: 0.17, up: [0, 0, 1] },
  );
  const stock = tube(
    steps(2, -1.15, 1.15).map((z) => [0, shank - 0.35, z]),
    { radius: (t) => 0.13 - 0.1 * Math.abs(t - 0.5), sides: 5, caps: true },
  );
  const ring = tube(
    steps(detail === "near" ? 10 : 5, 0, TAU).map((angle) => [
      0.22 * Math.sin(angle),
      shank + 0.14 - 0.22 * Math.cos(angle),
      0,
    ]),
    { radius: 0.04, sides: 4 },
  );
  const whole = rotateY(merge([stem, stock, ring, bothSides(merge([arm, fluke]))]), 0.35);
  return place(whole, lying(ANCHOR_CROWN, ANCHOR_RING));
}

/** Points on the anchor's chain, from its ring to the bow. */
export function chainPath(segments: number): Vec3[] {
  const hawse = sideAt(STARBOARD, 11.2, 21);
  const bight = add(mix(ANCHOR_RING, hawse, 0.5), [0.3, -0.9, 0.5]);
  return spline([ANCHOR_RING, bight, hawse], segments);
}

function chain(): Mesh {
  const joints = chainPath(CHAIN_LINKS);
  const outline: Vec3[] = [
    [0, -0.04, 0],
    [0.065, 0.09, 0],
    [0, 0.24, 0],
    [-0.065, 0.09, 0],
    [0, -0.04, 0],
  ];
  const link = tube(outline, { radius: 0.026, sides: 3 });
  return merge(
    joints
      .slice(1)
      .map((joint, index) => place(rotateY(link, (index * TAU) / 4), lying(joints[index], joint))),
  );
}

export function ironwork(detail: Detail): Mesh {
  const guns = GUNS.map((gun) => place(gunBarrel(detail), gun));
  const small = detail === "near" ? [chain(), ...CASKS.map((each) => place(hoops(), each))] : [];
  return rusted(merge([anchor(detail), ...[...guns, ...small].map(weld)]));
}

/** Planks from the breach, scattered on the sand. */
function fallenPlanks(): Mesh[] {
  const ends: [Vec3, Vec3][] = [
    [
      [-4.2, 0.05, 0.2],
      [-6.6, 0.02, 1.8],
    ],
    [
      [-4.4, 0.22, 1.5],
      [-6.2, -0.02, 0.2],
    ],
    [
      [-4.3, 0.02, 3.6],
      [-7.2, 0.08, 4.4],
    ],
    [
      [-3.2, 1.3, 6.9],
      [-4.9, -0.05, 7.5],
    ],
    [
      [4.6, 0.05, -5],
      [6.4, 0.02, -7.4],
    ],
  ];
  return ends.map(([from, to]) =>
    timber(
      steps(2).map((t) => onSeabed(...mix(from, to, t))),
      0.33,
      0.08,
      onSeabed(0, 100, 0),
    ),
  );
}

export function woodenCargo(detail: Detail): Mesh {
  const small =
    detail === "near"
      ? [...MOUNTED_GUNS.map(carriage), ...CASKS.map((each) => place(cask(), each))]
      : [];
  return merge([...fallenPlanks(), ...small]);
}
