import { steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

export type Detail = "near" | "far";

/** Metres. y = 0 is mean sea level, and z runs from the shore out to sea. */
export const LENGTH = 34;
export const HALF_WIDTH = 1.1;
export const DECK_Y = 1.5;
export const PILE_FOOT_Y = -6;
export const PILE_X = 1.12;
export const PILE_RADIUS = 0.15;
export const PILE_ZS = steps(8, 1.4, 33.4);
export const LOWEST_STEP_Y = 0.3;
export const STAIR_RUN = 1.75;

/** The last two pairs of piles carry the shelter. */
export const SHELTER_ZS = PILE_ZS.slice(-2);
export const EAVES_Y = 3.75;
export const RIDGE_Y = 5.25;

export const CRATES = [
  { x: 0.6, z: 27.9, size: 0.72, heading: 0.12 },
  { x: 0.68, z: 27.1, size: 0.52, heading: -0.4 },
];

export interface Pile {
  x: number;
  z: number;
  top: number;
  isMooring: boolean;
}

export const PILES: Pile[] = PILE_ZS.flatMap((z, index) => {
  const isSheltered = SHELTER_ZS.includes(z);
  const isMooring = !isSheltered && index % 2 === 0;
  const top = isSheltered ? EAVES_Y + 0.25 : DECK_Y + (isMooring ? 1.05 : 0.22);
  return [-PILE_X, PILE_X].map((x) => ({ x, z, top, isMooring }));
});

/** The two ends of each plank that crosses between a pair of piles. */
export const BRACES: Vec3[][] = PILE_ZS.flatMap((z) =>
  [-1, 1].map((side): Vec3[] => [
    [side * (PILE_X + 0.1), 1, z + side * PILE_RADIUS],
    [-side * (PILE_X + 0.1), -0.8, z + side * PILE_RADIUS],
  ]),
);
