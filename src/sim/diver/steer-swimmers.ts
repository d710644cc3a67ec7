import type { EntityId } from "bitecs";
import { IDLE, type Intent } from "../intent";
import { addScaled, directionOf, lengthOf, scaled, UP } from "../physics/vector";
import type { World } from "../world";

/** m/s */
const SWIMMING = { easy: 2, fast: 4 };
const FLYING = { easy: 6, fast: 24 };

/** Turns the keys into a stroke: for the diver, or for the free camera while that is out. */
export function steerSwimmers(world: World, intent: Intent): void {
  steer(world, world.diver, world.mode === "swim" ? intent : IDLE, SWIMMING);
  steer(world, world.camera, world.mode === "free" ? intent : IDLE, FLYING);
}

function steer(world: World, body: EntityId, intent: Intent, speeds: typeof SWIMMING): void {
  const { Transform, Steering } = world.components;
  const yaw = Transform.yaw[body];
  let stroke = scaled(directionOf(yaw, Transform.pitch[body]), intent.forward);
  stroke = addScaled(stroke, directionOf(yaw + Math.PI / 2, 0), intent.right);
  stroke = addScaled(stroke, UP, intent.up);

  const [x, y, z] = stroke;
  Steering.heading[body] = Math.atan2(x, z);
  Steering.climb[body] = Math.atan2(y, Math.hypot(x, z));
  Steering.speed[body] = Math.min(1, lengthOf(stroke)) * (intent.fast ? speeds.fast : speeds.easy);
}
