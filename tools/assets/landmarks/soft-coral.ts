import { leaning, sunflower } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { aim, mapVertices, merge, rotateY, tint, translate, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, hash } from "../kit/noise";
import { linear } from "../kit/paint";
import { lathe, spline, tube } from "../kit/tube";
import {
  add,
  along,
  distance,
  GOLDEN_ANGLE,
  lerp,
  mix,
  normalize,
  scale,
  smoothstep,
  subtract,
  TAU,
} from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";
import { shell, SKIN_SIZE, wearLikeness, wearSkin, withLikeness } from "../nature/likeness";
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
const TUFTS_PER_HEAD = 17;
const TRUNK: Vec3[] = [
  [0, -0.05, 0],
  [0.015, 0.15, 0],
  [-0.01, 0.36, 0.01],
  [0.01, 0.52, 0],
];
const TRUNK_RADIUS = 0.062;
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

const STEM = linear("#ffd6d2");
const HEART = linear("#cc5470");
const PINK = linear("#ee8894");
const ORANGE = linear("#fabb90");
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

function limb({ fork, head }: Bough, segments: number, sides: number): Mesh {
  const elbow = add(mix(fork, head, 0.5), [0, -0.025, 0]);
  const mesh = tube(spline([fork, elbow, head], segments), {
    radius: (t) => lerp(0.03, 0.018, t),
    sides,
  });
  return tint(mesh, ({ uv }) => mix(STEM, PINK, uv[1] ** 2));
}

/** Spreads a club's widest ring round its tip, so that the polyps are not stretched. */
function discUv([turn, v]: Vec2): Vec2 {
  const reach = v === 0.5 ? 0.3 : 0;
  return [0.5 + reach * Math.cos(turn * TAU), 0.5 + reach * Math.sin(turn * TAU)];
}

/** A club that swells from `root` to a blunt end, shaded as part of one soft ball about the root. */
function tuft(root: Vec3, direction: Vec3, reach: number, girth: number, sides: number): Mesh {
  const seed = hash(Math.round(1e4 * reach));
  const club = lathe(
    [
      [0, -0.2 * reach],
      [girth, 0.78 * reach],
      [0, reach],
    ],
    sides,
  );
  const placed = translate(aim(rotateY(club, seed * TAU), direction), root);
  const tip = mix(PINK, ORANGE, smoothstep(-0.7, 0.9, direction[1] + seed - 0.8));
  return mapVertices(placed, ({ position, normal, uv }) => ({
    normal: normalize(along(direction, normal, 0.7)),
    color: mix(HEART, tip, smoothstep(0.3, 0.95, distance(position, root) / reach)),
    uv: discUv(uv),
  }));
}

function floret({ fork, head, radius }: Bough, seed: number): Mesh {
  const random = createRandom(seed);
  const tufts = sunflower(TUFTS_PER_HEAD, 2.1).map((direction) =>
    tuft(
      [0, 0, 0],
      direction,
      radius * random.range(0.85, 1.35),
      radius * random.range(0.27, 0.38),
      4,
    ),
  );
  return translate(aim(merge(tufts), normalize(subtract(head, fork))), head);
}

/** A ragged ball in place of a whole floret, its poles in line with the colony's centre. */
function pompom({ head, radius }: Bough): Mesh {
  const ball = ringed(
    POMPOM.map(([corners]) => corners),
    (ring, heading) => {
      const ragged = 1.05 + 0.2 * hash(Math.round(100 * heading), Math.round(1e4 * radius), ring);
      return scale(leaning(heading, POMPOM[ring][1]), ragged * radius);
    },
  );
  return translate(aim(ball, normalize(subtract(head, CENTRE))), head);
}

/** Dendronephthya: a pale, water-filled tree whose branches end in bright bunches of polyps. */
export function softCoral(): ModelNode[] {
  const all = boughs();
  const florets = merge(all.map(floret));
  const near = merge([trunk(5, 8), ...all.map((bough) => limb(bough, 2, 5)), florets]);
  const colony: Colony = {
    near: florets,
    centre: CENTRE,
    skirt: 2.9,
    gaps: scale(mix(HEART, PINK, 0.5), 0.7),
    shading: [0.55, 1.45],
  };
  const middle = merge([wearSkin(trunk(2, 4)), wearLikeness(merge(all.map(pompom)), colony)]);
  const far = merge([wearSkin(foot()), shell(colony, FAR_SHELL, 0.96)]);
  const skin = polypSkin("soft coral", { size: SKIN_SIZE, cells: 10, relief: 0.04, shade: 0.8 });
  const material = withLikeness({ ...skin, emissive: GLOW }, colony);
  return levels([wearSkin(near), middle, far], { material, leastSky: 0.6 });
}
