import type { Field } from "../../kit/field";
import { merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { lathe, tube } from "../../kit/tube";
import { add, along, distance, scale, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { leaning } from "../../nature/growth";
import { offRoute, shaft } from "./passage";

/** Metres. The root is a little way inside the roof. */
export interface Stalactite {
  root: Vec3;
  length: number;
  radius: number;
}

const CLUSTERS = 28;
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

/** Whether a diver could pass all round and under a tip. */
function hangsFree(rock: Field, tip: Vec3): boolean {
  const around = steps(10, 0, TAU).map((heading) => leaning(heading, TAU / 4));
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
      const spot = add(leader.root, scale(leaning(heading + turn, TAU / 4), 0.3));
      return hangFrom(rock, spot, leader.length * random.range(0.25, 0.55)) ?? [];
    });
    return [leader, ...followers];
  });
}

function dripstone({ root, length, radius }: Stalactite): Mesh {
  const rings = length > 1.4 ? 5 : 3;
  const hanging = steps(rings).map((t) => add(root, [0, -t * length, 0]));
  const girth = (station: number, angle: number) => {
    if (station === 0 || station === 1) return 0;
    const t = (station * (rings + 1) - 1) / rings;
    const lumps = noise(add(root, [0.3 * Math.cos(angle), t * length, 0.3 * Math.sin(angle)]), 3.5);
    return radius * (0.1 + (1 - t) ** 1.6) * (1 + 0.35 * lumps);
  };
  // The top is closed too, since a sloping roof may leave part of it bare.
  return tube([add(root, [0, ROOT_DEPTH, 0]), ...hanging], {
    radius: girth,
    sides: length > 1.4 ? 7 : 5,
  });
}

function cone({ root, length, radius }: Stalactite): Mesh {
  return translate(
    lathe(
      [
        [0, -length],
        [radius, 0],
        [0, ROOT_DEPTH],
      ],
      3,
    ),
    root,
  );
}

export const nearStalactites = (all: Stalactite[]): Mesh => merge(all.map(dripstone));
export const plainStalactites = (all: Stalactite[]): Mesh => merge(all.map(cone));
