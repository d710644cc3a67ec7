// These take a group of consecutive ids at a time, movers or not. The others' time is 0.

import { choose, greatest, lanes, Lanes, max, where } from "../lanes/index";
import {
  clamp,
  cos,
  cosOfSmall,
  FULL_TURN,
  fractionOf,
  sin,
  sinOfSmall,
  TURNS_PER_RADIAN,
  wholeTurnsIn,
  ZERO,
} from "../math";
import { Drifter, Fish, Has, Roster, Species, Steering, Transform, Velocity } from "../shared";

/** rad/s of turn for each radian off course. */
const TURN_GAIN = lanes(2.6);
/** Per second: how quickly the body takes up what is wanted. */
const TURNING = lanes(8.5);
const PITCHING = lanes(2.4);
const SPEEDING = lanes(3.5);
const BANKING = lanes(5);
/** Radians of bank for each m/s² of cornering, and at the most. */
const BANK = lanes(0.35);
const STEEPEST_BANK = lanes(0.6);

/** Bends each body toward its steering, no faster than its species can turn. */
export function turnFish(): void {
  for (let group = 0; group < Roster.groupCount; group++) {
    const first = Roster.groups[group];
    const time = Roster.time.lanes(first);
    const moves = time > ZERO;
    const species = Fish.species.indices(first);
    const turnLimit = Species.turnLimit.lookUp(species);
    const yaw = Transform.yaw.lanes(first);
    const bearing = Steering.heading.lanes(first) - yaw;
    const wantedTurn = clamp(TURN_GAIN * (bearing - wholeTurnsIn(bearing)), -turnLimit, turnLimit);
    let turnRate = Fish.turnRate.lanes(first);
    let speed = Fish.speed.lanes(first);
    turnRate += (wantedTurn - turnRate) * TURNING * time;
    speed += (Steering.speed.lanes(first) - speed) * SPEEDING * time;
    Fish.turnRate.setLanes(first, turnRate);
    Fish.speed.setLanes(first, speed);

    const turn = turnRate * time;
    const drifts = Has.Drifter.lanes(first) > ZERO;
    const pitch = choose(drifts, -Drifter.lean.lanes(first), Steering.climb.lanes(first));
    const bank = bankOf(turnRate, speed);
    Transform.yaw.addLanes(first, where(moves, turn - wholeTurnsIn(yaw + turn)));
    Transform.pitch.addLanes(first, (pitch - Transform.pitch.lanes(first)) * PITCHING * time);
    Transform.roll.addLanes(first, (bank - Transform.roll.lanes(first)) * BANKING * time);
  }
}

/** Drives each fish the way that it points, and beats its tail. Only a drifter climbs upright. */
export function swimFish(): void {
  for (let group = 0; group < Roster.groupCount; group++) {
    const first = Roster.groups[group];
    const time = Roster.time.lanes(first);
    const moves = time > ZERO;
    const species = Fish.species.indices(first);
    const speed = Fish.speed.lanes(first);
    const yaw = Transform.yaw.lanes(first);
    const drifts = Has.Drifter.lanes(first) > ZERO;
    const climb = choose(drifts, Steering.climb.lanes(first), Transform.pitch.lanes(first));
    const levelSpeed = speed * cosOfSmall(climb);
    Velocity.x.setWhere(moves, first, levelSpeed * sin(yaw));
    Velocity.y.setWhere(moves, first, speed * sinOfSmall(climb));
    Velocity.z.setWhere(moves, first, levelSpeed * cos(yaw));

    const beats = speed / (Species.stride.lookUp(species) * Fish.length.lanes(first));
    const rate = max(Species.restingRate.lookUp(species), beats);
    const cycles = Fish.tailPhase.lanes(first) * TURNS_PER_RADIAN + rate * time;
    Fish.tailPhase.setWhere(moves, first, FULL_TURN * fractionOf(cycles));
  }
}

/** The roll at which a fish settles in a steady turn. */
export function bankFor(turnRate: f64, speed: f64): f64 {
  return greatest(bankOf(lanes(turnRate), lanes(speed)));
}

function bankOf(turnRate: Lanes, speed: Lanes): Lanes {
  return clamp(BANK * turnRate * speed, -STEEPEST_BANK, STEEPEST_BANK);
}
