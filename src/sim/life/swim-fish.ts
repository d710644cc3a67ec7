import { query } from "bitecs";
import { TICK } from "../constants";
import { clamp, TAU, wrapAngle } from "../math";
import { easing } from "../physics/easing";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { SPECIES } from "./species";

/** rad/s of turn for each radian off course. */
const TURN_GAIN = 2.6;
/** The share of what is wanted that the body takes up in a tick. */
const TURNING = easing(9);
const PITCHING = easing(2.2);
const SPEEDING = easing(3);
const BANKING = easing(5);
/** Radians of bank for each m/s² of cornering, and at the most. */
const BANK = 0.35;
const STEEPEST_BANK = 0.6;
/** Body lengths swum in one beat of the tail. */
const STRIDE = 0.7;

/** Bends each fish toward its steering. It only ever swims the way that it points. */
export function swimFish(world: World): void {
  const { Transform, Velocity, Steering, Fish } = world.components;
  for (const fish of query(world, [Transform, Velocity, Steering, Fish])) {
    const { turnLimit } = SPECIES[Fish.species[fish]];
    const offCourse = wrapAngle(Steering.heading[fish] - Transform.yaw[fish]);
    const wantedTurn = clamp(TURN_GAIN * offCourse, -turnLimit, turnLimit);
    Fish.turnRate[fish] += (wantedTurn - Fish.turnRate[fish]) * TURNING;
    Fish.speed[fish] += (Steering.speed[fish] - Fish.speed[fish]) * SPEEDING;
    const speed = Fish.speed[fish];

    const bank = clamp(BANK * Fish.turnRate[fish] * speed, -STEEPEST_BANK, STEEPEST_BANK);
    Transform.yaw[fish] = wrapAngle(Transform.yaw[fish] + Fish.turnRate[fish] * TICK);
    Transform.pitch[fish] += (Steering.climb[fish] - Transform.pitch[fish]) * PITCHING;
    Transform.roll[fish] += (bank - Transform.roll[fish]) * BANKING;

    const rise = quickSin(Transform.pitch[fish]);
    const levelSpeed = speed * Math.sqrt(1 - rise * rise);
    Velocity.x[fish] = levelSpeed * quickSin(Transform.yaw[fish]);
    Velocity.y[fish] = speed * rise;
    Velocity.z[fish] = levelSpeed * quickCos(Transform.yaw[fish]);

    const phase = Fish.tailPhase[fish] + (TAU * speed * TICK) / (STRIDE * Fish.length[fish]);
    Fish.tailPhase[fish] = phase < TAU ? phase : phase - TAU;
  }
}
