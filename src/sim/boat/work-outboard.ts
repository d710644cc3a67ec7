import { TICK } from "../constants";
import { clamp, TAU, wrapAngle } from "../math";
import type { World } from "../world";

/** m/s at full throttle. */
export const TOP_SPEED = 10;
/** Radians that the motor swings either way. */
export const HARD_OVER = 0.5;
/** Full throttles per second. */
const THROTTLE_RATE = 1.4;
/** rad/s */
const TILLER_RATE = 1.8;
/** rad/s at full throttle. Far slower than a real one, whose blades would strobe at 60 Hz. */
const PROPELLER_RATE = 50;

/** Moves throttle and tiller, as fast as a hand can, toward what the steering asks for. */
export function workOutboards(world: World): void {
  const { Transform, Steering, Outboard } = world.components;
  for (const boat of world.queries.motorBoats) {
    const wanted = Steering.speed[boat] / TOP_SPEED;
    const throttle = approach(Outboard.throttle[boat], wanted, THROTTLE_RATE * TICK);
    Outboard.throttle[boat] = throttle;

    // To turn the bow to starboard the motor must push the stern to port, or astern, pull it there.
    const offCourse = wrapAngle(Steering.heading[boat] - Transform.yaw[boat]);
    const tiller = clamp(throttle < 0 ? offCourse : -offCourse, -HARD_OVER, HARD_OVER);
    Outboard.tiller[boat] = approach(Outboard.tiller[boat], tiller, TILLER_RATE * TICK);

    const turned = Outboard.propellerAngle[boat] + throttle * PROPELLER_RATE * TICK;
    Outboard.propellerAngle[boat] = (turned + TAU) % TAU;
  }
}

function approach(value: number, wanted: number, step: number): number {
  return value + clamp(wanted - value, -step, step);
}
