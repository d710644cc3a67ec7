import type { Intent } from "../intent";
import type { World } from "../world";

export function switchLamp(world: World, intent: Intent): void {
  if (intent.switchLamp) world.lampOn = !world.lampOn;
}
