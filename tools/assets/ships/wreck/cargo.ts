/** The guns and the casks, each part of wood and part of iron. */
import { aim, mapVertices, merge, rotateX, tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { turned } from "../../kit/shapes";
import { lathe } from "../../kit/tube";
import { add, along, mix, normalize, smoothstep, subtract, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { anchor, chain } from "./anchor";
import { GUN_PORT_ZS } from "./hull";
import { onSeabed, PORT, sideAt, STARBOARD } from "./lines";
import type { Side } from "./lines";
import { OAK } from "./livery";
import { staved, timber } from "./timber";
import type { Detail } from "./timber";
import { wreckage } from "./wreckage";

/** Something long and round, by where its foot lies and which way it points. */
export interface Placement {
  foot: Vec3;
  direction: Vec3;
}

const GUN_LENGTH = 2.15;
export const CASK_LENGTH = 1.05;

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
  lying(onSeabed(2, -0.1, -4.6), onSeabed(2.2, 1, -4.5)),
  lying(onSeabed(1.9, 0.25, -3.7), onSeabed(2.2, 0.3, -2.7)),
  lying(onSeabed(-1.5, -0.25, -5.6), onSeabed(-1.4, 1, -5.4)),
  lying(onSeabed(-5, 0.1, 5.4), onSeabed(-5.8, 0.4, 6)),
];

const place = (mesh: Mesh, { foot, direction }: Placement): Mesh =>
  translate(aim(mesh, direction), foot);

function rusted(mesh: Mesh): Mesh {
  const [iron, rust] = [linear("#66706c"), linear("#b06a3c")];
  return tint(mesh, ({ position }) => mix(iron, rust, smoothstep(-0.4, 0.6, noise(position, 2.2))));
}

function gunBarrel(detail: Detail): Mesh {
  if (detail === "far") return turned([0, 0.22, 0.14, 0], [-0.1, 0, GUN_LENGTH, GUN_LENGTH], 5);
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
  return tint(staved(profile, 12), OAK);
}

function hoops(): Mesh {
  return merge([
    turned([0.375, 0.397], [0.16, 0.26], 12),
    turned([0.397, 0.375], [0.79, 0.89], 12),
  ]);
}

export function ironwork(detail: Detail): Mesh {
  const guns = GUNS.map((gun) => place(gunBarrel(detail), gun));
  const small = detail === "near" ? [chain(), ...CASKS.map((each) => place(hoops(), each))] : [];
  return rusted(merge([anchor(detail), ...[...guns, ...small].map(weld)]));
}

export function woodenCargo(detail: Detail): Mesh {
  const small =
    detail === "near"
      ? [...MOUNTED_GUNS.map(carriage), ...CASKS.map((each) => place(cask(), each))]
      : [];
  return merge([wreckage(detail), ...small]);
}
