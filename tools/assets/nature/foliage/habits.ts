/** The forest's kinds of tree. */
import type { Habit } from "./tree";

/** A pale, buttressed bole that carries a small crown clear of the canopy. */
export const EMERGENT: Habit = {
  seed: 3,
  top: [0.6, 10.4, 0.3],
  girth: 0.36,
  buttress: 2.2,
  tiers: [
    { limbs: 3, from: 10.4, to: 13, reach: 3.2, bough: 2.1, fork: 1.4 },
    { limbs: 2, from: 8.8, to: 10.6, reach: 3, bough: 1.8 },
  ],
  loft: 0.7,
  leaves: [0.72, 0.84, 0.8],
  bark: [1, 0.95, 0.84],
};

/** A short trunk, and long limbs under a broad umbrella. */
export const RAIN_TREE: Habit = {
  seed: 5,
  top: [-0.5, 3.8, 0.4],
  girth: 0.36,
  buttress: 1.4,
  tiers: [{ limbs: 5, from: 3.8, to: 7.8, reach: 4.2, bough: 2.3, fork: 1.5 }],
  loft: 0.4,
  leaves: [1, 1, 0.9],
  bark: [0.86, 0.74, 0.6],
};

/** Level limbs in storeys, as of a pagoda. */
export const SEA_ALMOND: Habit = {
  seed: 8,
  top: [0.4, 7.2, -0.3],
  girth: 0.17,
  buttress: 0.9,
  tiers: [
    { limbs: 4, from: 3.2, to: 3.7, reach: 2.5, bough: 1.85 },
    { limbs: 3, from: 5.3, to: 5.9, reach: 1.7, bough: 1.7 },
    { limbs: 1, from: 7.2, to: 7.8, reach: 0.3, bough: 1.6 },
  ],
  loft: 0.45,
  leaves: [0.9, 0.95, 0.85],
  bark: [0.92, 0.82, 0.68],
};
