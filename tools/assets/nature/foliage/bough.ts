import { horizontal, leaning } from "../../kit/directions";
import { merge, vertex } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, hashOfPoint } from "../../kit/noise";
import { add, along, cross, GOLDEN_ANGLE, lerp, multiply, normalize } from "../../kit/vector";
import { rotateAbout, scale, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { onPanel } from "./atlas";
import type { Panel } from "./atlas";

/** A dome of leaves at the end of a branch. Lengths are in metres. */
export interface Bough {
  centre: Vec3;
  radius: number;
  /** From its rim to its top. */
  height: number;
  /** A linear tint. */
  color: Vec3;
  /** The share of the sky that reaches its top. */
  sky: number;
}

/** How a bough is filled at one level of detail. */
export interface Fill {
  panel: Panel;
  sprays: number;
  /** Metres from a spray's root to its tip. */
  length: number;
}

/** A spray's corners: shares of its length ahead, to the side and up, and the place in its picture. */
const KITE: [Vec3, Vec2][] = [
  [
    [-0.5, 0, 0],
    [0, 0],
  ],
  [
    [0, 0.46, -0.2],
    [1, 0],
  ],
  [
    [0.5, 0, -0.06],
    [1, 1],
  ],
  [
    [0, -0.46, -0.2],
    [0, 1],
  ],
];
/** Radians from upright of a spray on top of a bough, and of one at its rim. */
const TILT: Vec2 = [0.8, 2.35];
const ROLL = 0.9;
/** What is left of the sky at a bough's rim, under the rest of it. */
const RIM_SKY = 0.8;
/** Multiplies the colour of young leaves on top, and of old ones at the rim. */
const YOUNG: Vec3 = [1, 1, 0.85];
const OLD: Vec3 = [0.7, 0.8, 0.85];

/** Sprays that spread from a bough's middle. Each is a square folded along its twig. */
export function boughMesh(bough: Bough, { panel, sprays, length }: Fill): Mesh {
  const random = createRandom(Math.floor(1e6 * hashOfPoint(bough.centre)));
  const spin = random.range(0, TAU);
  const reach = Math.max(bough.radius - 0.3 * length, 0.35 * bough.radius);
  const kites = Array.from({ length: sprays }, (_, index): Mesh => {
    const depth = (index + 0.5) / sprays;
    const heading = spin + index * GOLDEN_ANGLE;
    const outward = horizontal(heading);
    const rise = bough.height * (0.65 - depth + random.range(-0.15, 0.15));
    const spread = reach * Math.sqrt(depth) * random.range(0.8, 1.2);
    const middle = along(add(bough.centre, [0, rise, 0]), outward, spread);

    const bearing = heading + random.range(-0.6, 0.6);
    const ahead = leaning(bearing, lerp(...TILT, depth ** 0.7) + random.range(-0.3, 0.3));
    const side = rotateAbout(horizontal(bearing + TAU / 4), ahead, random.range(-ROLL, ROLL));
    const up = cross(ahead, side);
    const size = length * random.range(0.85, 1.15);
    const age = 0.6 * depth + 0.4 * random.next();
    const shading = {
      normal: normalize(add(along([0, 0.9, 0], outward, depth), scale(up, 0.6))),
      color: multiply(bough.color, add(scale(YOUNG, 1 - age), scale(OLD, age))),
      sky: bough.sky * lerp(1, RIM_SKY, depth),
    };
    const vertices = KITE.map(([[x, y, z], uv]) => {
      const offset = along(along(scale(ahead, x), side, y), up, z);
      return vertex({ position: along(middle, offset, size), uv, ...shading });
    });
    return { vertices, indices: [0, 2, 1, 0, 3, 2] };
  });
  return onPanel(merge(kites), panel);
}
