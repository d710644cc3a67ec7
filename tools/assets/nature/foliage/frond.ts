import { horizontal, leaning } from "../../kit/directions";
import { loft, mapVertices, merge } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { along, cross, GOLDEN_ANGLE, lerp, mix, normalize, rotateAbout } from "../../kit/vector";
import { scale, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { onPanel } from "./atlas";
import type { Panel } from "./atlas";

/** One long leaf. Its picture has its stalk at the bottom. Lengths are in metres. */
export interface Frond {
  panel: Panel;
  root: Vec3;
  heading: number;
  /** Radians from upright at its root, and at its tip. */
  tilt: Vec2;
  length: number;
  width: number;
  pieces: number;
  /** How far its edges rise over its midrib, in half widths. With none it has no crease. */
  fold?: number;
  roll?: number;
  color?: Vec3;
}

/** The share of the sky at a frond's root, among the others. */
const ROOT_SKY = 0.55;
/** How far normals lean to the sky. */
const SKYWARD = 0.6;

/** A ribbon that arches under its own weight. */
export function frondMesh(frond: Frond): Mesh {
  const { panel, heading, tilt, length, width, pieces, fold, roll = 0, color = [1, 1, 1] } = frond;
  const aheadAt = (t: number) => leaning(heading, lerp(...tilt, t ** 1.3));
  let spine = frond.root;
  const rows = steps(pieces).map((t, row) => {
    if (row > 0) spine = along(spine, aheadAt(t - 0.5 / pieces), length / pieces);
    const side = rotateAbout(horizontal(heading + TAU / 4), aheadAt(t), roll);
    const up = cross(aheadAt(t), side);
    return (fold === undefined ? [1, -1] : [1, 0, -1]).map((across): Point => {
      const offset = along(scale(side, across), up, Math.abs(across) * (fold ?? 0));
      return { position: along(spine, offset, width / 2), uv: [0.5 + across / 2, 1 - t] };
    });
  });
  const shaded = mapVertices(loft(rows), ({ normal, uv: [, v] }) => ({
    normal: normalize(along(normal, [0, 1, 0], SKYWARD)),
    color,
    sky: lerp(1, ROOT_SKY, v * v),
  }));
  return onPanel(shaded, panel);
}

/** Fronds that spread from one point, from the youngest in the middle to the oldest. */
export interface Rosette extends Omit<Frond, "heading" | "color" | "roll"> {
  fronds: number;
  /** Radians by which the oldest leans farther than `tilt`. */
  spread: number;
  /** Linear tints of the youngest and of the oldest. */
  colors: [Vec3, Vec3];
}

export function rosetteMesh({ fronds, spread, colors, ...frond }: Rosette): Mesh {
  const random = createRandom(Math.round(1000 * Math.hypot(...frond.root)));
  const spin = random.range(0, TAU);
  return merge(
    steps(fronds - 1).map((age, index) =>
      frondMesh({
        ...frond,
        heading: spin + index * GOLDEN_ANGLE + random.range(-0.2, 0.2),
        tilt: [frond.tilt[0] + spread * age, frond.tilt[1] + spread * age],
        length: frond.length * random.range(0.8, 1.1),
        roll: random.range(-0.35, 0.35),
        color: mix(...colors, age),
      }),
    ),
  );
}
