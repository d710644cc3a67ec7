/** Separate, weathered planks, laid over any of the ship's surfaces. */
import { closedLoft, flip, loft, merge, weld } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { along, cross, lerp, mix, normalize, scale, steps, subtract } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import type { Opening, Surface } from "./lines";
import { coat, OAK } from "./livery";
import { PICTURE_LENGTH, PICTURE_PLANKS } from "./materials";
import type { Detail } from "./timber";

export interface Planking {
  surface: Surface;
  rows: Vec2;
  span(row: number): Vec2;
  /** The stretches of a row that have gone. */
  missing(row: number): Vec2[];
  /** Set when the outside is the one from which the planks run leftward and the rows upward. */
  isMirrored?: boolean;
  /** The paint on the outside of a row, if it has any. */
  paint?(row: number): Vec3 | undefined;
  seed: number;
}

const PLANK_THICKNESS = 0.08;
const PLANK_LENGTH = 6.3;
const SEGMENT_LENGTH: Record<Detail, number> = { near: 2.1, far: 4.6 };
/** Forward of this z the planks bend round the bow, and each metre counts as so many. */
const BOW = { z: 6, weight: 2 };
/** Metres by which the loosest plank's end has sprung from its frame. */
const GREATEST_SPRING = 0.09;
/** Linear tints: each plank lies somewhere between bleached wood and these. */
const HEARTWOOD: Vec3 = [0.92, 0.52, 0.3];
const DARKEST_PLANK = 0.66;

/** The stretches of one row that lie in any of the openings, each end torn back by its own amount. */
export function torn(openings: Opening[], row: number, raggedness: number): Vec2[] {
  return openings
    .filter(({ rows }) => row >= rows[0] && row < rows[1])
    .map(({ span }, index) => [
      span[0] - raggedness * hash(row, index, 1),
      span[1] + raggedness * hash(row, index, 2),
    ]);
}

/** Stretches the bow, so that even steps of the result fall closer together there. */
const stretched = (z: number): number => z + (BOW.weight - 1) * Math.max(z - BOW.z, 0);
const unstretched = (z: number): number => z - (1 - 1 / BOW.weight) * Math.max(z - BOW.z, 0);

function without(spans: Vec2[], [from, to]: Vec2): Vec2[] {
  return spans
    .flatMap(([start, end]): Vec2[] => [
      [start, Math.min(end, from)],
      [Math.max(start, to), end],
    ])
    .filter(([start, end]) => end - start > 0.02);
}

function plank(planking: Planking, row: number, [from, to]: Vec2, detail: Detail): Mesh {
  const { surface, seed, isMirrored } = planking;
  const chance = (draw: number) => hash(row, Math.round(1000 * from), draw, seed);
  const [first, last] = planking.span(row);
  const gap = detail === "near" ? 0.015 + 0.07 * chance(0) ** 3 : 0;
  const color = scale(mix(HEARTWOOD, OAK, chance(2)), lerp(1, DARKEST_PLANK, chance(1) ** 2));
  const paint = planking.paint?.(row);
  const segments = Math.ceil((stretched(to) - stretched(from)) / SEGMENT_LENGTH[detail]);

  const rings = steps(segments).map((t) => {
    const place = unstretched(lerp(stretched(from), stretched(to), t));
    const lengthwise = subtract(
      surface(Math.min(place + 0.2, to), row + 0.5),
      surface(Math.max(place - 0.2, from), row + 0.5),
    );
    const across = subtract(surface(place, row + 1), surface(place, row));
    const outward = normalize(scale(cross(lengthwise, across), isMirrored ? -1 : 1));
    const lift =
      detail === "near"
        ? 0.025 * chance(3) + GREATEST_SPRING * chance(4) ** 4 * (2 * t - 1) ** 2
        : 0;
    const corner = (edge: number, depth: number): Point => {
      const isLooseEnd = (t === 0 && from > first) || (t === 1 && to < last);
      const splinter = isLooseEnd
        ? Math.min(0.12, (to - from) / 4) * chance(5 + edge + 2 * t) * (1 - 2 * t)
        : 0;
      const position = surface(place + splinter, row + lerp(gap, 1 - gap, edge));
      return {
        position: along(position, outward, lift - depth),
        uv: [place / PICTURE_LENGTH + 0.37 * seed, (row + edge + seed) / PICTURE_PLANKS],
        color: paint && depth === 0 ? coat(color, paint, position) : color,
      };
    };
    return [corner(1, PLANK_THICKNESS), corner(1, 0), corner(0, 0), corner(0, PLANK_THICKNESS)];
  });

  // Four vertices to a ring serve all four faces, which rounds the edges as wear would.
  const mesh = detail === "near" ? weld(closedLoft(rings)) : broadFaces(rings);
  return isMirrored ? flip(mesh) : mesh;
}

/** The outside and the inside of a plank, without its edges and ends. */
function broadFaces(rings: Point[][]): Mesh {
  const face = (from: number, to: number) => loft(rings.map((ring) => [ring[from], ring[to]]));
  return merge([face(1, 2), face(3, 0)]);
}

/** Lays separate planks over a surface, with staggered butts. */
export function planks(planking: Planking, detail: Detail): Mesh {
  const [firstRow, endRow] = planking.rows;
  const laid: Mesh[] = [];
  for (let row = firstRow; row < endRow; row++) {
    const stagger = PLANK_LENGTH * hash(row, planking.seed);
    const butts = steps(4, -2, 2).map((count): Vec2 => [
      count * PLANK_LENGTH + stagger,
      count * PLANK_LENGTH + stagger,
    ]);
    const cuts = [...planking.missing(row), ...(detail === "near" ? butts : [])];
    for (const span of cuts.reduce(without, [planking.span(row)])) {
      laid.push(plank(planking, row, span, detail));
    }
  }
  return merge(laid);
}
