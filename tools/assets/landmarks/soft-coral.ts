import { leaning, sunflower } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { aim, keepTriangles, merge, meshOf, rotateY, tint, translate, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, hash, hashOfPoint, noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { sculpt } from "../kit/sculpt";
import type { Rod } from "../kit/sculpt";
import { spline, tube } from "../kit/tube";
import { add, along, distance, dot, GOLDEN_ANGLE, lerp, mix, normalize } from "../kit/vector";
import { scale, smoothstep, subtract, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { boxMapped } from "../nature/box-map";
import { FINE_BUDGET, levels } from "../nature/levels";
import { shell, SKIN_SIZE, wearSkin, withLikeness } from "../nature/likeness";
import type { Colony } from "../nature/likeness";
import { polypSkin } from "../nature/polyps";
import { ringed } from "../nature/rings";

/** A branch from the trunk, and the radius in metres of the head of polyps that it carries. */
interface Bough {
  fork: Vec3;
  head: Vec3;
  radius: number;
}

const BOUGHS = 12;
const SPRIGS_PER_HEAD = 6;
const BUNCHES_PER_SPRIG = 3;
const TRUNK: Vec3[] = [
  [0, -0.05, 0],
  [0.015, 0.15, 0],
  [-0.01, 0.36, 0.01],
  [0.01, 0.52, 0],
];
const TRUNK_RADIUS = 0.062;
const SKIN_METRES = 0.13;
const CENTRE: Vec3 = [0, 0.34, 0];
/** The rings of a ball that stands in for a floret: corners, and radians from its top. */
const POMPOM: Vec2[] = [
  [1, 0],
  [5, 1],
  [6, 2],
  [1, TAU / 2],
];
/** The rings of the shell that stands in for the boughs: corners, and radians from upright. */
const FAR_SHELL: Vec2[] = [
  [1, 0],
  [4, 0.6],
  [6, 1.8],
  [2, 2.35],
];

const STEM = linear("#ffd0c4");
const HEART = linear("#b04c5c");
const PINK = linear("#f49498");
const ORANGE = linear("#ffc8a8");
const GLOW: Vec3 = [0.06, 0.018, 0.018];

function boughs(): Bough[] {
  const random = createRandom(5);
  return Array.from({ length: BOUGHS }, (_, index) => {
    const share = index / (BOUGHS - 1);
    const fork: Vec3 = [0, lerp(0.06, 0.46, share), 0];
    const direction = leaning(index * GOLDEN_ANGLE, 1.05 * (1 - share ** 3));
    const head = along(fork, direction, lerp(0.29, 0.22, share) * random.range(0.88, 1.1));
    return { fork, head, radius: random.range(0.1, 0.125) };
  });
}

function trunk(segments: number, sides: number): Mesh {
  return tint(
    tube(spline(TRUNK, segments), { radius: (t) => TRUNK_RADIUS * (1 - 0.75 * t), sides }),
    STEM,
  );
}

/** What shows of the trunk from afar. */
function foot(): Mesh {
  const radius = (t: number) => 1.4 * TRUNK_RADIUS * (1 - t);
  return tint(weld(tube([TRUNK[0], TRUNK[3]], { radius, sides: 3 })), STEM);
}

/** A limb that bends up into its head. */
function limb({ fork, head }: Bough): Rod[] {
  const elbow = add(mix(fork, head, 0.45), [0, -0.02, 0]);
  return [
    { from: fork, to: elbow, radii: [0.03, 0.023] },
    { from: elbow, to: head, radii: [0.023, 0.026] },
  ];
}

/** Sprigs that fan out through a head, each ending in a few small bunches of polyps. */
function bunchesOf({ fork, head, radius }: Bough, seed: number): Rod[] {
  const random = createRandom(seed);
  const outward = normalize(subtract(head, fork));
  const fanned = (count: number, widest: number, axis: Vec3) =>
    aim(rotateY(meshOf(sunflower(count, widest), []), random.range(0, TAU)), axis).vertices.map(
      ({ position }) => position,
    );
  return fanned(SPRIGS_PER_HEAD, 1.9, outward).flatMap((way) => {
    const sprig = along(head, way, radius * random.range(0.58, 0.72));
    return fanned(BUNCHES_PER_SPRIG, 1.9, way).map((direction): Rod => ({
      from: mix(head, sprig, 0.25),
      to: along(sprig, direction, radius * random.range(0.3, 0.38)),
      radii: [0.1 * radius, radius * random.range(0.2, 0.25)],
    }));
  });
}

/** Polyps are warmer toward the light, and by a `chance` from 0 to 1. */
function bloomAt(position: Vec3, normal: Vec3, chance: number): Vec3 {
  const warmth = 0.6 * normal[1] + 0.5 * chance + noise(position, 4);
  return mix(PINK, ORANGE, smoothstep(-0.3, 1.3, warmth));
}

/** A ragged ball in place of a whole floret, its poles in line with the colony's centre. */
function pompom({ head, radius }: Bough): Mesh {
  const ball = ringed(
    POMPOM.map(([corners]) => corners),
    (ring, heading) => {
      const ragged = 0.82 + 0.4 * hash(Math.round(100 * heading), Math.round(1e4 * radius), ring);
      return scale(leaning(heading, POMPOM[ring][1]), ragged * radius);
    },
  );
  return tint(
    translate(aim(ball, normalize(subtract(head, CENTRE))), head),
    ({ position, normal }) =>
      mix(HEART, bloomAt(position, normal, 0.5), lerp(0.45, 1, hashOfPoint(position))),
  );
}

function trunkRods(): Rod[] {
  const girthAt = (knot: number) => TRUNK_RADIUS * (1 - (0.7 * knot) / (TRUNK.length - 1));
  return TRUNK.slice(1).map((to, knot) => ({
    from: TRUNK[knot],
    to,
    radii: [girthAt(knot), girthAt(knot + 1)],
  }));
}

/** Pale on the wood, and bright on the bunches, each of which has a hue of its own. */
function colored(mesh: Mesh, bunches: Rod[]): Mesh {
  return tint(mesh, ({ position, normal }) => {
    const gapTo = ({ to, radii }: Rod) => distance(position, to) - radii[1];
    const bunch = bunches.reduce((best, each) => (gapTo(each) < gapTo(best) ? each : best));
    const bloom = bloomAt(position, normal, hashOfPoint(bunch.to));
    const blunt = dot(normal, normalize(subtract(bunch.to, bunch.from)));
    const polyps = mix(HEART, bloom, smoothstep(-0.2, 0.8, blunt));
    return mix(polyps, STEM, smoothstep(0.04, 0.09, gapTo(bunch)));
  });
}

/** Dendronephthya: a pale, water-filled tree whose branches end in bright bunches of polyps. */
export async function softCoral(): Promise<ModelNode[]> {
  const all = boughs();
  const bunches = all.flatMap(bunchesOf);
  const shape = await sculpt([...trunkRods(), ...all.flatMap(limb), ...bunches], {
    fillet: 0.005,
    spacing: 0.009,
    floor: -0.05,
    triangles: FINE_BUDGET[0],
  });
  const near = boxMapped(colored(shape, bunches), SKIN_METRES);
  const isInCrown = (index: number) =>
    all.some(({ head, radius }) => distance(near.vertices[index].position, head) < 1.25 * radius);
  const colony: Colony = {
    near: keepTriangles(near, (corners) => corners.every(isInCrown)),
    centre: CENTRE,
    skirt: 2.9,
    gaps: scale(mix(HEART, PINK, 0.5), 0.7),
    shading: [0.55, 1.3],
  };
  // Enlarged, the skin's polyps pass for whole bunches.
  const heads = boxMapped(merge(all.map(pompom)), 5 * SKIN_METRES);
  const middle = wearSkin(merge([trunk(2, 4), heads]));
  const far = merge([wearSkin(foot()), shell(colony, FAR_SHELL, 0.96)]);
  const skin = polypSkin("soft coral", { size: SKIN_SIZE, cells: 15, relief: 0.045, shade: 0.8 });
  const material = withLikeness({ ...skin, emissive: GLOW }, colony);
  return levels([wearSkin(near), middle, far], { material, budget: FINE_BUDGET, leastSky: 0.5 });
}
