import { query } from "bitecs";
import type { World } from "../world";

/** The first `count` of `ids` are the entities that have `Fish`, in ascending order. */
export interface Animals {
  readonly ids: Int32Array;
  count: number;
}

export function createAnimals(capacity: number): Animals {
  return { ids: new Int32Array(capacity), count: 0 };
}

/** Call it after adding or removing fish. A bitECS query is too slow to make in every frame. */
export function listAnimals(world: World): void {
  const ids = Int32Array.from(query(world, [world.components.Fish])).sort();
  world.animals.ids.set(ids);
  world.animals.count = ids.length;
}
