import { lesser } from "../math";
import { Now, ROAMING, Roster, Rules, Schooling, Schools, TICK, Urge, Velocity } from "../shared";

/** A fish that goes its own way swims at this multiple of its school's pace, and turns by these rad/s. */
const OWN_PACE = 1.6;
const OWN_TURN = 0.7;
/** The share of the urge to be in its place that cohesion alone keeps. */
const HOMING = 0.8;

/**
 * Following a leader is alignment and cohesion too, so the rules' multipliers act on it as well.
 * Without cohesion a fish holds its course, and without alignment it circles by itself.
 */
export function loosenFromLeader(fish: i32): void {
  if (Roster.activity[fish] !== ROAMING) return;
  const phase: f64 = Schooling.phase[fish];
  const yaw = 7 * phase + OWN_TURN * TICK * Now.tick * (Math.sin(3 * phase) > 0 ? 1 : -1);
  const pace = OWN_PACE * Schools.pace[Schooling.school[fish]];
  Urge.x[fish] = loosened(Urge.x[fish], Velocity.x[fish], pace * Math.sin(yaw));
  Urge.y[fish] = loosened(Urge.y[fish], Velocity.y[fish], 0.3 * pace * Math.sin(1.7 * yaw));
  Urge.z[fish] = loosened(Urge.z[fish], Velocity.z[fish], pace * Math.sin(yaw + Math.PI / 2));
}

function loosened(urge: f64, velocity: f64, own: f64): f64 {
  const following = velocity + Rules.cohesion * (urge - velocity);
  const alone = own + HOMING * Rules.cohesion * urge;
  return alone + lesser(Rules.alignment, 1) * (following - alone);
}
