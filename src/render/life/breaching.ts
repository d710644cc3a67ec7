import type { Whale } from "../../sim/data/scenery-file";
import type { Geography } from "../../sim/data/terrain-file";
import { smoothstep, TAU } from "../../sim/math";
import { locate } from "../../sim/terrain/map-point";
import { createPlacement, type Placement } from "../interpolation";

/** Metres of length of the whale for which the rest is given. A smaller one is quicker. */
const ADULT = 14;
/** The y of its middle: as it cruises, at the top of a breach, and as it breathes. */
const LEVELS = { cruise: -5.5, breach: 1, breath: -0.75 };
/** Seconds either side of the top within which most of the rise and the fall happen. */
const WIDTHS = { breach: 1.55, breath: 3.2 };
/** Radians: its steepest climb, the turn on to its back, and the dive that lifts its flukes. */
const CLIMB = 1.12;
const TWIST = 1.75;
const FLUKING = 0.78;
/** The share of a lap from the top of a breach to that of the breath. */
const TO_BREATH = 0.45;
/** Seconds that its flukes take over a beat. */
const BEAT = 4;

const bell = (offset: number, width: number) => Math.exp(-((offset / width) ** 2));

/** A whale's lap: it breaches at the same spot each time, and breathes and dives on the far side. */
export function createLap(geography: Geography, whale: Whale) {
  const size = whale.length / ADULT;
  return {
    ...whale,
    centre: locate(geography, whale),
    size,
    /** What its seconds are multiplied by, since it falls no slower than a larger one. */
    pace: Math.sqrt(size),
  };
}

export type Lap = ReturnType<typeof createLap>;

/** The times of the tops of the nearest breach and the nearest breath. */
export function actsOf(lap: Lap, time: number) {
  return { breach: nearestTop(lap, 0, time), breath: nearestTop(lap, TO_BREATH, time) };
}

function nearestTop({ first, period }: Lap, shareOfLap: number, time: number): number {
  const top = first + shareOfLap * period;
  return top + period * Math.round((time - top) / period);
}

/** Where it is, with y from the surface. */
export function placeOnLap(lap: Lap, time: number, result = createPlacement()): Placement {
  const { centre, radius, start, first, period, size, pace } = lap;
  const breach = (time - nearestTop(lap, 0, time)) / pace;
  const breath = (time - nearestTop(lap, TO_BREATH, time)) / pace;
  const bearing = start - (TAU * (time - first)) / period;
  const rise =
    (LEVELS.breach - LEVELS.cruise) * bell(breach, WIDTHS.breach) +
    (LEVELS.breath - LEVELS.cruise) * bell(breath, WIDTHS.breath);
  const climb = smoothstep(-5, -1.3, breach) * smoothstep(1.6, -0.4, breach);
  const dive = FLUKING * bell(breath - 2.1, 1.7) + 0.3 * bell(breach - 2.4, 1.2);
  result.x = centre.x + radius * Math.sin(bearing);
  result.y = size * (LEVELS.cruise + rise);
  result.z = centre.z + radius * Math.cos(bearing);
  result.yaw = bearing - TAU / 4;
  result.pitch = CLIMB * climb + 0.2 * bell(breath + 2.6, 1.6) - dive;
  result.roll = -TWIST * smoothstep(-1.7, 1.8, breach) * smoothstep(7, 2, breach);
  return result;
}

export function beatOf({ pace }: Lap, time: number): number {
  return (TAU * time) / (BEAT * pace);
}
