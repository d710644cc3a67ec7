import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import { lerp } from "../math";
import { easing } from "../physics/easing";
import type { World } from "../world";

/** Per second: how quickly a stroke takes hold, and how quickly the glide after it dies. */
const STROKE_RATE = 2.8;
const GLIDE_RATE = 1.7;
/** m/s². Without a steady drag as well, a glide would creep on for ever. */
const SETTLING = 0.12;

/** Brings each swimmer's velocity round to its stroke, or lets it glide. */
export function kickFins(world: World): void {
  for (const body of world.queries.freeSwimmers) {
    if (world.components.Steering.speed[body] > 0) stroke(world, body);
    else glide(world, body);
  }
}

function stroke({ components: { Velocity, Steering } }: World, body: EntityId): void {
  const share = easing(STROKE_RATE);
  const level = Steering.speed[body] * Math.cos(Steering.climb[body]);
  const rise = Steering.speed[body] * Math.sin(Steering.climb[body]);
  Velocity.x[body] = lerp(Velocity.x[body], level * Math.sin(Steering.heading[body]), share);
  Velocity.y[body] = lerp(Velocity.y[body], rise, share);
  Velocity.z[body] = lerp(Velocity.z[body], level * Math.cos(Steering.heading[body]), share);
}

function glide({ components: { Velocity } }: World, body: EntityId): void {
  const speed = Math.sqrt(Velocity.x[body] ** 2 + Velocity.y[body] ** 2 + Velocity.z[body] ** 2);
  const kept = 1 - easing(GLIDE_RATE) - (SETTLING * TICK) / speed;
  if (kept <= 0) {
    Velocity.x[body] = Velocity.y[body] = Velocity.z[body] = 0;
    return;
  }
  Velocity.x[body] *= kept;
  Velocity.y[body] *= kept;
  Velocity.z[body] *= kept;
}
