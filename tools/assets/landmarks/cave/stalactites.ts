import { horizontal } from "../../kit/directions";
import type { Field } from "../../kit/field";
import { merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { grey } from "../../kit/paint";
import { lathe } from "../../kit/tube";
import { add, along, clamp, curve, distance, mix, scale, smoothstep } from "../../kit/vector";
import { steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { flowstone } from "./flowstone";
import { offRoute, shaft } from "./passage";
import { DARK_BED } from "./surface";

/** Metres. The root is a little way inside the roof. */
export interface Stalactite {
  root: Vec3;
  length: number;
  radius: number;
}

const CLUSTERS = 18;
const ATTEMPTS = 3000;
/** The least distance between clusters, in metres. */
const CLUSTER_SPACING = 1.6;
/** Metres between a long stalactite's tip and any other rock. */
const ELBOW_ROOM = 1.15;
/** Beside the skylight, where they stand out against it. They are hung first. */
const RIM_SPOTS: Vec3[] = [
  [0.45, 0, -2.05],
  [-1.25, 0, -1.9],
];
const ROOT_DEPTH = 0.3;
/** The lowest that a tip may hang over the route, and elsewhere, in metres. */
const ROUTE_HEADROOM = 2.85;
const HEADROOM = 2;
const SEARCH_HEIGHTS = steps(70, 2.4, 5.9);
/** Metres of length from which one is hung with drapery. */
const LONG = 1.3;
const TRIANGLES = { long: 380, short: 76 };
/** The share of its length that is its rounded end. */
const DRIP = 0.025;
/** Metres of its dark top. */
const STAIN = 0.6;

/** The share of its radius that is left, by the share of its length from the root. */
const taper = curve([
  [0, 1.5],
  [0.2, 0.92],
  [0.5, 0.58],
  [0.8, 0.24],
  [1, 0.08],
]);

/** Whether a diver could pass all round and under a tip. */
function hangsFree(rock: Field, tip: Vec3): boolean {
  const around = steps(10, 0, TAU).map((heading) => horizontal(heading));
  const below: Vec3 = [0, -1, 0];
  return [...around, below].every((way) => rock(along(tip, way, ELBOW_ROOM)) > 0);
}

function hangFrom(rock: Field, [x, , z]: Vec3, longest: number): Stalactite | undefined {
  const roof = SEARCH_HEIGHTS.find((y) => rock([x, y, z]) < 0);
  if (roof === undefined || shaft([x, roof, z]) < 0) return undefined;
  const root: Vec3 = [x, roof + ROOT_DEPTH, z];
  const room = roof - (offRoute(root) < 1.2 ? ROUTE_HEADROOM : HEADROOM);
  if (room < 0.5 || rock(root) > -0.15) return undefined;
  const length = Math.min(longest, room) + ROOT_DEPTH;
  return { root, length, radius: 0.1 + 0.13 * length };
}

/** Tight clusters of one long stalactite and two short ones, in and just beyond the chamber. */
export function placeStalactites(rock: Field): Stalactite[] {
  const random = createRandom(4);
  const leaders: Stalactite[] = [];
  for (let attempt = 0; attempt < ATTEMPTS && leaders.length < CLUSTERS; attempt++) {
    const spot: Vec3 = RIM_SPOTS[attempt] ?? [random.range(-4.5, 4.5), 0, random.range(-6, 11)];
    const found = hangFrom(rock, spot, random.range(1.3, 2.6));
    if (!found || !hangsFree(rock, add(found.root, [0, -found.length, 0]))) continue;
    if (leaders.every(({ root }) => distance(root, found.root) > CLUSTER_SPACING)) {
      leaders.push(found);
    }
  }
  return leaders.flatMap((leader) => {
    const heading = random.range(0, TAU);
    const followers = [0, 2.4].flatMap((turn) => {
      const spot = add(leader.root, scale(horizontal(heading + turn), 0.3));
      return hangFrom(rock, spot, leader.length * random.range(0.25, 0.55)) ?? [];
    });
    return [leader, ...followers];
  });
}

/** One fluted cone that flares into the roof and ends in a straw. A long one is hung with drapery. */
export function pendant({ root, length, radius }: Stalactite, triangles: number): Promise<Mesh> {
  const isLong = length >= LONG;
  // The top is closed too, since a sloping roof may leave part of it bare.
  const lid = ROOT_DEPTH / (length + ROOT_DEPTH);
  const girthAt = (share: number) =>
    radius *
    (isLong ? 0.8 : 0.55) *
    taper((share - lid) / (1 - lid)) *
    Math.sqrt(clamp(share / lid) * clamp((1 - share) / DRIP));
  return flowstone(
    {
      top: add(root, [0, ROOT_DEPTH, 0]),
      length: length + ROOT_DEPTH,
      radiusAt: (share) => 0.78 * girthAt(share),
      reliefAt: (share) => 0.36 * girthAt(share),
      ribs: isLong ? 7 : 5,
      hems: isLong ? [0.4, 0.6] : [0.55],
    },
    triangles,
  );
}

/** A long one's is wider and rounder, to take in its drapery. */
function cone({ root, length, radius }: Stalactite): Mesh {
  const [width, sides] = length < LONG ? [radius, 3] : [1.3 * radius, 5];
  const profile: Vec2[] = [
    [0, -length],
    [width, 0],
    [0, ROOT_DEPTH],
  ];
  return translate(lathe(profile, sides), root);
}

/** Each grows out of the roof's own colour. */
export async function nearStalactites(all: Stalactite[]): Promise<Mesh> {
  const stained = all.map(async (each) =>
    tint(
      await pendant(each, each.length < LONG ? TRIANGLES.short : TRIANGLES.long),
      ({ position: [, y] }) =>
        mix(DARK_BED, grey(1), smoothstep(ROOT_DEPTH, ROOT_DEPTH + STAIN, each.root[1] - y)),
    ),
  );
  return merge(await Promise.all(stained));
}

export const plainStalactites = (all: Stalactite[]): Mesh => merge(all.map(cone));
