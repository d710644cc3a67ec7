import type { Intent } from "../intent";
import type { World } from "../world";
import { aimView } from "./camera";

export function lookAround(world: World, intent: Intent): void {
  const { yaw, pitch } = world.components.Transform;
  aimView(world, yaw[world.camera] + intent.turn, pitch[world.camera] + intent.tilt);
}
