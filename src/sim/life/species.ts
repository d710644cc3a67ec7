import { DATA } from "../data/data";
import type { Species } from "../data/life-files";

export type { Species };

export const SPECIES: Species[] = DATA.species;

/** Metres. An animal with a wider collider than this is `Large`. */
export const LARGE_RADIUS = 0.45;
