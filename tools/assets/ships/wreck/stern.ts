import { merge, tint } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { spline } from "../../kit/tube";
import { along, distance, steps } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { carving } from "./carving";
import { stringer } from "./hull";
import {
  athwartships,
  CABIN_FRONT_Z,
  CABIN_TOP_STRAKE,
  DECK_PLANKS,
  PORT,
  roofAt,
  sideAt,
  SIDES,
  STERN_Z,
  STRAKES,
  transom,
} from "./lines";
import type { Opening, Surface } from "./lines";
import { gilded, paintOfStrake } from "./livery";
import { planks, torn } from "./planking";
import { rudder } from "./rudder";
import { timber } from "./timber";
import type { Detail } from "./timber";

const WINDOW_ROWS: Vec2 = [25, 28];
const windowsAt = (centres: number[], width: number, rows = WINDOW_ROWS): Opening[] =>
  centres.map((centre) => ({ span: [centre - width / 2, centre + width / 2], rows }));

const SIDE_WINDOWS = windowsAt([-10.3, -8.85, -7.4], 0.8);
const STERN_WINDOWS = windowsAt([-1.35, -0.45, 0.45, 1.35], 0.66, [24, 28]);
const FRONT_WINDOWS = windowsAt([-1.6, 1.6], 0.75);
const DOOR: Opening = { span: [-0.5, 0.5], rows: [21, 28] };
const ROOF_HOLES: Opening[] = [
  { span: [-9.6, -8.4], rows: [12, 14] },
  { span: [-8, -7.2], rows: [5, 6] },
];
/** Metres by which the roof overhangs the cabin's front. */
export const EAVES = 0.45;
const RAIL_HEIGHT = 0.75;

const bulkhead = athwartships(CABIN_FRONT_Z);

function wall(z: number, firstRow: number, windows: Opening[], detail: Detail): Mesh {
  const span = (row: number): Vec2 => {
    const [halfWidth] = sideAt(PORT, z, row + 0.5);
    return [-halfWidth, halfWidth];
  };
  const missing = (row: number) => torn(windows, row, 0);
  return planks(
    {
      surface: athwartships(z),
      rows: [firstRow, CABIN_TOP_STRAKE],
      span,
      missing,
      isMirrored: z === STERN_Z,
      paint: paintOfStrake,
      seed: 7,
    },
    detail,
  );
}

export function cabinPlanking(detail: Detail): Mesh {
  const sides = SIDES.map((side) =>
    planks(
      {
        surface: (z, strake) => sideAt(side, z, strake),
        rows: [STRAKES, CABIN_TOP_STRAKE],
        span: () => [STERN_Z, CABIN_FRONT_Z],
        missing: (row) => torn(SIDE_WINDOWS, row, 0),
        isMirrored: side === PORT,
        paint: paintOfStrake,
        seed: 2 + side,
      },
      detail,
    ),
  );
  const roof = planks(
    {
      surface: roofAt,
      rows: [0, DECK_PLANKS],
      span: () => [STERN_Z - 0.15, CABIN_FRONT_Z + EAVES],
      missing: (row) => torn(ROOF_HOLES, row, 0.7),
      seed: 9,
    },
    detail,
  );
  return merge([
    ...sides,
    roof,
    wall(STERN_Z, 4, STERN_WINDOWS, detail),
    wall(CABIN_FRONT_Z, 20, FRONT_WINDOWS, detail),
  ]);
}

/** A frame round an opening in a wall that faces `normal`, and what is left of its glazing bars. */
function frame(surface: Surface, { span, rows }: Opening, normal: Vec3, hasBars = true): Mesh[] {
  const at = (across: number, up: number) =>
    surface(span[0] + across * (span[1] - span[0]), rows[0] + up * (rows[1] - rows[0]));
  const edges = [
    [at(0, 0), at(0, 1)],
    [at(1, 0), at(1, 1)],
  ].map((path) => timber(path, 0.11, 0.2, normal));
  const sills = [0, 1].map((up) => timber([at(-0.12, up), at(1.12, up)], 0.12, 0.27, normal));
  const bars = [
    [at(0.5, 0), at(0.5, 1)],
    [at(0, 0.55), at(1, 0.55)],
  ]
    .filter((_, index) => hasBars && hash(Math.round(span[0] * 10), index) > 0.15)
    .map((path, index) => timber(path, 0.05, 0.06 + 0.01 * index, normal));
  return [...edges, ...sills, ...bars];
}

function joinery(): Mesh {
  const sideFrames = SIDES.flatMap((side) =>
    SIDE_WINDOWS.flatMap((window) =>
      frame((z, strake) => sideAt(side, z, strake), window, [1, 0, 0]),
    ),
  );
  const doorBoards = [-0.33, 0, 0.33].map((x) =>
    timber(
      DOOR.rows.map((row) => bulkhead(x, row)),
      0.31,
      0.12,
      [0, 0, 1],
    ),
  );
  return merge([
    ...sideFrames,
    ...STERN_WINDOWS.flatMap((window) => frame(transom, window, [0, 0, 1])),
    ...FRONT_WINDOWS.flatMap((window) => frame(bulkhead, window, [0, 0, 1])),
    ...frame(bulkhead, DOOR, [0, 0, 1], false),
    tint(merge(doorBoards), [0.7, 0.6, 0.55]),
  ]);
}

/** The corner posts, and the mouldings that arch across the transom. */
function mouldings(detail: Detail): Mesh[] {
  const segments = detail === "near" ? 10 : 2;
  const arches = [19.4, 29].map((strake) => {
    const [halfWidth, y, z] = sideAt(PORT, STERN_Z, strake);
    const path = steps(segments, -1, 1).map((t): Vec3 => [
      t * (halfWidth + 0.12),
      y + 0.13 * (1 - t * t),
      z - 0.07,
    ]);
    return timber(path, 0.24, 0.22);
  });
  const posts = SIDES.flatMap((side) => [
    timber(
      steps(segments + 2, 6, CABIN_TOP_STRAKE).map((strake) => sideAt(side, STERN_Z, strake)),
      0.24,
      0.24,
      [0, 0, 1],
    ),
    timber(
      [20, 25, CABIN_TOP_STRAKE].map((strake) => sideAt(side, CABIN_FRONT_Z, strake, -0.03)),
      0.22,
      0.22,
      [0, 0, 1],
    ),
    stringer(side, [STERN_Z, CABIN_FRONT_Z + 0.5], CABIN_TOP_STRAKE, 0.04, [0.22, 0.2], detail),
  ]);
  return [...arches, ...posts];
}

/** A run of rail on balusters, some of them lost. */
function balustrade(feet: Vec3[], detail: Detail): Mesh[] {
  const [from, to] = [feet[0], feet[feet.length - 1]];
  const count = Math.round(distance(from, to) / (detail === "near" ? 0.5 : 1.3));
  const path = spline(feet, count);
  const raised = (foot: Vec3, rise = RAIL_HEIGHT) => along(foot, [0, 1, 0], rise);
  const rail = feet.map((foot) => raised(foot));
  const balusters = path
    .filter((_, index) => index % count === 0 || hash(index, count) > 0.2)
    .map((foot) => timber([raised(foot, -0.05), raised(foot)], 0.1, 0.1, [0, 0, 1]));
  return [timber(rail, 0.19, 0.1), ...balusters];
}

function poopRails(detail: Detail): Mesh[] {
  const runs = [
    steps(3, STERN_Z + 0.3, CABIN_FRONT_Z + 0.2).map((z) => roofAt(z, 0.5)),
    steps(2, STERN_Z + 0.3, -8.6).map((z) => roofAt(z, DECK_PLANKS - 0.5)),
    steps(2, 1.4, 8).map((row) => roofAt(CABIN_FRONT_Z + 0.25, row)),
  ];
  return runs.flatMap((feet) => balustrade(feet, detail));
}

export function sternTimbers(detail: Detail): Mesh {
  const trim = merge([...mouldings(detail), ...(detail === "near" ? [joinery()] : [])]);
  return merge([gilded(trim), carving(detail), ...poopRails(detail), rudder()]);
}
