import { beam } from "../../kit/beam";
import { aim, bothSides, grid, loft, mapVertices, merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { lathe, spline } from "../../kit/tube";
import { add, along, lerp, scale, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { gunwaleAt, hull, insideAt, PLANK_THICKNESS, stations, STRAKES, TRANSOM_Z } from "./lines";
import { coloured } from "./materials";
import { TRANSOM_THICKNESS } from "./planking";

export const FLOOR_Y = -0.06;
export const SEAT_Y = 0.28;
const RIB_STATIONS = steps(11, 0.06, 0.8);
const RIB_DEPTH = 0.018;
/** Below this strake the floorboards hide the ribs. */
const LOWEST_SEEN_STRAKE = 2;
const SLAT_WIDTH = 0.125;
const SLAT_PITCH = 0.135;
/** The after edge of each seat, and how many slats wide it is. */
const SEATS = [
  { z: -1.72, slats: 3 },
  { z: -0.42, slats: 2 },
  { z: 0.62, slats: 2 },
];
const FOREDECK_STATION = 0.8;
const FOREDECK_PLANKS = 10;
/** Metres of rise at the centre line for each metre of half beam. */
const FOREDECK_CAMBER = 0.1;
const GRAIN_REPEAT = 1.4;

const shadeOf = (piece: number): Vec3 => grey(lerp(0.78, 1, hash(piece)));

function rib(station: number): Mesh {
  const girths = steps(STRAKES - LOWEST_SEEN_STRAKE, LOWEST_SEEN_STRAKE / STRAKES, 1);
  const edge = (dz: number, depth: number, v: number) =>
    girths.map((girth) => ({
      position: add(hull.at(station, girth, -PLANK_THICKNESS - depth), [0, 0, dz]),
      uv: [girth + 7 * station, v] as [number, number],
    }));
  return loft([
    edge(0.02, -0.012, 0),
    edge(0.015, RIB_DEPTH, 0.1),
    edge(-0.015, RIB_DEPTH, 0.3),
    edge(-0.02, -0.012, 0.4),
  ]);
}

/** The copper roves that clench each rib to the laps. */
export function rivets(): Mesh {
  const head = lathe(
    [
      [0.008, 0],
      [0, 0.005],
    ],
    4,
  );
  const heads = RIB_STATIONS.slice(2).flatMap((station) =>
    [5, 6, 8].map((strake) => {
      const girth = strake / STRAKES;
      const seat = hull.at(station, girth, -PLANK_THICKNESS - RIB_DEPTH);
      return translate(aim(head, scale(hull.normal(station, girth), -1)), seat);
    }),
  );
  return coloured(bothSides(merge(heads)), "#f0b088");
}

function gunwale(): Mesh {
  const path = stations(20).map((station) => gunwaleAt(Math.max(station, 0.003)));
  return beam(path, {
    width: 0.085,
    depth: 0.03,
    bevel: 0.009,
    repeat: GRAIN_REPEAT,
    band: [0, 0.5],
  });
}

/** The rail along the ribs on which the seats rest. */
function riser(): Mesh {
  const path = steps(8, -2.15, 1.25).map((z) => insideAt(SEAT_Y - 0.055, z, RIB_DEPTH + 0.01));
  return beam(path, { width: 0.022, depth: 0.05, repeat: GRAIN_REPEAT, band: [0.5, 0.8] });
}

function seat({ z, slats }: (typeof SEATS)[number]): Mesh {
  const boards = steps(slats - 1, z, z + (slats - 1) * SLAT_PITCH).map((after, index) => {
    const centre = after + SLAT_WIDTH / 2;
    const [reach] = insideAt(SEAT_Y - 0.02, centre, 0.022);
    const path = steps(4, -reach, reach).map((x): Vec3 => [x, SEAT_Y - 0.015, centre]);
    const board = beam(path, {
      width: SLAT_WIDTH,
      depth: 0.03,
      bevel: 0.007,
      repeat: GRAIN_REPEAT,
      band: [z + index / 3, z + index / 3 + 0.7],
    });
    return tint(board, shadeOf(index + slats));
  });
  const middle = z + (slats * SLAT_PITCH) / 2;
  const pillar = lathe(
    [
      [0.03, FLOOR_Y],
      [0.016, 0.03],
      [0.028, 0.13],
      [0.016, 0.2],
      [0.03, SEAT_Y - 0.03],
      [0, SEAT_Y - 0.03],
    ],
    6,
  );
  return merge([...boards, translate(pillar, [0, 0, middle]), bothSides(knee(middle))]);
}

/** The curved bracket that ties a seat to the side. */
function knee(z: number): Mesh {
  const heel = insideAt(SEAT_Y, z);
  const head = add(gunwaleAt(hull.stationAt(z)), [-0.02, -0.02, 0]);
  const path = spline([add(heel, [-0.2, -0.012, 0]), add(heel, [-0.045, 0.035, 0]), head], 4);
  return beam(path, { width: 0.05, depth: 0.028, up: [0, 0, 1], band: [0.2, 0.4] });
}

/** A point on the foredeck; `across` is -1 at the starboard gunwale and 1 at the port. */
export function foredeckAt(across: number, station: number): Vec3 {
  const [x, y, z] = gunwaleAt(station);
  return [across * x, y + 0.008 + FOREDECK_CAMBER * x * (1 - across * across), z];
}

function foredeck(): Mesh {
  const planks = steps(FOREDECK_PLANKS - 1, -1, 1 - 2 / FOREDECK_PLANKS).map((side, index) => {
    const plank = grid(4, 1, (u, v) =>
      foredeckAt(side + (1.88 * v + 0.06) / FOREDECK_PLANKS, lerp(FOREDECK_STATION, 0.995, u)),
    );
    const grained = mapVertices(plank, ({ uv }) => ({
      uv: [0.6 * uv[0] + hash(index), (uv[1] + index) * 0.4],
    }));
    return tint(grained, shadeOf(index));
  });
  const arch = steps(8, -0.97, 0.97).map((across) => foredeckAt(across, FOREDECK_STATION));
  const coaming = beam(arch, { width: 0.028, depth: 0.075, bevel: 0.008, band: [0, 0.4] });
  return merge([...planks, coaming]);
}

/** The pale caulking that shows between the foredeck's planks. */
export function foredeckSeams(): Mesh {
  const sheet = grid(4, FOREDECK_PLANKS, (u, v) =>
    foredeckAt(2 * v - 1, lerp(FOREDECK_STATION, 0.995, u)),
  );
  return coloured(translate(sheet, [0, -0.003, 0]), "#f6ecd0");
}

function transomCap(): Mesh {
  const [x, y] = gunwaleAt(0);
  const z = TRANSOM_Z + TRANSOM_THICKNESS / 2;
  const cap = beam(
    [
      [-x - 0.04, y + 0.002, z],
      [x + 0.04, y + 0.002, z],
    ],
    { width: 0.07, depth: 0.032, bevel: 0.009, band: [0, 0.4] },
  );
  const corner: Vec3[] = [
    [x - 0.28, y, z],
    [x - 0.06, y, z + 0.07],
    add(gunwaleAt(0.075), [-0.005, 0, 0]),
  ];
  const quarterKnee = beam(spline(corner, 4), { width: 0.08, depth: 0.024, band: [0.3, 0.7] });
  const pad = beam(
    [
      [-0.17, 0.29, z + 0.03],
      [0.17, 0.29, z + 0.03],
    ],
    { width: 0.03, depth: 0.27, bevel: 0.008 },
  );
  return merge([cap, bothSides(quarterKnee), pad]);
}

function stemPost(): Mesh {
  const [, y, z] = hull.at(1, 1);
  const foot: Vec3 = [0, y - 0.06, z - 0.005];
  const head = beam([foot, along(foot, [0, 1, 0.2], 0.16)], {
    width: 0.075,
    depth: 0.06,
    up: [1, 0, 0],
    bevel: 0.012,
    band: [0, 0.4],
  });
  const apron = [0.04, 0.1, 0.22, 0.5, 0.95].map((girth): Vec3 => {
    const [, stemY, stemZ] = hull.at(1, girth);
    return [0, stemY + 0.03, stemZ - 0.06];
  });
  return merge([head, beam(apron, { width: 0.06, depth: 0.04, up: [1, 0, 0] })]);
}

/** Bare teak slats, each as long as the bottom allows. */
export function floorboards(): Mesh {
  const pitch = 0.125;
  const boards = steps(8, -4, 4).map((place) => {
    const x = place * pitch;
    const fits = steps(60, -2.14, 1.4).filter((z) => insideAt(FLOOR_Y, z)[0] > Math.abs(x) + 0.065);
    const path = steps(7, fits[0], fits[fits.length - 1]).map((z): Vec3 => [x, FLOOR_Y - 0.006, z]);
    const board = beam(path, { width: pitch - 0.014, depth: 0.012, repeat: GRAIN_REPEAT });
    return tint(board, shadeOf(place));
  });
  return tint(merge(boards), linear("#d9b382"));
}

export const ribs = (): Mesh => bothSides(merge(RIB_STATIONS.map(rib)));

export function brightwork(): Mesh {
  const sides = bothSides(merge([gunwale(), riser()]));
  return merge([sides, ...SEATS.map(seat), foredeck(), transomCap(), stemPost()]);
}
