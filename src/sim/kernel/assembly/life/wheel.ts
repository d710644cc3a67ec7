import { TAU } from "../math";
import { Roster, Schooling, Schools, Transform, Urge } from "../shared";

/** The wheel widens as it rises. Metres from its hub: its radius and height at foot and top. */
const FOOT_RADIUS = 4.0;
const TOP_RADIUS = 8.0;
const FOOT_HEIGHT = 6.5;
const TOP_HEIGHT = 10.5;
/** m/s round the wheel, and toward it for each metre that an animal is off its ring. */
const WHEELING_PACE = 1.3;
const CLOSING_RATE = 0.5;

/** Gives each thinker of a summoned school the urge to follow a ring of its own over an entity. */
export function wheelOver(hub: i32): void {
  for (let index = 0; index < Roster.thinkerCount; index++) {
    const fish = Roster.thinkers[index];
    if (Schools.summoned[Schooling.school[fish]]) wheel(fish, hub);
  }
}

function wheel(fish: i32, hub: i32): void {
  const tier = Schooling.phase[fish] / TAU;
  const dx = Transform.x[fish] - Transform.x[hub];
  const dz = Transform.z[fish] - Transform.z[hub];
  const distance = Math.sqrt(dx * dx + dz * dz) + f64.EPSILON;
  const outward = CLOSING_RATE * (FOOT_RADIUS + tier * (TOP_RADIUS - FOOT_RADIUS) - distance);
  const y = Transform.y[hub] + FOOT_HEIGHT + tier * (TOP_HEIGHT - FOOT_HEIGHT);
  Urge.x[fish] = (dx * outward + dz * WHEELING_PACE) / distance;
  Urge.y[fish] = CLOSING_RATE * (y - Transform.y[fish]);
  Urge.z[fish] = (dz * outward - dx * WHEELING_PACE) / distance;
}
