/** The shrouds, ratlines and stays. */
import { merge, tint, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { tube } from "../../kit/tube";
import { add, along, mix, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { DOWN, PORT, roofAt, sideAt, SIDES, STARBOARD, STRAKES } from "./lines";
import type { Side } from "./lines";
import { BOWSPRIT, FALLEN_MAST, FOREMAST, MAINMAST, MASTS, MIZZEN, onSpar } from "./spars";
import type { Mast } from "./spars";
import type { Detail } from "./timber";

const ROPE_COLOR = linear("#6b6248");
/** Metres. */
const ROPE_RADIUS = 0.045;
const RATLINE_RADIUS = 0.028;
const RATLINES = 10;
const ROPE_SEGMENTS: Record<Detail, number> = { near: 6, far: 2 };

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

export const onMainstay = slack(onSpar(MAINMAST.pole, 0.97), FOREMAST.top, 0.8);

function stays(): ((t: number) => Vec3)[] {
  const lifts = MASTS.flatMap(({ pole, yard }) =>
    [0.03, 0.97].map((t) => slack(onSpar(pole, 0.98), onSpar(yard, t), 0.2)),
  );
  return [
    ...lifts,
    onMainstay,
    slack(onSpar(MAINMAST.pole, 0.96), onSpar(MIZZEN, 0.9), 0.8),
    slack(onSpar(MAINMAST.yard, 0.02), roofAt(-8.8, 1), 0.8),
    slack(onSpar(FOREMAST.pole, 0.97), onSpar(BOWSPRIT, 0.95), 0.6),
    slack(FOREMAST.top, onSpar(BOWSPRIT, 0.6), 0.4),
    slack(onSpar(FALLEN_MAST, 0.35), sideAt(PORT, 8.5, STRAKES), 0.9),
    slack(onSpar(FALLEN_MAST, 0.3), sideAt(PORT, -0.2, STRAKES), 0.9),
  ];
}

export function ropes(detail: Detail): Mesh {
  const standing = MASTS.flatMap((mast) => SIDES.flatMap((side) => shrouds(mast, side, detail)));
  const all = [...standing, ...stays().map((line) => rope(line, detail))];
  return tint(merge(all.map(weld)), ROPE_COLOR);
}
