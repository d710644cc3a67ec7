import { lengthOf, lesser, TAU } from "../math";
import { bottomAt } from "../sea/bottom";
import { Collider, Diver, Fish, Nerves, Now, Roster, Schooling, Sea, Species } from "../shared";
import { Target, TICK, Transform, Velocity } from "../shared";

/** What a thinker is about, in `Roster.activity`. */
export enum Activity {
  Roaming,
  Grazing,
  Surfacing,
  Sleeping,
}

/** The hours between which the reef is awake. */
const DAWN = 5.5;
const DUSK = 18.75;
/** The alarm at which a reef fish ducks into cover. */
const DUCKING_ALARM = 0.15;
/** In cover, a cloud of fish keeps this share of its height. */
const HUDDLE = 0.2;

// Each routine takes a share of a period in seconds. Different animals are out of step over the
// whole period, or over the share of it that is the routine's spread.
const GRAZING_PERIOD = 16;
const GRAZING_SHARE = 0.5;
const BREATHING_PERIOD = 130;
const BREATHING_SHARE = 0.27;
const BREATHING_SPREAD = 0.5;
const PEERING_PERIOD = 40;
const PEERING_SHARE = 0.4;

/** m/s below which a diver is still, and metres from which and to which the curious then come. */
const STILL = 0.2;
const CURIOUS_FROM = 6;
const CURIOUS_TO = 1.6;

export function isAsleep(species: i32): bool {
  return (Now.hour <= DAWN || Now.hour >= DUSK) && Species.sleeps[species] !== 0;
}

/** Moves a fish's target to suit what it is doing: hiding, feeding, breathing or being nosy. */
export function applyHabit(fish: i32): void {
  const species = Fish.species[fish];
  const activity = activityOf(fish, species);
  const ducking = Nerves.alarm[fish] > DUCKING_ALARM && Species.ducks[species] !== 0;
  Roster.activity[fish] = activity;
  if (ducking || activity === Activity.Sleeping || activity === Activity.Grazing) {
    lowerToBottom(fish);
  } else if (activity === Activity.Surfacing) {
    Target.y[fish] = Sea.level + 1;
  } else if (Species.curious[species] && isDue(fish, PEERING_PERIOD, PEERING_SHARE)) {
    drawToDiver(fish);
  }
}

function activityOf(fish: i32, species: i32): Activity {
  if (isAsleep(species)) return Activity.Sleeping;
  if (Species.grazes[species] && isDue(fish, GRAZING_PERIOD, GRAZING_SHARE)) {
    return Activity.Grazing;
  }
  if (
    Species.breathes[species] &&
    isDue(fish, BREATHING_PERIOD, BREATHING_SHARE, BREATHING_SPREAD)
  ) {
    return Activity.Surfacing;
  }
  return Activity.Roaming;
}

function isDue(fish: i32, period: f64, share: f64, spread: f64 = 1): bool {
  const periods = (TICK * Now.tick) / period + (spread * Schooling.phase[fish]) / TAU;
  return periods - Math.floor(periods) > 1 - share;
}

function lowerToBottom(fish: i32): void {
  const over = Collider.radius[fish] + HUDDLE * Math.abs(Schooling.y[fish]);
  Target.y[fish] = lesser(Target.y[fish], bottomAt(Target.x[fish], Target.z[fish]) + over);
}

function drawToDiver(fish: i32): void {
  const diver = Now.diver;
  const speed = lengthOf(Velocity.x[diver], Velocity.y[diver], Velocity.z[diver]);
  if (Diver.aboard[diver] || speed > STILL) return;
  const dx = Target.x[fish] - Transform.x[diver];
  const dy = Target.y[fish] - Transform.y[diver];
  const dz = Target.z[fish] - Transform.z[diver];
  const distance = lengthOf(dx, dy, dz);
  const closest = CURIOUS_TO + 2 * Collider.radius[fish];
  if (distance > CURIOUS_FROM || distance < closest) return;
  const share = 1 - closest / distance;
  Target.x[fish] -= dx * share;
  Target.y[fish] -= dy * share;
  Target.z[fish] -= dz * share;
}
