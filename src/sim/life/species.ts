import type { EntityId } from "bitecs";
import type { Species } from "../data/life-files";
import type { World } from "../world";

export type { Species };

/** Metres. An animal with a wider collider than this is `Large`. */
export const LARGE_RADIUS = 0.45;

export function speciesOf({ content, components }: World, animal: EntityId): Species {
  return content.species[components.Fish.species[animal]];
}
