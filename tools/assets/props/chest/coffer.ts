import { beam } from "../../kit/beam";
import { bothSides, flip, grid, merge, mapVertices, polygon, resize } from "../../kit/mesh";
import { rotateX, rotateY, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { box, hoop, machined, rod, stud, turned } from "../../kit/shapes";
import { along, lerp, mix, normalize, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { board, GRAIN_LENGTH, plain, PLAIN_V } from "../wood";

/** Metres, to the outside of the planks. */
export const HALF_WIDTH = 0.585;
export const HALF_DEPTH = 0.36;
export const RIM_Y = 0.54;
export const LID_RISE = 0.29;
export const WALL = 0.045;

const OAK = linear("#fff4e8");
const LINING = linear("#e08a78");
const [IRON, RUST] = [linear("#465c64"), linear("#8c6444")];
const BRASS = "#f0d070";
const BAND_WIDTH = 0.075;
const BAND_THICKNESS = 0.012;
const BAND_XS = [0.25, HALF_WIDTH - BAND_WIDTH / 2 + BAND_THICKNESS];
const WALL_PLANKS = 4;
const RIVET_RADIUS = 0.016;
const ARCH_SEGMENTS = 12;
const FORWARD: Vec3 = [0, 0, 1];
const PORT: Vec3 = [1, 0, 0];

const frontAndBack = (mesh: Mesh): Mesh => merge([mesh, resize(mesh, [1, 1, -1])]);
const rivet = (centre: Vec3, facing: Vec3): Mesh =>
  plain(stud(centre, facing, RIVET_RADIUS), "#ffd870");
const acrossChest = (half: number, y: number, z: number): Vec3[] =>
  steps(2, -half, half).map((x) => [x, y, z]);
const alongEnd = (half: number, x: number, y: number): Vec3[] =>
  steps(1, -half, half).map((z) => [x, y, z]);

function iron(...pieces: Mesh[]): Mesh {
  return tint(plain(merge(pieces), "#ffffff"), ({ position }) =>
    mix(IRON, RUST, smoothstep(-0.4, 0.4, noise(position, 6))),
  );
}

function walls(): Mesh {
  const height = RIM_Y / WALL_PLANKS;
  const courses = steps(WALL_PLANKS - 1, height / 2, RIM_Y - height / 2).flatMap((y) =>
    [-1, 1].flatMap((side) => [
      board(acrossChest(HALF_WIDTH - WALL, y, side * (HALF_DEPTH - WALL / 2)), WALL, height),
      board(alongEnd(HALF_DEPTH, side * (HALF_WIDTH - WALL / 2), y), WALL, height),
    ]),
  );
  return tint(merge(courses), OAK);
}

/** A riveted band right round the chest, between two heights. */
function girdle(bottom: number, top: number): Mesh {
  const [x, z] = [HALF_WIDTH + 1.3 * BAND_THICKNESS, HALF_DEPTH + 1.3 * BAND_THICKNESS];
  const y = (bottom + top) / 2;
  const front = beam(acrossChest(x, y, z - 0.01), { width: 0.02, depth: top - bottom });
  const end = box([x - 0.02, bottom, 0.02 - z], [x, top, z - 0.02]);
  return merge([
    iron(frontAndBack(front), bothSides(end)),
    bothSides(merge([0.25, 0.4, 0.56].map((place) => rivet([place, y, z], FORWARD)))),
    bothSides(merge([-0.3, 0, 0.3].map((place) => rivet([x, y, place], PORT)))),
  ]);
}

function straps(): Mesh {
  const [face, end] = [HALF_DEPTH + BAND_THICKNESS, HALF_WIDTH + BAND_THICKNESS];
  const uprights = BAND_XS.map((x) => {
    const path = steps(2, 0.05, RIM_Y - 0.03).map((y): Vec3 => [x, y, face - 0.01]);
    return beam(path, { width: BAND_WIDTH, depth: 0.02, up: FORWARD });
  });
  const corner = box([end - 0.02, 0.05, face - BAND_WIDTH], [end, RIM_Y - 0.03, face - 0.02]);
  const rivets = steps(2, 0.16, 0.39).flatMap((y) => [
    ...BAND_XS.map((x) => rivet([x, y, face], FORWARD)),
    rivet([end, y, face - BAND_WIDTH / 2], PORT),
  ]);
  return bothSides(frontAndBack(merge([iron(...uprights, corner), ...rivets])));
}

function handle(): Mesh {
  const boss = turned([0.055, 0.04, 0], [0, 0.025, 0.04], 8);
  const ring = translate(rotateX(hoop(0.085, 0.013, 12), -0.1), [0, -0.075, 0.03]);
  const whole = rotateY(merge([rotateX(boss, TAU / 4), ring]), TAU / 4);
  return iron(translate(whole, [HALF_WIDTH, 0.35, 0]));
}

export function body(): Mesh {
  const hinge = rod([0.19, RIM_Y, -HALF_DEPTH], [0.31, RIM_Y, -HALF_DEPTH], 0.028, 6);
  const bands = [girdle(-0.02, 0.075), girdle(RIM_Y - 0.06, RIM_Y + 0.002), straps()];
  return merge([walls(), ...bands, bothSides(merge([handle(), iron(hinge)]))]);
}

/** The body as it shows from afar. */
export const plainBody = (): Mesh => merge([walls(), girdle(RIM_Y - 0.06, RIM_Y + 0.002)]);

/** A shield with a raised border and a keyhole. It is untextured, for the gold material. */
export function lock(): Mesh {
  const disc = machined([0.125, 0.118, 0.1, 0.092, 0], [0, 0.04, 0.04, 0.028, 0.034], 16);
  const shield = mapVertices(rotateX(disc, TAU / 4), ({ position: [x, y, z] }) => ({
    position: [x, y < 0 ? 1.55 * y + 0.35 * Math.abs(x) * Math.sqrt(-y / 0.125) : 0.8 * y, z],
  }));
  const eye = translate(rotateX(turned([0.023, 0], [0, 0], 8), TAU / 4), [0, -0.02, 0.037]);
  const slot = polygon([
    [0, -0.01, 0.037],
    [-0.02, -0.095, 0.037],
    [0.02, -0.095, 0.037],
  ]);
  const keyhole = tint(merge([eye, slot]), [0.02, 0.015, 0.01]);
  return translate(merge([shield, keyhole]), [0, RIM_Y - 0.13, HALF_DEPTH]);
}

/** A point on the lid's barrel, from t = 0 at the front to 1 at the hinge, `lift` metres proud. */
export function onBarrel(x: number, t: number, lift = 0): Vec3 {
  const angle = Math.PI * t;
  return [x, RIM_Y + (LID_RISE + lift) * Math.sin(angle), (HALF_DEPTH + lift) * Math.cos(angle)];
}

export const outward = (t: number): Vec3 =>
  normalize([0, HALF_DEPTH * Math.sin(Math.PI * t), LID_RISE * Math.cos(Math.PI * t)]);

/** The barrel and its two ends, facing outward, `inset` metres in from the outside. */
function shell(inset: number): Mesh {
  const half = HALF_WIDTH - inset;
  const barrel = grid(4, ARCH_SEGMENTS, (u, v) => ({
    position: onBarrel(lerp(-half, half, u), v, -inset),
    uv: [(2 * half * u) / GRAIN_LENGTH, v * PLAIN_V],
  }));
  const end = grid(ARCH_SEGMENTS, 1, (u, v) => {
    const position = mix([half, RIM_Y, 0], onBarrel(half, u, -inset), 1 - v);
    return { position, uv: [position[2] / GRAIN_LENGTH, position[1] - RIM_Y] };
  });
  return merge([barrel, bothSides(flip(end))]);
}

function arch(x: number, lift: number, width: number, depth: number): Mesh {
  const path = steps(ARCH_SEGMENTS).map((t) => onBarrel(x, t, lift));
  return beam(path, { width, depth, up: (index) => outward(index / ARCH_SEGMENTS) });
}

function hasp(): Mesh {
  const path = [0.16, 0.08, 0].map((t) => onBarrel(0, t, 0.012 + 0.22 * (0.16 - t)));
  const tongue = along(path[2], [0, -1, 0], 0.085);
  const strap = beam([...path, tongue], { width: 0.075, depth: 0.018, up: FORWARD, bevel: 0.006 });
  return plain(merge([strap, stud(along(path[2], FORWARD, 0.008), FORWARD, 0.026)]), BRASS);
}

/** Closed, and in the chest's own space. */
export function lid(): Mesh {
  const bands = BAND_XS.map((x) => arch(x, 0.002, BAND_WIDTH, 0.024));
  const rivets = BAND_XS.flatMap((x) =>
    steps(4, 2 / 12, 10 / 12).map((t) => rivet(onBarrel(x, t, 0.014), outward(t))),
  );
  const [innerX, innerZ] = [HALF_WIDTH - WALL - 0.005, HALF_DEPTH - WALL - 0.005];
  const lips = [
    frontAndBack(box([-innerX, RIM_Y, innerZ], [innerX, RIM_Y + 0.05, HALF_DEPTH + 0.008])),
    bothSides(box([innerX, RIM_Y, -HALF_DEPTH], [HALF_WIDTH + 0.008, RIM_Y + 0.05, HALF_DEPTH])),
  ];
  const rib = plain(arch(BAND_XS[0], -WALL - 0.008, 0.045, 0.02), "#d9ab58");
  return merge([
    tint(shell(0), OAK),
    tint(flip(shell(WALL)), LINING),
    bothSides(merge([iron(...bands), ...rivets, rib])),
    iron(...lips),
    hasp(),
  ]);
}
