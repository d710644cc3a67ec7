import type { Content } from "../data/check";
import type { Species } from "../data/life-files";

/** One card of the field log. */
export type GuideEntry = Species["guide"] & {
  /** As in a `Sighting`. */
  species: string;
  /** Polygons of [x, y] in the unit square, with y downward. Fill them by the even-odd rule. */
  outline: number[][][];
};

export function fieldGuideOf(content: Content): GuideEntry[] {
  return content.species.map(({ name, model, guide }) => ({
    species: name,
    ...guide,
    outline: content.outlines[model] ?? [],
  }));
}
