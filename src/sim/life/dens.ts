import { query, type EntityId } from "bitecs";
import type { World } from "../world";

/** A den is under a roof, where the chart of heights is no guide. Its own bounds take the chart's place. */
export function hasDen(world: World, fish: EntityId): boolean {
  return world.schools[world.components.Schooling.school[fish]].den !== undefined;
}

/** Brings back any fish that has just left its den. */
export function keepInDens(world: World): void {
  const denizens = query(world, [world.components.Denizen]);
  for (let index = 0; index < denizens.length; index++) keepInDen(world, denizens[index]);
}

export function keepInDen(world: World, fish: EntityId): void {
  const { Transform, Schooling } = world.components;
  const { home, den } = world.schools[Schooling.school[fish]];
  const x = Transform.x[fish] - home[0];
  const y = Transform.y[fish] - home[1];
  const z = Transform.z[fish] - home[2];
  const reach = Math.sqrt((x / den![0]) ** 2 + (y / den![1]) ** 2 + (z / den![2]) ** 2);
  if (reach <= 1) return;
  Transform.x[fish] = home[0] + x / reach;
  Transform.y[fish] = home[1] + y / reach;
  Transform.z[fish] = home[2] + z / reach;
}
