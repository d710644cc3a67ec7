import { GRAVITY } from "../../sim/constants";
import type { Pod } from "../../sim/data/scenery-file";
import type { Geography } from "../../sim/data/terrain-file";
import { GOLDEN_SHARE, TAU } from "../../sim/math";
import { randomBetween, type Random } from "../../sim/random";
import { locate } from "../../sim/terrain/map-point";
import { createPlacement, type Placement } from "../interpolation";

/** m/s: round the circuit, and upward as it leaves the water. */
const SPEED = 4.6;
const LAUNCH = [4.2, 5.6] as const;
/** Seconds under water between leaps, and the metres that it goes down meanwhile. */
const DIVE_TIME = [1.5, 2.3] as const;
const DIVE_DEPTH = 1.3;
/** Metres: from one to the next along the circuit, and to either side of it. */
const SPACING = 1.5;
const SPREAD = 2.4;
/** Beats of its flukes in one dive. */
const BEATS = 3;

export type Dolphin = ReturnType<typeof createPod>[number];

export function createPod(geography: Geography, pod: Pod, random: Random) {
  return Array.from({ length: pod.count }, (_, rank) => {
    const launch = randomBetween(random, ...LAUNCH);
    const flight = (2 * launch) / GRAVITY;
    const period = flight + randomBetween(random, ...DIVE_TIME);
    return {
      centre: locate(geography, pod),
      radius: pod.radius + SPREAD * (2 * ((rank * GOLDEN_SHARE) % 1) - 1),
      /** rad/s round the circuit, and its bearing from the centre at time 0. */
      rate: SPEED / pod.radius,
      start: pod.start - (rank * SPACING) / pod.radius,
      length: pod.length * randomBetween(random, 0.85, 1.1),
      launch,
      /** Seconds: in the air, from one leap to the next, and by which its clock is ahead. */
      flight,
      period,
      lead: randomBetween(random, 0, period),
    };
  });
}

/** Seconds since it last left the water. */
function sinceLaunch({ period, lead }: Dolphin, time: number): number {
  const turns = (time + lead) / period;
  return period * (turns - Math.floor(turns));
}

/** Where it is, with y from the surface. It falls freely in the air, and dives with no jolt. */
export function courseOf(dolphin: Dolphin, time: number, result = createPlacement()): Placement {
  const { centre, radius, rate, start, launch, flight, period } = dolphin;
  const bearing = start + rate * time;
  const since = sinceLaunch(dolphin, time);
  const halfDive = (period - flight) / 2;
  const offDeepest = Math.abs(since - flight - halfDive) / halfDive;
  result.x = centre.x + radius * Math.sin(bearing);
  result.y =
    since < flight
      ? since * (launch - (GRAVITY * since) / 2)
      : DIVE_DEPTH * (offDeepest ** ((launch * halfDive) / DIVE_DEPTH) - 1);
  result.z = centre.z + radius * Math.cos(bearing);
  result.yaw = bearing + TAU / 4;
  return result;
}

/** The phase of its stroke. It holds its back arched through a leap. */
export function strokeOf(dolphin: Dolphin, time: number): number {
  const { flight, period } = dolphin;
  const dived = Math.max(sinceLaunch(dolphin, time) - flight, 0) / (period - flight);
  return TAU * (BEATS * dived - 0.25);
}

/** When it last left the water, and when it last fell back in. */
export function crossingsOf(dolphin: Dolphin, time: number): number[] {
  const launched = time - sinceLaunch(dolphin, time);
  const lands = launched + dolphin.flight;
  return [launched, lands > time ? lands - dolphin.period : lands];
}
