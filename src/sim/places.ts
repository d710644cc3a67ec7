import table from "../../assets/places.json";
import type { Mooring } from "./boat/boat";

/** A composed view, from `assets/places.json`. With no `eye`, it is seen from the helm. */
export interface Place {
  boat: Mooring;
  /** The diver's, as `state().camera` reports it. */
  eye?: { position: number[]; yaw: number; pitch: number };
  /** Floats the eye this many metres over the waves, whatever its y says. */
  freeboard?: number;
  /** Shifts the place along z to where the floor has this y, which depends on the seed. */
  contour?: number;
  /** At the helm: the view's angles to starboard of the bow, and upward. */
  turn?: number;
  pitch?: number;
  chase?: boolean;
  fov?: number;
}

const PLACES: Record<string, Place> = table;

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
