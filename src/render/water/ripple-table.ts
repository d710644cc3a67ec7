import { GOLDEN_SHARE, TAU } from "../../sim/math";
import { frequencyOf, WIND_YAW } from "../../sim/ocean/wave-table";
import { createRandom, nextRandom, randomBetween } from "../../sim/random";

/** Metres along a side of the tile when `causticSize` is 1. */
export const TILE_SIZE = 8;
/** As in `ripple-table.glsl`. */
export const RIPPLE_COUNT = 64;
/** Wavelengths that fit across the tile. The longest is where the simulation's table ends. */
const TURNS = { fewest: 5.5, most: 32 };
/** Radians either side of the wind. */
const SPREAD = 1.75;

interface Ripple {
  /** Whole turns across the tile, which makes it seamless. */
  turnsX: number;
  turnsZ: number;
  frequency: number;
  phase: number;
}

/** Evenly spaced in octaves, with equal slopes, as in the saturated range of a wind sea. */
const RIPPLES = ((): Ripple[] => {
  const random = createRandom(7);
  return Array.from({ length: RIPPLE_COUNT }, (_, band) => {
    const shortness = (band + nextRandom(random)) / RIPPLE_COUNT;
    const turns = TURNS.fewest * (TURNS.most / TURNS.fewest) ** shortness;
    const yaw = WIND_YAW + SPREAD * (2 * ((band * GOLDEN_SHARE) % 1) - 1);
    const turnsX = Math.round(turns * Math.sin(yaw));
    const turnsZ = Math.round(turns * Math.cos(yaw));
    const frequency = frequencyOf((TAU * Math.hypot(turnsX, turnsZ)) / TILE_SIZE);
    return { turnsX, turnsZ, frequency, phase: randomBetween(random, 0, TAU) };
  });
})();

/** The table at a moment, scaled so that the slopes of all ripples have a root mean square of 1. */
export function writeRipples(values: Float32Array, seconds: number): void {
  const slope = Math.sqrt(2 / RIPPLE_COUNT);
  for (let index = 0; index < RIPPLE_COUNT; index++) {
    const { turnsX, turnsZ, frequency, phase } = RIPPLES[index];
    values[4 * index] = TAU * turnsX;
    values[4 * index + 1] = TAU * turnsZ;
    values[4 * index + 2] = slope / (TAU * Math.sqrt(turnsX * turnsX + turnsZ * turnsZ));
    values[4 * index + 3] = (phase - frequency * seconds) % TAU;
  }
}
