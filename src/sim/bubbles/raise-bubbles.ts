import { query } from "bitecs";
import { TICK } from "../constants";
import { TAU } from "../math";
import type { World } from "../world";
import { swell } from "./bubble";

/** A bubble spirals, as the eddies that it sheds push it about: rad/s round, and m/s sideways. */
const WOBBLE_RATE = 7;
const WOBBLE_SPEED = 0.09;
/** m/s. Each also strays its own way, taking its id for a yaw, so that a column slowly spreads. */
const STRAYING_SPEED = 0.005;

/** Moves each bubble up at the speed that buoyancy gave it, wobbling and swelling. */
export function raiseBubbles(world: World): void {
  const { Transform, Velocity, Bubble } = world.components;
  for (const bubble of query(world, [Transform, Velocity, Bubble])) {
    if (Bubble.burst[bubble] > 0) continue;
    const phase = (Bubble.wobblePhase[bubble] + WOBBLE_RATE * TICK) % TAU;
    Bubble.wobblePhase[bubble] = phase;
    Velocity.x[bubble] = WOBBLE_SPEED * Math.sin(phase) + STRAYING_SPEED * Math.sin(bubble);
    Velocity.z[bubble] = WOBBLE_SPEED * Math.cos(phase) + STRAYING_SPEED * Math.cos(bubble);

    Transform.x[bubble] += Velocity.x[bubble] * TICK;
    Transform.y[bubble] += Velocity.y[bubble] * TICK;
    Transform.z[bubble] += Velocity.z[bubble] * TICK;
    swell(world, bubble);
  }
}
