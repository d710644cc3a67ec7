import { exposureAt, type Ocean } from "./ocean";

/** In significant wave heights: 4.4 standard deviations, which 32 waves hardly ever add up to. */
const DEEPEST_TROUGH = 1.1;

/** A y that is under water everywhere that there is sea, whatever the waves do. */
export function lowestTrough(ocean: Ocean): number {
  return ocean.level - DEEPEST_TROUGH * ocean.table.significantHeight;
}

/** The same for one point, where shallows may calm the waves. Far cheaper than `surfaceAt`. */
export function troughAt(ocean: Ocean, x: number, z: number): number {
  return ocean.level - DEEPEST_TROUGH * ocean.table.significantHeight * exposureAt(ocean, x, z);
}
