import type { ModelNode } from "../kit/glb";
import { mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import type { Random } from "../kit/noise";
import { linear } from "../kit/paint";
import { tube } from "../kit/tube";
import { add, along, distance, length, lerp, mix, normalize } from "../kit/vector";
import { perpendicular, rotateAbout, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { GOLDEN_ANGLE, sunflower } from "./growth";
import { levels } from "./levels";
import { polypSkin } from "./polyps";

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

/** `rings` lists, from root to tip, a share of the length and a share of the radius. */
function antler(branch: Branch, sides: number, rings: [number, number][], paleness = 1): Mesh {
  const path = rings.map(([t]) => pointOn(branch, t));
  const radius = (t: number) => branch.radius * rings[Math.round(t * (rings.length - 1))][1];
  const tip = pointOn(branch, 1);
  return mapVertices(tube(path, { radius, sides, repeat: SKIN_METRES }), ({ position }) => {
    const body = mix(OLD, YOUNG, smoothstep(0, 0.5, length(position)));
    return { color: mix(body, TIP, paleness * smoothstep(0.06, 0, distance(position, tip))) };
  });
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
    ...trunks.map((each) =>
      antler(each, 5, [
        [0, 1.15],
        [0.45, 0.95],
        [0.82, 0.7],
        [0.975, 0.48],
        [1, 0],
      ]),
    ),
    ...limbs.map((each) =>
      antler(each, 4, [
        [0, 1.05],
        [0.62, 0.85],
        [0.955, 0.56],
        [1, 0],
      ]),
    ),
    ...twigs.map((each) =>
      antler(each, 4, [
        [0, 1],
        [0.9, 0.64],
        [1, 0],
      ]),
    ),
  ]);
  const middle = merge([
    ...trunks.map((each) =>
      antler(
        each,
        3,
        [
          [0, 1.3],
          [0.6, 1.15],
          [1.04, 0],
        ],
        0.9,
      ),
    ),
    ...[...limbs, ...twigs.filter((_, index) => index % 3 === 0)].map((each) =>
      antler(
        each,
        3,
        [
          [0, 1.6],
          [1.1, 0],
        ],
        0.9,
      ),
    ),
  ]);
  const far = merge(
    [...trunks, limbs[0], limbs[4]].map((each) =>
      antler(
        each,
        3,
        [
          [0.12, 3],
          [1.06, 0],
        ],
        0.7,
      ),
    ),
  );
  const material = polypSkin("staghorn", { size: 128, cells: 9, relief: 0.035, shade: 0.82 });
  return levels([near, middle, far], { material, glow: 0.35 });
}
