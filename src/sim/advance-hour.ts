import { TICK } from "./constants";
import type { World } from "./world";

/** Seconds. */
const DAY_LENGTH = 20 * 60;

export function advanceHour(world: World): void {
  if (world.settings.dayCycle) world.hour = (world.hour + (24 * TICK) / DAY_LENGTH) % 24;
}
