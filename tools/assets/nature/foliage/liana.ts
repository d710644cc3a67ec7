import { horizontal } from "../../kit/directions";
import { loft, mapVertices, merge } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { srgb } from "../../kit/paint";
import { add, along, mix, normalize, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { drawn } from "./atlas";
import { drawLeaf, drawLine, OVATE } from "./leaf";

const STEM = srgb("#76663f");
const GREENS: [Vec3, Vec3] = [srgb("#3f7632"), srgb("#9cc652")];
/** Metres of liana for one length of its picture, which is half as wide. */
const PICTURE_METRES = 1.7;
const SKY = 0.75;

/** Two stems that wind round each other, hung with leaves. They meet the picture's ends. */
export const lianaPainter = drawn(mix(...GREENS, 0.3), (context, random) => {
  context.scale(2, 1);
  for (const swing of [0.05, -0.09]) {
    const stemAt = (t: number): Vec2 => [0.25 + swing * Math.sin(TAU * t), t];
    drawLine(context, steps(24).map(stemAt), 0.016, STEM);
    steps(15, 0.01, 0.87).forEach((t, index) => {
      const angle = TAU / 4 + (index % 2 ? 1 : -1) * random.range(0.3, 1.2);
      const leaf = { at: stemAt(t), angle, length: random.range(0.08, 0.135), breadth: 1.3 };
      if (random.next() < 0.85) drawLeaf(context, OVATE, leaf, mix(...GREENS, random.next()));
    });
  }
});

/** A ribbon that hangs `length` metres from a point and twists, so that it shows from any side. */
export function liana(from: Vec3, length: number, heading: number): Mesh {
  const pieces = Math.round(length / PICTURE_METRES);
  const rows = steps(pieces).map((t, row) => {
    const middle = along(add(from, [0, -length * t, 0]), horizontal(heading + 4 * t), 0.2 * t);
    const across = horizontal(heading + 0.6 * row);
    return [0, 1].map((u): Point => ({
      position: along(middle, across, ((u - 0.5) * PICTURE_METRES) / 2),
      uv: [u, row],
    }));
  });
  const lengths = rows.slice(1).map((row, index) => {
    const piece = loft([rows[index], row]);
    return mapVertices(piece, ({ uv }) => ({ uv: [uv[0], uv[1] - index] }));
  });
  const normal = normalize(add(horizontal(heading), [0, 1, 0]));
  return mapVertices(merge(lengths), () => ({ normal, sky: SKY }));
}
