import { sample } from "../kit/paint";
import type { Picture } from "../kit/paint";
import type { SKRSContext2D } from "@napi-rs/canvas";

/** A number for every point of the unit square; v runs down the picture. */
export type Plane = (u: number, v: number) => number;

/** Remaps a plane's pixels by rank, so that every value in 0..1 is equally common. */
export function equalise(size: number, plane: Plane): Plane {
  const values = Float64Array.from({ length: size * size }, (_, index) =>
    plane(((index % size) + 0.5) / size, (Math.floor(index / size) + 0.5) / size),
  );
  const order = Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  const ranks = new Float32Array(values.length);
  order.forEach((index, rank) => (ranks[index] = (rank + 0.5) / order.length));
  return (u, v) => ranks[Math.floor(v * size) * size + Math.floor(u * size)];
}

export function opacityOf(picture: Picture): Plane {
  return (u, v) => sample(picture, u, v)[3];
}

/** Draws about the pixel (x, y), and again across any edge within `reach`, so the picture tiles. */
export function stampTiling(
  context: SKRSContext2D,
  [x, y]: [number, number],
  reach: number,
  strokes: () => void,
): void {
  const size = context.canvas.width;
  const copies = (at: number) =>
    [at - size, at, at + size].filter((each) => each > -reach && each < size + reach);
  for (const left of copies(x)) {
    for (const top of copies(y)) {
      context.save();
      context.translate(left, top);
      strokes();
      context.restore();
    }
  }
}
