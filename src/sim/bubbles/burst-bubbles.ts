import { removeEntity } from "bitecs";
import { TICK } from "../constants";
import type { World } from "../world";

/** Seconds. */
const BURST_TIME = 0.25;

/** Holds a bubble on the surface while it bursts, and then removes it. */
export function burstBubbles(world: World): void {
  const { Transform, Buoyancy, Bubble } = world.components;
  const { bubbles } = world.queries;
  // Backward, since a removal moves the last of the list into the gap.
  for (let index = bubbles.length - 1; index >= 0; index--) {
    const bubble = bubbles[index];
    const top = Transform.y[bubble] + Bubble.radius[bubble];
    if (Bubble.burst[bubble] === 0 && top < Buoyancy.surface[bubble]) continue;
    Transform.y[bubble] = Buoyancy.surface[bubble];
    Bubble.burst[bubble] += TICK / BURST_TIME;
    if (Bubble.burst[bubble] >= 1) removeEntity(world, bubble);
  }
}
