/** The ropes, and the rags of the sails. */
import { grid, keepTriangles, mapVertices, merge, tint, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash, noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { tube } from "../../kit/tube";
import { add, along, cross, curve, lerp, mix, normalize, scale } from "../../kit/vector";
import { smoothstep, steps, subtract } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { onSeabed, PORT, roofAt, sideAt, SIDES, STARBOARD, STRAKES } from "./lines";
import type { Side } from "./lines";
import { BOWSPRIT, FALLEN_MAST, FOREMAST, LATEEN_YARD, MAINMAST, MASTS, MIZZEN } from "./rig";
import type { Mast, Spar } from "./rig";
import type { Detail } from "./timber";

const ROPE_COLOR = linear("#6b6248");
const CANVAS_COLOR = linear("#fff2d8");
const MILDEW_COLOR = linear("#a8a468");
/** In the ship's frame, so that rope and canvas hang truly once the ship has settled. */
const DOWN = subtract(onSeabed(0, -1, 0), onSeabed(0, 0, 0));
/** Metres. */
const ROPE_RADIUS = 0.045;
const RATLINE_RADIUS = 0.028;
const RATLINES = 10;
const ROPE_SEGMENTS: Record<Detail, number> = { near: 6, far: 2 };
const SAIL_CELLS: Record<Detail, Vec2> = { near: [24, 7], far: [12, 2] };

/** Metres of canvas left under each yard, at even steps from its foot to its head. */
const SAILS: { yard: Spar; drops: number[] }[] = [
  { yard: MAINMAST.yard, drops: [2.2, 3.7, 3.3, 2.6, 0.7, 1.9, 2.9, 2.2, 1.1] },
  { yard: FOREMAST.yard, drops: [1.2, 2.3, 2.6, 0.8, 1.7, 2.8, 3.1, 2.6, 1.3] },
  { yard: LATEEN_YARD, drops: [0.2, 0.6, 0.9, 1.3, 1.1, 2.1, 2.5, 2.6, 1.6] },
];

const onSpar = ({ foot, head }: Spar, t: number): Vec3 => mix(foot, head, t);

/** A point on a rope that hangs `sag` metres below the straight line at its middle. */
function slack(from: Vec3, to: Vec3, sag: number): (t: number) => Vec3 {
  return (t) => along(mix(from, to, t), DOWN, 4 * sag * t * (1 - t));
}

const cord = (path: Vec3[], radius: number): Mesh => tube(path, { radius, sides: 3, repeat: 0.3 });

const rope = (line: (t: number) => Vec3, detail: Detail): Mesh =>
  cord(steps(ROPE_SEGMENTS[detail]).map(line), ROPE_RADIUS);

function shrouds({ top, shroudZs }: Mast, side: Side, detail: Detail): Mesh[] {
  const masthead = add(top, [side * 0.25, -0.1, 0]);
  const lines = shroudZs.map((z, index) => {
    const sag = side === STARBOARD ? 0.12 + 0.05 * index : 0.2 + 0.15 * index;
    return slack(sideAt(side, z, STRAKES - 0.6, 0.4), masthead, sag);
  });
  const ropes = lines.map((line) => rope(line, detail));
  if (detail === "far") return ropes;
  const ratlines = steps(RATLINES - 1, 0.1, 0.78).map((t, rung) => {
    const first = Number(hash(rung, side) > 0.7);
    return cord([lines[first](t), lines[lines.length - 1](t)], RATLINE_RADIUS);
  });
  const chains = shroudZs.map((z, index) =>
    cord([lines[index](0), sideAt(side, z, 19.6, 0.14)], ROPE_RADIUS),
  );
  return [...ropes, ...ratlines, ...chains];
}

function stays(): ((t: number) => Vec3)[] {
  const lifts = MASTS.flatMap(({ pole, yard }) =>
    [0.03, 0.97].map((t) => slack(onSpar(pole, 0.98), onSpar(yard, t), 0.2)),
  );
  return [
    ...lifts,
    slack(onSpar(MAINMAST.pole, 0.97), FOREMAST.top, 0.8),
    slack(onSpar(MAINMAST.pole, 0.96), onSpar(MIZZEN, 0.9), 0.8),
    slack(onSpar(MAINMAST.yard, 0.02), roofAt(-8.8, 1), 0.8),
    slack(onSpar(FOREMAST.pole, 0.97), onSpar(BOWSPRIT, 0.95), 0.6),
    slack(FOREMAST.top, onSpar(BOWSPRIT, 0.6), 0.4),
    slack(onSpar(BOWSPRIT, 0.88), sideAt(PORT, 12, 10), 1),
    slack(onSpar(FALLEN_MAST, 0.35), sideAt(PORT, 8.5, STRAKES), 0.9),
    slack(onSpar(FALLEN_MAST, 0.3), sideAt(PORT, -0.2, STRAKES), 0.9),
  ];
}

/** Canvas that bellies in the current, frayed into points at its foot and rotted into holes. */
function sail({ yard, drops }: (typeof SAILS)[number], seed: number, detail: Detail): Mesh {
  const [columns, rows] = SAIL_CELLS[detail];
  const dropAt = curve(drops.map((drop, index) => [index / (drops.length - 1), drop]));
  const run = subtract(yard.head, yard.foot);
  const leeward = normalize(cross(run, DOWN));
  const hung = grid(columns, rows, (u, v) => {
    const column = Math.round(u * columns);
    const fraying = lerp(1, 0.55, hash(column, seed) * v ** 3);
    const drop = v * dropAt(u) * fraying;
    const wander = (0.7 * v * (hash(column, Math.round(v * rows), seed) - 0.5)) / columns;
    const hanging = along(onSpar(yard, lerp(0.05, 0.95, u) + wander), DOWN, drop);
    const belly = 0.5 * Math.sin(0.8 * drop) * Math.sin(Math.PI * u);
    const fold = 0.13 * Math.sin(34 * u + 1.2 * drop + seed) * Math.min(drop + 0.3, 1);
    const position = along(hanging, leeward, belly + fold);
    const mildew = smoothstep(0.3, 1.3, v + 0.6 * noise(position, 0.8));
    const color = scale(mix(CANVAS_COLOR, MILDEW_COLOR, mildew), 0.9 + 0.75 * fold);
    return { position, uv: [60 * u, 9 * drop], color };
  });
  // Thin cloth lets the sun through, so it is shaded as though it faced the bright sand.
  const cloth = mapVertices(hung, ({ normal }) => ({
    normal: normalize(along(normal, DOWN, 1.3)),
  }));
  if (detail === "far") return cloth;
  const isRotten = (index: number) => noise(cloth.vertices[index].position, 1.1, { seed }) > 0.24;
  return keepTriangles(cloth, (corners) => !corners.every(isRotten));
}

export function ropes(detail: Detail): Mesh {
  const standing = MASTS.flatMap((mast) => SIDES.flatMap((side) => shrouds(mast, side, detail)));
  const all = [...standing, ...stays().map((line) => rope(line, detail))];
  return tint(merge(all.map(weld)), ROPE_COLOR);
}

export const sails = (detail: Detail): Mesh =>
  merge(SAILS.map((each, seed) => sail(each, seed, detail)));
