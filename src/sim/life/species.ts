import table from "../../../assets/species.json";

export interface Species {
  name: string;
  /** The model is one unit long. */
  model: string;
  /** The least and the most, in metres. */
  length: number[];
  /** The least and the most, in m/s. */
  speed: number[];
  /** rad/s */
  turnLimit: number;
  /** Metres from a diver at which it starts to give way. */
  shyness: number;
  /** Metres that it strays from its place in the school. */
  drift: number;
}

export const SPECIES: Species[] = table;
