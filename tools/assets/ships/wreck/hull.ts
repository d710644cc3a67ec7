import { merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { spline } from "../../kit/tube";
import { add, lerp, smoothstep, steps } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { figurehead } from "./figurehead";
import { BREACH, PORT, sideAt, SIDES, STARBOARD, STEM_Z, STERN_Z, STRAKES } from "./lines";
import type { Opening, Side } from "./lines";
import { gilded, paintOfStrake, painted, TAR } from "./livery";
import { planks, torn } from "./planking";
import { timber } from "./timber";
import type { Detail } from "./timber";

const RIB_ZS = steps(30, -10.5, 10.5);
/** Below these the ribs are under the sand. */
const LOWEST_RIB_STRAKE: Record<Side, number> = { [PORT]: 9, [STARBOARD]: 5 };
const RIB_DEPTH = 0.22;
/** Metres from the outside of the planking to the inner faces of the ribs. */
export const SIDE_THICKNESS = 0.07 + RIB_DEPTH;
const BREACH_PLANK_ROWS: Vec2 = [6, 20];
export const GUN_PORT_ZS = [-4.55, -0.35, 5.25];
const EMPTY_PORT_ZS = [-8.75, -6.65, -2.45, 7.35];

/** Where the planking has fallen away and left the ribs standing. */
const HOLES: Record<Side, Opening[]> = {
  [STARBOARD]: [
    { span: [-8.6, -5.8], rows: [12, 17] },
    { span: [1, 3.4], rows: [22, 24] },
  ],
  [PORT]: [
    { span: [5.6, 9], rows: [14, 18] },
    { span: [-9.4, -4.4], rows: [12, 17] },
    { span: [0.8, 4.2], rows: [21, 24] },
  ],
};

/** The lengthwise spans that are left of each. */
const LOWER_WALES: Record<Side, Vec2[]> = {
  [STARBOARD]: [
    [STERN_Z, -1.5],
    [6.1, STEM_Z],
  ],
  [PORT]: [[STERN_Z, STEM_Z]],
};
const RAILS: Record<Side, Vec2[]> = {
  [STARBOARD]: [
    [STERN_Z, 0.5],
    [4.1, STEM_Z],
  ],
  [PORT]: [
    [STERN_Z, 0.2],
    [5, STEM_Z],
  ],
};

/** The planks have gone well beyond the broken ribs, furthest at the middle of the hole. */
function breachIn(row: number): Vec2[] {
  const [low, high] = BREACH_PLANK_ROWS;
  if (row < low || row >= high) return [];
  const swell = Math.sin((Math.PI * (row - low + 0.5)) / (high - low)) ** 2;
  const [aft, fore] = BREACH.span;
  return [
    [aft + 0.5 - swell * (2 + 1.6 * hash(row, 3)), fore - 0.5 + swell * (2.3 + 1.8 * hash(row, 4))],
  ];
}

function planking(side: Side, detail: Detail): Mesh {
  const gunPorts = [...GUN_PORT_ZS, ...EMPTY_PORT_ZS].map((z): Opening => ({
    span: [z - 0.34, z + 0.34],
    rows: [21, 23],
  }));
  return planks(
    {
      surface: (z, strake) => sideAt(side, z, strake),
      rows: [2, STRAKES],
      span: () => [STERN_Z, STEM_Z],
      missing: (row) => [
        ...torn(HOLES[side], row, 1.1),
        ...torn(gunPorts, row, 0),
        ...(side === STARBOARD ? breachIn(row) : []),
      ],
      isMirrored: side === PORT,
      paint: paintOfStrake,
      seed: 2 + side,
    },
    detail,
  );
}

function rib(side: Side, z: number, [foot, head]: Vec2, detail: Detail): Mesh {
  const segments = Math.ceil((head - foot) / (detail === "near" ? 3.6 : 8));
  const path = steps(segments, foot, head).map((strake) =>
    sideAt(side, z, strake, RIB_DEPTH / 2 - SIDE_THICKNESS),
  );
  return timber(path, RIB_DEPTH, 0.19, [0, 0, 1]);
}

/** Metres from the nearer end of the breach; negative within it. */
const fromBreach = (z: number): number => Math.max(BREACH.span[0] - z, z - BREACH.span[1]);

/** The two halves of each snapped rib. They lengthen toward the hole's ends, which rounds it. */
function ribStumps(detail: Detail): Mesh[] {
  return RIB_ZS.filter((z) => fromBreach(z) < 0).flatMap((z, index) => {
    const bite = lerp(1.7, 0.2, smoothstep(0, -1.1, fromBreach(z)));
    const lowerEnd = BREACH.rows[0] + bite * (1 + hash(index, 5));
    const upperEnd = BREACH.rows[1] - bite * (0.6 + hash(index, 6));
    return [
      rib(STARBOARD, z, [LOWEST_RIB_STRAKE[STARBOARD], lowerEnd], detail),
      rib(STARBOARD, z, [upperEnd, STRAKES + lerp(-1.2, 1.6, hash(index, 7))], detail),
    ];
  });
}

function wholeRibs(side: Side, detail: Detail): Mesh[] {
  return RIB_ZS.flatMap((z, index) => {
    if (side === STARBOARD && fromBreach(z) < 0) return [];
    const isBared = HOLES[side].some(
      ({ span, rows }) => rows[1] === STRAKES && z > span[0] && z < span[1],
    );
    const showsFromAfar = isBared || (side === STARBOARD ? fromBreach(z) < 3 : z > 5 && z < 9.5);
    if (detail === "far" && !showsFromAfar) return [];
    const head = STRAKES + (isBared ? lerp(-1.2, 1.6, hash(index, side)) : -0.1);
    return [rib(side, z, [LOWEST_RIB_STRAKE[side], head], detail)];
  });
}

/** A timber that follows one strake, standing `outward` metres off the planking. */
export function stringer(
  side: Side,
  [from, to]: Vec2,
  strake: number,
  outward: number,
  [width, depth]: Vec2,
  detail: Detail,
): Mesh {
  const segments = Math.ceil((to - from) / (detail === "near" ? 1.5 : 3.4));
  return timber(
    steps(segments, from, to).map((z) => sideAt(side, z, strake, outward)),
    width,
    depth,
  );
}

function walesAndRails(side: Side, detail: Detail): Mesh[] {
  const wales = [
    stringer(side, [STERN_Z, STEM_Z], 19.6, 0.06, [0.18, 0.27], detail),
    ...LOWER_WALES[side].map((span) => stringer(side, span, 17.5, 0.05, [0.16, 0.22], detail)),
  ];
  return [
    painted(merge(wales), TAR),
    ...RAILS[side].map((span) => stringer(side, span, STRAKES + 0.1, -0.09, [0.42, 0.13], detail)),
  ];
}

const onCentreLine = ([, y, z]: Vec3): Vec3 => [0, y, z];

/** Keel, stem and the beak that carries the figurehead under the bowsprit. */
function backbone(detail: Detail): Mesh[] {
  const segments = detail === "near" ? 10 : 5;
  const stem = steps(segments, 0, STRAKES + 1.5).map((strake) =>
    onCentreLine(sideAt(PORT, STEM_Z, strake)),
  );
  const keel = timber([onCentreLine(sideAt(PORT, 6, 0)), ...stem], 0.62, 0.36, [1, 0, 0]);
  const root = stem[stem.length - 1];
  const beakKnots: Vec3[] = [
    [0, -3.3, -0.65],
    [0, -2.2, 0.3],
    [0, -1.45, 1.2],
    [0, -1.1, 1.7],
  ];
  const beak = spline(
    beakKnots.map((knot) => add(root, knot)),
    segments - 2,
  );
  const headRails = SIDES.flatMap((side) =>
    [19.6, 23].map((strake) => {
      const knots: Vec3[] = [
        sideAt(side, 10.9, strake, 0.08),
        add(root, [side * 0.55, -1.75 + (strake - 19.6) / 6, 0.2]),
        add(root, [side * 0.1, -1.05, 1.55]),
      ];
      return timber(spline(knots, segments / 2.5), 0.11, 0.14);
    }),
  );
  return [
    keel,
    gilded(merge([timber(beak, 0.36, 0.26, [1, 0, 0]), ...headRails])),
    translate(figurehead(detail), root),
  ];
}

export const hullPlanking = (detail: Detail): Mesh =>
  merge(SIDES.map((side) => planking(side, detail)));

export function hullTimbers(detail: Detail): Mesh {
  const sides = SIDES.flatMap((side) => [
    ...wholeRibs(side, detail),
    ...walesAndRails(side, detail),
  ]);
  return merge([...sides, ...ribStumps(detail), ...backbone(detail)]);
}
