import type { Vec3 } from "../math";
import type { World } from "../world";
import { listAnimals } from "./animals";

export interface SchoolSpread {
  count: number;
  middle: Vec3;
  /** Metres: the root-mean-square distance of its fish from the middle. */
  spread: number;
}

/** How many fish are in one of `world.schools`. */
export function schoolSize(world: World, school: number): number {
  listAnimals(world);
  return world.kernel.tables.Schools.size[school];
}

/** All is 0 for an empty school. Pass the last reading as `into`, and nothing is allocated. */
export function schoolSpread(
  world: World,
  school: number,
  into: SchoolSpread = { count: 0, middle: [0, 0, 0], spread: 0 },
): SchoolSpread {
  const { Spread } = world.kernel.tables;
  into.count = schoolSize(world, school);
  world.kernel.functions.measureSchool(school);
  into.middle[0] = Spread.x[0];
  into.middle[1] = Spread.y[0];
  into.middle[2] = Spread.z[0];
  into.spread = Spread.radius[0];
  return into;
}
