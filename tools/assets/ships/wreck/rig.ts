import { grid, merge, tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { sphere, tube } from "../../kit/tube";
import { add, along, distance, lerp, mix, steps, subtract } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import {
  FOREMAST_Z,
  MAINMAST_Z,
  onDeck,
  onSeabed,
  PORT,
  roofAt,
  sideAt,
  SIDES,
  STARBOARD,
  STRAKES,
} from "./lines";
import type { Side } from "./lines";
import { spar, timber } from "./timber";
import type { Detail } from "./timber";

export interface Spar {
  foot: Vec3;
  head: Vec3;
  radii: Vec2;
  isBroken?: boolean;
}

const ROPE_COLOR = linear("#a39a68");
const CANVAS_COLOR = linear("#e6dfc2");
/** In the ship's frame, so that rope hangs truly once the ship has settled. */
const DOWN = subtract(onSeabed(0, -1, 0), onSeabed(0, 0, 0));
const SHROUD_ZS = [-1.2, -2, -2.8, -3.6];
const RATLINES = 11;

const upMainmast = (height: number): Vec3 =>
  add(onDeck(0, MAINMAST_Z, height), [0, 0, -0.04 * height]);
const TOP = upMainmast(5.9);

const MAINMAST: Spar = {
  foot: upMainmast(-4.2),
  head: upMainmast(7.75),
  radii: [0.36, 0.23],
  isBroken: true,
};
const YARD: Spar = {
  foot: add(upMainmast(5.3), [-3.9, 0.15, -1.7]),
  head: add(upMainmast(5.3), [3.7, -0.15, 2.5]),
  radii: [0.15, 0.13],
};
const FOREMAST: Spar = {
  foot: onDeck(0, FOREMAST_Z, -4.4),
  head: onDeck(0, FOREMAST_Z, 2.7),
  radii: [0.32, 0.27],
  isBroken: true,
};
const MIZZEN: Spar = {
  foot: roofAt(-7.6, 10),
  head: add(roofAt(-7.6, 10), [0, 1.6, -0.15]),
  radii: [0.22, 0.2],
  isBroken: true,
};
const BOWSPRIT: Spar = {
  foot: onDeck(0, 9.2, 0.1),
  head: [0, 8.5, 15.2],
  radii: [0.28, 0.17],
  isBroken: true,
};
/** The foremast's upper part, which lies across the low rail with its head in the sand. */
const FALLEN_MAST: Spar = {
  foot: onSeabed(9.6, 0.05, 0.6),
  head: add(sideAt(PORT, 6.1, STRAKES), [-1.2, 1.05, 1]),
  radii: [0.19, 0.27],
  isBroken: true,
};
const FALLEN_YARD: Spar = {
  foot: onSeabed(5.9, 0.05, -1),
  head: onSeabed(10.2, 1.3, 4.6),
  radii: [0.14, 0.1],
  isBroken: true,
};

export const SPARS = [MAINMAST, YARD, FOREMAST, MIZZEN, BOWSPRIT, FALLEN_MAST, FALLEN_YARD];

/** The lookout's platform on the mainmast. */
function fightingTop(): Mesh[] {
  const boards = [-0.85, -0.52, 0.42, 0.75].map((z) => {
    const reach = 1.15 - 0.45 * z * z;
    return timber([add(TOP, [-reach, 0.12, z]), add(TOP, [reach, 0.12, z])], 0.3, 0.07);
  });
  const trestles = [-0.34, 0.34].map((x) =>
    timber([add(TOP, [x, 0, -1.05]), add(TOP, [x, 0, 0.95])], 0.16, 0.2),
  );
  return [
    ...boards,
    ...trestles,
    timber([add(TOP, [-1.3, 0.1, -0.1]), add(TOP, [1.3, 0.1, -0.1])], 0.2, 0.14),
  ];
}

const chainPlate = (side: Side, z: number): Vec3 => sideAt(side, z, STRAKES - 0.6, 0.4);

export function spars(detail: Detail): Mesh {
  const poles = SPARS.map(({ foot, head, radii, isBroken }) =>
    spar(foot, head, radii, detail, isBroken),
  );
  const channels = SIDES.map((side) =>
    timber(
      [-4, -0.9].map((z) => sideAt(side, z, STRAKES - 0.7, 0.24)),
      0.5,
      0.1,
    ),
  );
  return merge([...poles, ...fightingTop(), ...channels]);
}

/** A point on a rope that hangs `sag` metres below the straight line at its middle. */
function slack(from: Vec3, to: Vec3, sag: number): (t: number) => Vec3 {
  return (t) => along(mix(from, to, t), DOWN, 4 * sag * t * (1 - t));
}

function rope(from: Vec3, to: Vec3, sag: number, detail: Detail, radius = 0.035): Mesh {
  const segments = distance(from, to) < 2 ? 2 : detail === "near" ? 8 : 4;
  return tube(steps(segments).map(slack(from, to, sag)), { radius, sides: 3, repeat: 0.3 });
}

function shrouds(side: Side, detail: Detail): Mesh[] {
  const masthead = add(TOP, [side * 0.25, -0.1, 0]);
  const sagOf = (index: number) => (side === STARBOARD ? 0.25 + 0.08 * index : 0.3 + 0.3 * index);
  const ropes = SHROUD_ZS.map((z, index) =>
    rope(chainPlate(side, z), masthead, sagOf(index), detail),
  );
  if (detail === "far") return ropes;
  const lines = SHROUD_ZS.map((z, index) => slack(chainPlate(side, z), masthead, sagOf(index)));
  const ratlines = steps(RATLINES - 1, 0.14, 0.8).flatMap((t, rung) =>
    lines
      .slice(1)
      .flatMap((line, index) =>
        hash(rung, index, side) > 0.27 ? [rope(lines[index](t), line(t), 0.07, detail, 0.02)] : [],
      ),
  );
  const deadeyes = lines.map((line) => translate(sphere(0.12, 5, 3), line(0.06)));
  const chains = SHROUD_ZS.map((z) =>
    rope(chainPlate(side, z), sideAt(side, z, 19.6, 0.14), 0, detail),
  );
  return [...ropes, ...ratlines, ...deadeyes, ...chains];
}

/** What is left of the mainsail: strips of canvas, each rotted to its own length. */
function sailRags(detail: Detail): Mesh {
  const columns = detail === "near" ? 22 : 8;
  const rag = ([from, to]: Vec2, longest: number) =>
    grid(columns, detail === "near" ? 4 : 2, (u, v) => {
      const t = lerp(from, to, u);
      const fraying = lerp(0.45, 1, hash(Math.round(u * 22), 7)) * (0.75 + 0.25 * Math.sin(45 * t));
      const drop = v * longest * fraying * Math.sin(Math.PI * lerp(0.08, 0.95, u ** 1.4));
      const fold = 0.13 * Math.sin(70 * t) * Math.min(drop, 1) + 0.07 * drop * drop;
      const hanging = along(mix(YARD.foot, YARD.head, t), DOWN, drop);
      const color = mix(CANVAS_COLOR, ROPE_COLOR, v * v);
      return { position: add(hanging, [-0.5 * fold, 0, fold]), uv: [60 * t, 7 * drop], color };
    });
  return merge([rag([0.06, 0.42], 3), rag([0.68, 0.94], 1.7)]);
}

export function rigging(detail: Detail): Mesh {
  const onYard = (t: number) => mix(YARD.foot, YARD.head, t);
  const stays: [Vec3, Vec3, number][] = [
    [TOP, mix(FOREMAST.foot, FOREMAST.head, 0.93), 1.1],
    [upMainmast(7.3), mix(MIZZEN.foot, MIZZEN.head, 0.8), 1.3],
    [upMainmast(7.4), onYard(0.04), 0.35],
    [upMainmast(7.4), onYard(0.96), 0.5],
    [onYard(0.03), onYard(0.45), 0.75],
    [onYard(0.02), roofAt(-8.8, 1), 1],
    [mix(FOREMAST.foot, FOREMAST.head, 0.95), mix(BOWSPRIT.foot, BOWSPRIT.head, 0.9), 0.75],
    [mix(BOWSPRIT.foot, BOWSPRIT.head, 0.88), sideAt(PORT, 12, 10), 1],
    [mix(FALLEN_MAST.foot, FALLEN_MAST.head, 0.35), sideAt(PORT, 8.5, STRAKES), 0.9],
    [mix(FALLEN_MAST.foot, FALLEN_MAST.head, 0.3), sideAt(PORT, -0.2, STRAKES), 0.9],
    [onYard(0.12), add(along(onYard(0.12), DOWN, 3), [0, 0, -0.5]), 0.4],
  ];
  const ropes = [
    ...stays.map(([from, to, sag]) => rope(from, to, sag, detail)),
    ...SIDES.flatMap((side) => shrouds(side, detail)),
  ];
  return merge([tint(merge(ropes.map(weld)), ROPE_COLOR), sailRags(detail)]);
}
