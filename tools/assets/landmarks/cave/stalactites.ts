import type { Field } from "../../kit/field";
import { merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { lathe, tube } from "../../kit/tube";
import { add, distance, scale, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { leaning } from "../../nature/growth";
import { offRoute, shaft } from "./passage";

/** Metres. The root is a little way inside the roof. */
export interface Stalactite {
  root: Vec3;
  length: number;
  radius: number;
}

const CLUSTERS = 20;
const ATTEMPTS = 900;
/** Metres between clusters, so that a diver passes freely between them. */
const CLUSTER_SPACING = 1.75;
const ROOT_DEPTH = 0.3;
/** The lowest that a tip may hang over the route, and elsewhere, in metres. */
const ROUTE_HEADROOM = 2.95;
const HEADROOM = 2.3;
const SEARCH_HEIGHTS = steps(70, 2.4, 5.9);

function hangFrom(rock: Field, [x, , z]: Vec3, longest: number): Stalactite | undefined {
  const roof = SEARCH_HEIGHTS.find((y) => rock([x, y, z]) < 0);
  if (roof === undefined || shaft([x, roof, z]) < 0.1) return undefined;
  const root: Vec3 = [x, roof + ROOT_DEPTH, z];
  const room = roof - (offRoute(root) < 1.2 ? ROUTE_HEADROOM : HEADROOM);
  if (room < 0.6 || rock(root) > -0.15) return undefined;
  const length = Math.min(longest, room) + ROOT_DEPTH;
  return { root, length, radius: 0.1 + 0.13 * length };
}

/** Tight clusters of one long stalactite and two short ones, in and just beyond the chamber. */
export function placeStalactites(rock: Field): Stalactite[] {
  const random = createRandom(4);
  const leaders: Stalactite[] = [];
  for (let attempt = 0; attempt < ATTEMPTS && leaders.length < CLUSTERS; attempt++) {
    const spot: Vec3 = [random.range(-4.5, 4.5), 0, random.range(-6, 9)];
    const found = hangFrom(rock, spot, random.range(1.1, 2.3));
    if (found && leaders.every(({ root }) => distance(root, found.root) > CLUSTER_SPACING)) {
      leaders.push(found);
    }
  }
  return leaders.flatMap((leader) => {
    const heading = random.range(0, TAU);
    const followers = [0, 2.4].flatMap((turn) => {
      const spot = add(leader.root, scale(leaning(heading + turn, TAU / 4), 0.36));
      return hangFrom(rock, spot, leader.length * random.range(0.25, 0.55)) ?? [];
    });
    return [leader, ...followers];
  });
}

function dripstone({ root, length, radius }: Stalactite): Mesh {
  const rings = length > 1.4 ? 6 : 3;
  const path = steps(rings).map((t) => add(root, [0, -t * length, 0]));
  const girth = (t: number, angle: number) => {
    const lumps = noise(add(root, [0.3 * Math.cos(angle), t * length, 0.3 * Math.sin(angle)]), 3.5);
    return t === 1 ? 0 : radius * (0.1 + (1 - t) ** 1.7) * (1 + 0.35 * lumps);
  };
  return tube(path, { radius: girth, sides: length > 1.4 ? 7 : 5 });
}

function cone({ root, length, radius }: Stalactite): Mesh {
  return translate(
    lathe(
      [
        [0, -length],
        [0.9 * radius, 0],
      ],
      3,
    ),
    root,
  );
}

export const nearStalactites = (all: Stalactite[]): Mesh => merge(all.map(dripstone));
export const plainStalactites = (all: Stalactite[]): Mesh => merge(all.map(cone));
