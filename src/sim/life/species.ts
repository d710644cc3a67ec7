import { DATA } from "../data/data";
import type { Species } from "../data/life-files";

export type { Species };

export const SPECIES: Species[] = DATA.species;
