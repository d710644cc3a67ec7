import { DATA } from "./data/data";
import type { Place } from "./data/view-files";

export type { Place };

const PLACES = DATA.places;

export const PLACE_NAMES: string[] = Object.keys(PLACES);

/** The settings that a place needs in order to look as it was composed. */
export function placeSettings(name: string): { fov?: number } {
  const { fov } = placeNamed(name);
  return fov === undefined ? {} : { fov };
}

export function placeNamed(name: string): Place {
  if (PLACE_NAMES.includes(name)) return PLACES[name];
  throw new Error(`There is no place "${name}". The places are ${PLACE_NAMES.join(", ")}.`);
}
