import type { Intent } from "./intent";
import { advanceWaves } from "./ocean/ocean";
import type { World } from "./world";

type System = (world: World, intent: Intent) => void;

const SYSTEMS: System[] = [advanceWaves];

export function tickWorld(world: World, intent: Intent): void {
  for (const system of SYSTEMS) system(world, intent);
  world.tick++;
}
