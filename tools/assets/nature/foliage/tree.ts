import { horizontal } from "../../kit/directions";
import { mapVertices, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { spline, tube } from "../../kit/tube";
import { along, lerp, mix, multiply, scale, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import type { Bough } from "./bough";

/** A ring of limbs. Lengths are in metres, and heights are from the ground. */
interface Tier {
  limbs: number;
  /** The heights at which they leave the trunk, and at which they end. */
  from: number;
  to: number;
  reach: number;
  /** The radius of the bough at the end of each. */
  bough: number;
  /** If set, each forks, and bears a second bough this much higher and nearer to the trunk. */
  fork?: number;
}

export interface Habit {
  seed: number;
  /** Where the trunk ends. */
  top: Vec3;
  /** The trunk's radius at chest height, and how many times that its buttresses add. */
  girth: number;
  buttress: number;
  tiers: Tier[];
  /** A bough's height over its radius. */
  loft: number;
  /** Linear tints. */
  leaves: Vec3;
  bark: Vec3;
}

interface Limb {
  knots: Vec3[];
  radius: number;
  isFork: boolean;
}

export interface Tree {
  habit: Habit;
  limbs: Limb[];
  boughs: Bough[];
}

/** Metres that a trunk goes on underground, for where the ground falls away. */
const ROOT_DEPTH = 2.5;
const BUTTRESS_HEIGHT = 2.4;
const BUTTRESSES = 5;
/** The share of the sky at the ground under a tree, and at its lowest boughs. */
const FOOT_SKY = 0.8;
const LOW_SKY = 0.9;
const MOSS: Vec3 = [0.72, 0.86, 0.62];
/** Metres of wood for one length of the bark's picture. */
const BARK_METRES = 2.2;

function trunkAt({ top }: Habit, y: number): Vec3 {
  const t = Math.max(y, 0) / top[1];
  const wander = 0.025 * top[1] * Math.sin(TAU * t);
  return [top[0] * t * t + wander, y, top[2] * t - 0.5 * wander];
}

const girthAt = ({ top, girth }: Habit, y: number): number => girth * lerp(1.05, 0.55, y / top[1]);

export function growTree(habit: Habit): Tree {
  const random = createRandom(habit.seed);
  const height = Math.max(...habit.tiers.map(({ to }) => to));
  const tree: Tree = { habit, limbs: [], boughs: [] };

  function branch(from: Vec3, to: Vec3, radius: number, size: number, isFork: boolean): Vec3 {
    const elbow = mix(from, to, 0.5);
    elbow[1] += 0.12 * (to[1] - from[1]) * random.range(-1, 1.5);
    const knot = along(elbow, horizontal(random.range(0, TAU)), 0.35);
    tree.limbs.push({ knots: [from, knot, to], radius, isFork });
    const spread = size * random.range(0.8, 1.2);
    tree.boughs.push({
      centre: to,
      radius: spread,
      height: habit.loft * spread,
      color: scale(habit.leaves, random.range(0.8, 1)),
      sky: lerp(LOW_SKY, 1, smoothstep(0.4, 1, to[1] / height)),
    });
    return knot;
  }

  for (const { limbs, from, to, reach, bough, fork } of habit.tiers) {
    const spin = random.range(0, TAU);
    const [x, , z] = trunkAt(habit, from);
    for (let limb = 0; limb < limbs; limb++) {
      const heading = spin + (TAU * (limb + random.range(-0.2, 0.2))) / limbs;
      const end = (turn: number, share: number, lift: number) =>
        along([x, to + lift, z], horizontal(heading + turn), reach * share);
      const root = trunkAt(habit, from - random.range(0.1, 0.7));
      const radius = girthAt(habit, from) * (to - from > 1 ? 0.72 : 0.45);
      const outer = end(0, random.range(0.8, 1.15), 0.14 * reach * random.range(-1, 1));
      const knot = branch(root, outer, radius, bough, false);
      if (fork) branch(knot, end(Math.PI / limbs, 0.62, fork), 0.55 * radius, bough, true);
    }
  }
  return tree;
}

function trunk(habit: Habit, heights: number[], sides: number): Mesh {
  const hasButtresses = sides === 2 * BUTTRESSES;
  const radius = (t: number, angle: number) => {
    const y = heights[Math.round(t * (heights.length - 1))];
    const ridge = hasButtresses ? 0.5 + 0.5 * Math.cos(BUTTRESSES * angle) : 0.3;
    const flare = Math.min(Math.max(1 - y / BUTTRESS_HEIGHT, 0) ** 2, 1.5);
    return girthAt(habit, y) * (1 + habit.buttress * ridge * flare);
  };
  const path = heights.map((y) => trunkAt(habit, y));
  return tube(path, { radius, sides, repeat: BARK_METRES });
}

/** The trunk and limbs, with UVs in the unit square. Far wood takes one point of the picture. */
export function timber({ habit, limbs }: Tree, isNear: boolean): Mesh {
  const top = habit.top[1];
  const upper = steps(Math.ceil((top - BUTTRESS_HEIGHT) / BARK_METRES), BUTTRESS_HEIGHT, top);
  const stem = isNear
    ? trunk(habit, [-ROOT_DEPTH, -0.2, 1, ...upper], habit.buttress > 1 ? 2 * BUTTRESSES : 7)
    : trunk(habit, [-ROOT_DEPTH, 0.3 * top, top], 3);
  const branches = limbs
    .filter(({ isFork, radius }) => isNear || (!isFork && radius > 0.1))
    .map(({ knots, radius, isFork }) =>
      tube(spline(knots, isNear ? (isFork || radius < 0.1 ? 2 : 4) : 1), {
        radius: (t) => radius * (isNear ? lerp(1, 0.2, t) : 1.2 * (1 - t)),
        sides: isNear && radius > 0.1 ? 5 : 3,
      }),
    );
  const wood = [stem, ...branches].map((mesh) => {
    const rings = [...new Set(mesh.vertices.map(({ uv }) => uv[1]))];
    // The picture runs up one length and back down the next, so it needs no seam.
    return mapVertices(mesh, ({ uv: [u, v] }) => ({
      uv: isNear
        ? [
            0.125 + 0.75 * (habit.buttress > 1 && mesh === stem ? Math.abs(2 * u - 1) : u),
            0.0625 + 0.875 * (rings.indexOf(v) % 2),
          ]
        : [0.5, 0.5],
    }));
  });
  return mapVertices(merge(wood), ({ position: [, y] }) => ({
    color: mix(multiply(MOSS, habit.bark), habit.bark, smoothstep(0, 3, y)),
    sky: lerp(FOOT_SKY, LOW_SKY, smoothstep(0, 4, y)),
  }));
}
