import type { Content } from "./data/check";
import type { Place } from "./data/view-files";

export type { Place };

/** The settings that a place needs in order to look as it was composed. */
export function placeSettings(content: Content, name: string): { fov?: number } {
  const { fov } = placeNamed(content, name);
  return fov === undefined ? {} : { fov };
}

export function placeNamed({ places }: Content, name: string): Place {
  if (Object.hasOwn(places, name)) return places[name];
  throw new Error(`There is no place "${name}". The places are ${Object.keys(places).join(", ")}.`);
}
