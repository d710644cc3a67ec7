/** How the hull, the propeller and a splash each throw water. */
import { PROPELLER } from "../../sim/boat/hull";
import { clamp, GOLDEN_SHARE, lerp, smoothstep, TAU, type Vec3 } from "../../sim/math";
import { toWorld } from "../../sim/physics/frame";
import { addScaled, directionOf, scaled, UP } from "../../sim/physics/vector";
import { planingOf } from "./sources";
import type { Mark, Splash } from "./track";

/** Seconds. */
export const LIFE = { spray: 0.85, splash: 1.25, wash: 2.6 };
/** Throws in the crown of a splash. */
const CROWN = 22;
/** m/s, before it is scaled. */
const SPOUT_SPEED = 7;

/** See `place-spray.glsl`. */
export interface Throw {
  from: Vec3;
  velocity: Vec3;
  eitherWay: Vec3;
  oneWay: Vec3;
  life: number;
  share: number;
  scale?: number;
  /** The y of the water, if it is not thrown from there. */
  surface?: number;
}

/** A sheet from each side of the bow, which grows with speed and bursts when the bow comes down. */
export function sprayOfHull(mark: Mark): Throw[] {
  const { hull, headway, plunge, waterline, wetness } = mark;
  const force = smoothstep(2, 9, headway) * wetness * clamp(1 + 3 * plunge, 0.3, 1.7);
  return [-1, 1].map((side) => {
    const [x, , z] = toWorld(hull, [side * 0.6, 0, lerp(1.7, 1, planingOf(mark))]);
    const outward = scaled(hull.right, side * (1.6 + 3 * force));
    return {
      from: [x, waterline + 0.05, z],
      velocity: addScaled(addScaled(outward, UP, 1.4 + 2 * force), hull.forward, 0.55 * headway),
      eitherWay: scaled(hull.forward, 0.2 * headway),
      oneWay: scaled(UP, 0.3 + force),
      life: LIFE.spray,
      share: force,
    };
  });
}

export function washOfPropeller({ hull, wash }: Mark): Throw {
  return {
    from: toWorld(hull, PROPELLER),
    velocity: addScaled(scaled(hull.forward, -2 * wash), UP, 0),
    eitherWay: scaled(hull.right, 0.8),
    oneWay: scaled(UP, -3 * wash),
    life: LIFE.wash,
    share: Math.sqrt(wash),
  };
}

/** Water thrown up all round where something went in, or air carried down. */
export function crownOf({ position, size, scale, drift }: Splash, kind: "spray" | "wash"): Throw[] {
  const throws = Math.round(CROWN * size);
  return Array.from({ length: throws }, (_, index) => {
    const yaw = (TAU * index) / throws;
    const outward = directionOf(yaw, 0);
    // Its rim breaks up into plumes of different heights.
    const lift = 3.4 * size * (0.55 + 0.9 * ((index * GOLDEN_SHARE) % 1));
    return {
      from: addScaled(position, outward, 0.3 * scale),
      velocity: addScaled(addScaled(drift, outward, 1.6), UP, kind === "spray" ? lift : -1 / scale),
      eitherWay: addScaled(scaled(directionOf(yaw + TAU / 4, 0), 0.5), drift, 0.5),
      oneWay: scaled(UP, kind === "spray" ? 2 : -3 / scale),
      life: kind === "spray" ? LIFE.splash : LIFE.wash,
      share: 1,
      scale,
    };
  });
}

/** Water that leaves one point in the air: a spout goes up, and a stream just falls. */
export function jetOf({ kind, position, size, scale, drift }: Splash, surface: number): Throw[] {
  const lift = kind === "spout" ? SPOUT_SPEED : 0;
  return Array<Throw>(Math.round(CROWN * size)).fill({
    from: position,
    velocity: addScaled(drift, UP, lift),
    eitherWay: [0.6, 0, 0.6],
    oneWay: scaled(UP, 0.5 + 0.3 * lift),
    life: LIFE.spray,
    share: 1,
    scale,
    surface,
  });
}
