import type { EntityId } from "bitecs";
import { IDLE, type Intent } from "../intent";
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
  const pitch = Transform.pitch[body];
  const ahead = intent.forward * Math.cos(pitch);
  const x = ahead * Math.sin(yaw) + intent.right * Math.cos(yaw);
  const y = intent.forward * Math.sin(pitch) + intent.up;
  const z = ahead * Math.cos(yaw) - intent.right * Math.sin(yaw);
  const effort = Math.min(1, Math.sqrt(x * x + y * y + z * z));

  Steering.heading[body] = Math.atan2(x, z);
  Steering.climb[body] = Math.atan2(y, Math.sqrt(x * x + z * z));
  Steering.speed[body] = effort * (intent.fast ? speeds.fast : speeds.easy);
}
