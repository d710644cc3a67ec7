/** What a dolphin and a whale share: a body from three outlines, and fins that are foils. */
import { grid } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { along, curve, lerp, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

/** By the share of the way from the snout. `breadth` is half the whole. */
export type Outlines = Record<"back" | "belly" | "breadth", Vec2[]>;

/** A point on the port side. `round` runs from the belly, at 0, to the back, at 1. */
export type Body = (aft: number, round: number) => Vec3;

export function bodyOf(outlines: Outlines): Body {
  const [back, belly, breadth] = [outlines.back, outlines.belly, outlines.breadth].map(curve);
  return (aft, round) => {
    const angle = round * Math.PI;
    const y = lerp(belly(aft), back(aft), (1 - Math.cos(angle)) / 2);
    return [breadth(aft) * Math.sin(angle), y, 0.5 - aft];
  };
}

/** One side, with a ring at each station. Its texture is laid out by `aft` and `round`. */
export function flankOf(body: Body, stations: number[], strips: number): Mesh {
  const last = stations.length - 1;
  return grid(strips, last, (round, row) => {
    const aft = stations[Math.round(last * (1 - row))];
    return { position: body(aft, round), uv: [aft, round] };
  });
}

export interface Foil {
  root: Vec3;
  /** From the root to the tip, before the sweep. */
  span: Vec3;
  /** The unit direction of its thickness. */
  across: Vec3;
  chord: number;
  /** How far aft its tip lies. */
  sweep: number;
}

/** A fin that sweeps back as it tapers, all in the colour at one point of the texture. */
export function fin({ root, span, across, chord, sweep }: Foil, uv: Vec2): Mesh {
  return grid(6, 4, (round, out) => {
    const width = chord * (1 - out) ** 0.7 * (1 - 0.9 * out * (1 - out));
    const aft = sweep * out ** 1.5 + (width / 2) * Math.cos(TAU * round);
    const middle = along(along(root, span, out), [0, 0, -1], aft);
    return { position: along(middle, across, 0.075 * width * Math.sin(TAU * round)), uv };
  });
}
