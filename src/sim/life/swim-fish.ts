import { TICK } from "../constants";
import { clamp, TAU, wrapAngle } from "../math";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { SPECIES } from "./species";

/** rad/s of turn for each radian off course. */
const TURN_GAIN = 2.6;
/** Per second: how quickly the body takes up what is wanted. */
const TURNING = 8.5;
const PITCHING = 2.4;
const SPEEDING = 3.5;
const BANKING = 5;
/** Radians of bank for each m/s² of cornering, and at the most. */
const BANK = 0.35;
const STEEPEST_BANK = 0.6;
/** Radians by which a drifter's bell leans the way that it goes. */
const DRIFTERS_LEAN = 0.18;

export function bankFor(turnRate: number, speed: number): number {
  return clamp(BANK * turnRate * speed, -STEEPEST_BANK, STEEPEST_BANK);
}

/** Bends each body toward its steering, no faster than its species can turn. */
export function turnFish(world: World): void {
  const { Transform, Steering, Fish } = world.components;
  const { movers, moverCount, strides } = world.roster;
  for (let index = 0; index < moverCount; index++) {
    const fish = movers[index];
    const time = strides[fish] * TICK;
    const { turnLimit, habit } = SPECIES[Fish.species[fish]];
    const offCourse = wrapAngle(Steering.heading[fish] - Transform.yaw[fish]);
    const wantedTurn = clamp(TURN_GAIN * offCourse, -turnLimit, turnLimit);
    Fish.turnRate[fish] += (wantedTurn - Fish.turnRate[fish]) * TURNING * time;
    Fish.speed[fish] += (Steering.speed[fish] - Fish.speed[fish]) * SPEEDING * time;

    const bank = bankFor(Fish.turnRate[fish], Fish.speed[fish]);
    const pitch = habit === "drift" ? -DRIFTERS_LEAN : Steering.climb[fish];
    Transform.yaw[fish] = wrapAngle(Transform.yaw[fish] + Fish.turnRate[fish] * time);
    Transform.pitch[fish] += (pitch - Transform.pitch[fish]) * PITCHING * time;
    Transform.roll[fish] += (bank - Transform.roll[fish]) * BANKING * time;
  }
}

/** Drives each fish the way that it points, and beats its tail. Only a drifter climbs upright. */
export function swimFish(world: World): void {
  const { Transform, Velocity, Steering, Fish } = world.components;
  const { movers, moverCount, strides } = world.roster;
  for (let index = 0; index < moverCount; index++) {
    const fish = movers[index];
    const { stride, restingRate, habit } = SPECIES[Fish.species[fish]];
    const speed = Fish.speed[fish];
    const rise = quickSin(habit === "drift" ? Steering.climb[fish] : Transform.pitch[fish]);
    const levelSpeed = speed * Math.sqrt(1 - rise * rise);
    Velocity.x[fish] = levelSpeed * quickSin(Transform.yaw[fish]);
    Velocity.y[fish] = speed * rise;
    Velocity.z[fish] = levelSpeed * quickCos(Transform.yaw[fish]);

    const rate = Math.max(restingRate, speed / (stride * Fish.length[fish]));
    const cycles = Fish.tailPhase[fish] * (1 / TAU) + rate * strides[fish] * TICK;
    Fish.tailPhase[fish] = TAU * (cycles - Math.floor(cycles));
  }
}
