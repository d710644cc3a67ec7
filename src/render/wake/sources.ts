import { PROPELLER } from "../../sim/boat/hull";
import { TICK } from "../../sim/constants";
import { clamp, lerp, sampleCurve, smoothstep, type Vec3 } from "../../sim/math";
import { toWorld } from "../../sim/physics/frame";
import type { Splash } from "./splash";
import type { Mark } from "./track";

/** A brief push on the water, shaped as a bell. */
export interface Press {
  tick: number;
  place: Vec3;
  radius: number;
  /** The m³ that it displaces, times the seconds for which it does. */
  impulse: number;
}

/** A bell of foam on the water and of air in it, by their heights at its middle. */
export interface Churn {
  tick: number;
  place: Vec3;
  radius: number;
  foam: number;
  air: number;
}

/** m³ by m/s. A hull at rest fills its own hollow, and a planing one throws far more aside. */
const DISPLACED = [
  [0, 0],
  [2, 0.24],
  [3, 0.45],
  [6, 1.5],
  [10, 2.6],
];
/** Metres. As the boat climbs on to the plane, its bow leaves the water and presses farther aft. */
const BOW = { radius: 0.38, atRest: 1.6, planing: 0.5 };
const STERN = { radius: 0.55, atRest: -1.2, planing: -1.4 };
const SPLASH = { radius: 0.34, impulse: 0.15, foam: 1, air: 1.4, foamRadius: 0.6 };

export function planingOf({ headway }: Mark): number {
  return smoothstep(3, 10, headway);
}

/** Bow and stern take turns, which is far quicker than any wave can follow. */
export function pressOfHull(mark: Mark): Press {
  const { tick, hull, headway, wetness } = mark;
  const { radius, atRest, planing } = tick % 2 === 0 ? BOW : STERN;
  const place = toWorld(hull, [0, 0, lerp(atRest, planing, planingOf(mark))]);
  return {
    tick,
    place,
    radius,
    impulse: sampleCurve(DISPLACED, Math.abs(headway)) * wetness * TICK,
  };
}

/** The propeller's wash, and on either side the foam where the bow's spray comes down. */
export function churnsOfHull(mark: Mark): Churn[] {
  const { tick, hull, headway, wash, wetness, plunge } = mark;
  const metres = Math.max(Math.abs(headway), 1.5) * TICK;
  const thrown = metres * wetness * smoothstep(1.5, 7, headway) * clamp(1 + 3 * plunge, 0.4, 1.8);
  const aside = lerp(0.8, 1.45, planingOf(mark));
  const churned = metres * Math.sqrt(wash);
  const astern = toWorld(hull, [0, 0, PROPELLER[2] - 0.3]);
  return [
    { tick, place: astern, radius: 0.36, foam: 1.45 * churned, air: 2 * churned },
    ...[-aside, aside].map((x) => ({
      tick,
      place: toWorld(hull, [x, 0, -0.4]),
      radius: 0.26,
      foam: 1.9 * thrown,
      air: 0.5 * thrown,
    })),
  ];
}

export function pressOfSplash({ tick, position }: Splash): Press {
  return { tick, place: position, radius: SPLASH.radius, impulse: SPLASH.impulse };
}

export function churnOfSplash({ tick, position }: Splash): Churn {
  return { tick, place: position, radius: SPLASH.foamRadius, foam: SPLASH.foam, air: SPLASH.air };
}
