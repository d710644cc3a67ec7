import { beam } from "../../kit/beam";
import { flip, loft, mapVertices, merge, polygon, smoothNormals, tint, weld } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { hash, hashOfPoint } from "../../kit/noise";
import {
  along,
  cross,
  distance,
  lerp,
  mix,
  perpendicular,
  rotateAbout,
  TAU,
  normalize,
  scale,
  steps,
  subtract,
} from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import type { Surface } from "./lines";
import { coat, OAK } from "./livery";
import { PICTURE_LENGTH, PICTURE_PLANKS } from "./materials";

/** Every part is built twice: in full, and with few triangles for the distance. */
export type Detail = "near" | "far";

export interface Planking {
  surface: Surface;
  rows: Vec2;
  span(row: number): Vec2;
  /** The stretches of a row that have gone. */
  missing?(row: number): Vec2[];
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

/** Timbers no thicker than this many metres are shaded round, which takes far fewer vertices. */
const WORN_ROUND_SIZE = 0.27;

/** Planks of the picture that go round a spar. */
const STAVES = 4;
/** The longest splinter on a broken spar, in radii of the spar. */
const SPLINTER_RADII = 4;

const thousandths = (value: number): number => Math.round(1000 * value);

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
  const chance = (draw: number) => hash(row, thousandths(from), draw, seed);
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
    const outward = normalize(
      scale(
        cross(lengthwise, subtract(surface(place, row + 1), surface(place, row))),
        isMirrored ? -1 : 1,
      ),
    );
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

  const mesh =
    detail === "near"
      ? closedPlank(rings)
      : merge(
          [0, 1].map((face) =>
            loft(rings.map((ring) => (face ? [ring[3], ring[0]] : [ring[1], ring[2]]))),
          ),
        );
  return isMirrored ? flip(mesh) : mesh;
}

/** Four vertices to a ring serve all four faces, which rounds the edges as wear would. */
function closedPlank(rings: Point[][]): Mesh {
  const skin = loft(rings.map((ring) => [...ring, ring[0]]));
  return weld(merge([skin, polygon(rings[0].toReversed()), polygon(rings[rings.length - 1])]));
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
    const cuts = [...(planking.missing?.(row) ?? []), ...(detail === "near" ? butts : [])];
    for (const span of cuts.reduce(without, [planking.span(row)]))
      laid.push(plank(planking, row, span, detail));
  }
  return merge(laid);
}

/** A squared timber, wearing one plank of the wood picture on each face. */
export function timber(path: Vec3[], width: number, depth: number, up?: Vec3): Mesh {
  const chance = hashOfPoint(path[0]);
  const strip = Math.floor(chance * PICTURE_PLANKS);
  const band: Vec2 = [(strip + 0.04) / PICTURE_PLANKS, (strip + 0.96) / PICTURE_PLANKS];
  const sawn = beam(path, { width, depth, up, band, repeat: PICTURE_LENGTH });
  const worn = Math.max(width, depth) <= WORN_ROUND_SIZE ? smoothNormals(weld(sawn)) : sawn;
  return tint(worn, scale(OAK, lerp(0.78, 1, chance)));
}

/** Lays one plank of the wood picture along a tube. */
export function grained(mesh: Mesh): Mesh {
  const mapped = mapVertices(mesh, ({ position: [x, y, z], uv }) => ({
    uv: [(x + y + z) / PICTURE_LENGTH, lerp(0.2, 0.8, uv[0]) / PICTURE_PLANKS],
  }));
  return tint(weld(mapped), OAK);
}

/** A round spar that tapers from foot to head. A broken one ends in splinters. */
export function spar(foot: Vec3, head: Vec3, radii: Vec2, detail: Detail, isBroken = false): Mesh {
  const length = distance(foot, head);
  const segments = Math.ceil(length / (detail === "near" ? 2.2 : 6));
  const sides = detail === "near" ? 8 : 4;
  const axis = normalize(subtract(head, foot));
  const ring = (t: number, width: number, splinter: number) =>
    steps(sides).map((u): Point => {
      const corner = Math.round(u * sides) % sides;
      const jag = splinter * (corner % 2 === 0 ? 1 : 0.25) * hash(corner, thousandths(length));
      const spoke = rotateAbout(perpendicular(axis), axis, u * TAU);
      const reach = t * length + jag;
      return {
        position: along(along(foot, axis, reach), spoke, width * lerp(...radii, t)),
        uv: [reach / PICTURE_LENGTH + length, (STAVES * u) / PICTURE_PLANKS],
      };
    });
  const shaft = steps(segments).map((t) => ring(t, 1, 0));
  const stump = isBroken ? [ring(1, 0.85, SPLINTER_RADII * radii[1])] : [];
  return loft([ring(0, 0, 0), ...shaft, ...stump, ring(1, 0, 0)]);
}
