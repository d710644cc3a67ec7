import { observe, onAdd, onRemove, type EntityId } from "bitecs";
import { BATCH, MAX_ENTITIES } from "./kernel/layout";
import type { World } from "./world";

/** The first `count` of `ids` are the entities. A removal moves the last into the gap. */
export interface EntityList {
  readonly ids: Int32Array;
  count: number;
}

export type Lists = ReturnType<typeof createLists>;

type Entities = Pick<World, "components" | "kernel">;

/**
 * What the systems loop over. Each list follows a bitECS query by observing it, because `query`
 * allocates in every call, and the kernel cannot read what it returns.
 */
export function createLists(world: Entities) {
  const { Buoyancy, Bubble, Large, Hunter, Denizen, Legs, Outboard } = world.components;
  const { Find, Beacon, Piece, Coin } = world.components;
  const { tables } = world.kernel;
  return {
    buoyant: follow(world, Buoyancy, tables.Buoyant),
    bubbles: follow(world, Bubble, tables.Bubbles),
    largeAnimals: follow(world, Large, tables.LargeAnimals),
    hunters: follow(world, Hunter, tables.Hunters),
    denizens: follow(world, Denizen, tables.Denizens),
    crabs: follow(world, Legs),
    outboards: follow(world, Outboard),
    finds: follow(world, Find),
    beacons: follow(world, Beacon),
    pieces: follow(world, Piece),
    coins: follow(world, Coin),
  };
}

/** A copy, which removals leave alone. */
export function entitiesIn({ ids, count }: EntityList): EntityId[] {
  return Array.from(ids.subarray(0, count));
}

/** Keeps the kernel told which batches of ids hold anything that moves. */
export function countBodies(world: Entities): void {
  const { Previous } = world.components;
  const { bodies, count } = world.kernel.tables.Batches;
  observe(world, onAdd(Previous), (body) => {
    const batch = Math.floor(body / BATCH);
    bodies[batch]++;
    count[0] = Math.max(count[0], batch + 1);
  });
  observe(world, onRemove(Previous), (body) => bodies[Math.floor(body / BATCH)]--);
}

/** The list is kept in `table`, if the kernel reads it too. */
function follow(
  world: Entities,
  component: object,
  table: Record<"ids" | "count", Int32Array> = {
    ids: new Int32Array(MAX_ENTITIES),
    count: new Int32Array(1),
  },
): EntityList {
  const list = { ids: table.ids, count: 0 };
  observe(world, onAdd(component), (entity) => {
    list.ids[list.count] = entity;
    table.count[0] = ++list.count;
  });
  observe(world, onRemove(component), (entity) => {
    table.count[0] = --list.count;
    list.ids[list.ids.lastIndexOf(entity, list.count)] = list.ids[list.count];
  });
  return list;
}
