import { horizontal } from "../../kit/directions";
import type { Field } from "../../kit/field";
import { merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { grey } from "../../kit/paint";
import { lathe, tube } from "../../kit/tube";
import { add, along, curve, distance, mix, scale, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { bell } from "./flowstone";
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
/** Metres of length from which one is drawn in tiers. */
const LONG = 1.3;
/** Metres of its rounded end, and of its dark top. */
const DRIP = 0.03;
const STAIN = 0.6;
/** Shares of its length, and of its radius. */
const TIERS = [
  { from: 0, to: 0.4, girth: 1, ribs: 6 },
  { from: 0.3, to: 0.66, girth: 0.62, ribs: 5 },
];

/** The share of its radius that is left, by the share of its length from the root. */
const taper = curve([
  [0, 1.2],
  [0.25, 0.66],
  [0.55, 0.45],
  [0.8, 0.22],
  [1, 0.09],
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

/** A spindle that swells and narrows as the drip has varied, and ends in a rounded straw. */
function spindle({ root, length, radius }: Stalactite, rings: number, sides: number): Mesh {
  const hanging = steps(rings).map((t) => {
    const wander = (seed: number) => 0.05 * t * noise(add(root, [0, t * length, 0]), 1.6, { seed });
    return add(root, [wander(1), -t * length, wander(2)]);
  });
  const girth = (station: number, angle: number) => {
    const ring = Math.round(station * (rings + 2)) - 1;
    if (ring < 0 || ring > rings) return 0;
    const t = ring / rings;
    const swelling = noise(add(root, [0, t * length, 0]), 4.5, { seed: 3 });
    const flutes = noise(add(root, [Math.cos(angle), 0.3 * t * length, Math.sin(angle)]), 1.8);
    return radius * taper(t) * (1 + 0.5 * swelling + 0.4 * flutes);
  };
  // The top is closed too, since a sloping roof may leave part of it bare.
  const top = add(root, [0, ROOT_DEPTH, 0]);
  return tube([top, ...hanging, add(hanging[rings], [0, -DRIP, 0])], { radius: girth, sides });
}

/** A long one hangs in tiers of fringed bells, each narrower than the last. */
function dripstone(stalactite: Stalactite): Mesh {
  const { root, length, radius } = stalactite;
  if (length < LONG) return spindle({ root, length, radius: 0.6 * radius }, 6, 6);
  const bells = TIERS.map(({ from, to, girth, ribs }) =>
    bell({
      top: add(root, [0, -from * length, 0]),
      height: (to - from) * length,
      neck: 0.2 * girth * radius,
      radius: girth * radius,
      core: 0,
      ribs,
    }),
  );
  return merge([spindle({ root, length, radius: 0.6 * radius }, 8, 6), ...bells]);
}

/** A long one's is wider and rounder, to take in its bells. */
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
export function nearStalactites(all: Stalactite[]): Mesh {
  const stained = all.map((each) =>
    tint(dripstone(each), ({ position: [, y] }) =>
      mix(DARK_BED, grey(1), smoothstep(ROOT_DEPTH, ROOT_DEPTH + STAIN, each.root[1] - y)),
    ),
  );
  return merge(stained);
}

export const plainStalactites = (all: Stalactite[]): Mesh => merge(all.map(cone));
