import { sunflower } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import type { Random } from "../kit/noise";
import { linear } from "../kit/paint";
import { tube } from "../kit/tube";
import { add, along, distance, GOLDEN_ANGLE, length, lerp, mix, normalize } from "../kit/vector";
import { perpendicular, rotateAbout, scale, smoothstep } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "./levels";
import { polypSkin } from "./polyps";
import { strip } from "./strip";

interface Branch {
  root: Vec3;
  direction: Vec3;
  /** Metres. */
  reach: number;
  radius: number;
}

const OLD = linear("#b9772f");
const YOUNG = linear("#f2b64e");
const TIP = linear("#fff6e0");
/** How far a branch curls up toward the light, as a share of its length. */
const CURL = 0.2;
/** A strip fades to its tip along its whole length, so it goes only this far toward white. */
const STRIP_PALENESS = 0.28;
/** Stands in for the shaded side of a round branch. */
const STRIP_SHADE = 0.85;
const SKIN_METRES = 0.14;

function pointOn({ root, direction, reach }: Branch, t: number): Vec3 {
  return add(along(root, direction, reach * t), [0, CURL * reach * t * t, 0]);
}

function forks(parent: Branch, places: number[], random: Random): Branch[] {
  const spin = random.range(0, 6);
  return places.map((t, index) => {
    const side = rotateAbout(
      perpendicular(parent.direction),
      parent.direction,
      spin + index * GOLDEN_ANGLE,
    );
    const outward = along(parent.direction, side, random.range(0.8, 1.2));
    return {
      root: pointOn(parent, t),
      direction: normalize(add(outward, [0, 0.35, 0])),
      reach: parent.reach * lerp(0.68, 0.25, t) * random.range(0.8, 1.15),
      radius: parent.radius * 0.8,
    };
  });
}

/** From root to tip, a share of a branch's length and a share of its radius. */
type Rings = Vec2[];

const NEAR = {
  trunk: [
    [0, 1.15],
    [0.45, 0.95],
    [0.82, 0.7],
    [0.975, 0.48],
    [1, 0],
  ],
  limb: [
    [0, 1.05],
    [0.62, 0.85],
    [0.955, 0.56],
    [1, 0],
  ],
  twig: [
    [0, 1],
    [0.9, 0.64],
    [1, 0],
  ],
} satisfies Record<string, Rings>;
const MIDDLE = {
  trunk: [
    [0, 1.6],
    [0.55, 1.3],
    [1, 0.65],
  ],
  limb: [
    [0, 1.5],
    [1, 0.75],
  ],
  twig: [
    [0, 1.7],
    [1.15, 0],
  ],
} satisfies Record<string, Rings>;
const FAR = {
  trunk: [
    [0, 2.9],
    [1.1, 0],
  ],
  limb: [
    [-0.35, 0],
    [1.1, 2.2],
  ],
} satisfies Record<string, Rings>;

const bodyColor = (position: Vec3): Vec3 => mix(OLD, YOUNG, smoothstep(0, 0.5, length(position)));

function antler(branch: Branch, sides: number, rings: Rings): Mesh {
  const path = rings.map(([t]) => pointOn(branch, t));
  const radius = (t: number) => branch.radius * rings[Math.round(t * (rings.length - 1))][1];
  const tip = pointOn(branch, 1);
  return mapVertices(tube(path, { radius, sides, repeat: SKIN_METRES }), ({ position }) => {
    const pale = smoothstep(0.06, 0, distance(position, tip));
    return { color: mix(bodyColor(position), TIP, pale) };
  });
}

function flatAntler(branch: Branch, rings: Rings, twist: number): Mesh {
  const path = rings.map(([t]) => pointOn(branch, t));
  const halfWidths = rings.map(([, share]) => share * branch.radius);
  return mapVertices(strip(path, halfWidths, twist), ({ position, uv: [u, v] }) => ({
    color: scale(mix(bodyColor(position), TIP, v < 1 ? 0 : STRIP_PALENESS), STRIP_SHADE),
    uv: [u / 2, (v * branch.reach) / SKIN_METRES],
  }));
}

/** Acropora: antlers that fork twice and curl upward, white at the growing tips. */
export function staghorn(): ModelNode[] {
  const random = createRandom(3);
  const trunks = sunflower(14, 1.42).map((direction): Branch => {
    const root: Vec3 = [direction[0] * 0.07, -0.05, direction[2] * 0.07];
    return { root, direction, reach: random.range(0.54, 0.7), radius: 0.031 };
  });
  const limbs = trunks.flatMap((trunk) => forks(trunk, [0.33, 0.52, 0.72], random));
  const twigs = limbs.flatMap((limb) => forks(limb, [0.5], random));
  const near = merge([
    ...trunks.map((each) => antler(each, 5, NEAR.trunk)),
    ...limbs.map((each) => antler(each, 4, NEAR.limb)),
    ...twigs.map((each) => antler(each, 4, NEAR.twig)),
  ]);
  const strips = (branches: Branch[], rings: Rings) =>
    branches.map((each, index) => flatAntler(each, rings, index * GOLDEN_ANGLE));
  const middle = merge([
    ...strips(trunks, MIDDLE.trunk),
    ...strips(limbs, MIDDLE.limb),
    ...strips(twigs, MIDDLE.twig),
  ]);
  const farTrunks = trunks.filter((_, index) => index % 5 !== 3);
  const farLimbs = limbs.filter((_, index) => index % 3 === 0).slice(1);
  const far = merge([...strips(farTrunks, FAR.trunk), ...strips(farLimbs, FAR.limb)]);
  const skin = polypSkin("staghorn", { size: 128, cells: 9, relief: 0.035, shade: 0.82 });
  return levels([near, middle, far], { material: { ...skin, doubleSided: true }, leastSky: 0.35 });
}
