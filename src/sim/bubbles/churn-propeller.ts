import { PROPELLER } from "../boat/hull";
import { TICK } from "../constants";
import { frameOf } from "../physics/body";
import { toWorld } from "../physics/frame";
import { nextRandom } from "../random";
import type { World } from "../world";
import { releaseBubble } from "./bubble";

/** At full throttle. */
const BUBBLES_PER_SECOND = 110;
/** Metres: the largest bubble's radius, and half the width of the propeller's wash. */
const LARGEST = 0.028;
const WASH = 0.17;

export function churnPropellers(world: World): void {
  for (const boat of world.queries.motorBoats) {
    const due = Math.abs(world.components.Outboard.throttle[boat]) * BUBBLES_PER_SECOND * TICK;
    // Starting at a random fraction makes the count right on average, even below one a tick.
    for (let count = nextRandom(world.random); count < due; count++) {
      const position = toWorld(frameOf(world, boat), PROPELLER);
      releaseBubble(world, { position, scatter: WASH, largest: LARGEST });
    }
  }
}
