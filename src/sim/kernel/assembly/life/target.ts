import { choose, Indices, LANES, lanes, only, sqrt } from "../lanes/index";
import { cos, HALF, lerp, ONE, sin, TINY, wrapAngle, ZERO } from "../math";
import { BALL_EYE, LEAD_TICKS, Leaders, Now, Roster, Schooling, Schools } from "../shared";
import { Species, Target, TICK, Transform } from "../shared";
import { applyHabit, isAsleep } from "./habits";

/** The share by which a circuit swells and shrinks. */
const WANDER = lanes(0.18);
/** Swellings, and rises and falls, in one lap. They are not whole, so no lap is like the last. */
const SWELLS_PER_LAP = 1.618;
const RISES_PER_LAP = 1.303;
/** rad/s at which a fish drifts about its place, along each axis. */
const DRIFT_RATE_X = 0.43;
const DRIFT_RATE_Y = 0.31;
const DRIFT_RATE_Z = 0.37;
/** Fish drift less up and down than sideways. */
const VERTICAL_DRIFT = lanes(0.4);

/** Sets where each thinking fish would like to be: with its school, and a little astray. */
export function chooseTargets(): void {
  const count = Roster.thinkerCount;
  for (let school = 0; school < Schools.count; school++) placeLeader(school, LEAD_TICKS);
  for (let index = 0; index < count; index += LANES) {
    const fish = Roster.thinkers.indices(index);
    followLeaders(fish);
    takePlaces(fish, LEAD_TICKS);
    stray(fish, LEAD_TICKS);
  }
  for (let index = 0; index < count; index++) applyHabit(Roster.thinkers[index]);
}

/** The same for one fish, and for a moment `ahead` ticks from now. */
export function chooseTarget(fish: i32, ahead: i32): void {
  followLeader(fish, ahead);
  takePlaces(only(fish), ahead);
  stray(only(fish), ahead);
  applyHabit(fish);
}

/** The first step alone, which leaves `Target` on the leader's track. */
export function followLeader(fish: i32, ahead: i32): void {
  placeLeader(Schooling.school[fish], ahead);
  followLeaders(only(fish));
}

/** The leader wanders round the school's home. For sleepers it stands still, and none strays. */
function placeLeader(school: i32, ahead: i32): void {
  const species = Schools.species[school];
  const asleep = isAsleep(species);
  const time = asleep ? 0.0 : TICK * (Now.tick + ahead);
  const angle = Schools.phase[school] + Schools.rate[school] * time;
  Leaders.lap[school] = wrapAngle(angle);
  Leaders.swell[school] = wrapAngle(SWELLS_PER_LAP * angle + Schools.homeX[school]);
  Leaders.rise[school] = wrapAngle(RISES_PER_LAP * angle + Schools.homeZ[school]);
  Leaders.drift[school] = asleep ? 0.0 : Species.drift[species];
}

function followLeaders(fish: Indices): void {
  const school = Schooling.school.gatherIndices(fish);
  const behind = Schools.rate.lookUp(school) * Schooling.lag.gather(fish);
  const lap = Leaders.lap.lookUp(school) - behind;
  const swell = ONE + WANDER * sin(Leaders.swell.lookUp(school) - lanes(SWELLS_PER_LAP) * behind);
  const rise = HALF + HALF * sin(Leaders.rise.lookUp(school) - lanes(RISES_PER_LAP) * behind);
  const east = Schools.circuitX.lookUp(school) * swell * sin(lap);
  const north = Schools.circuitZ.lookUp(school) * swell * cos(lap);
  const y = lerp(Schools.lowestY.lookUp(school), Schools.highestY.lookUp(school), rise);
  Target.x.scatter(fish, Schools.homeX.lookUp(school) + east);
  Target.y.scatter(fish, y);
  Target.z.scatter(fish, Schools.homeZ.lookUp(school) + north);
}

/** In a ball a fish has a ring and not a place, so it may rejoin anywhere after a fright. */
function takePlaces(fish: Indices, ahead: i32): void {
  const placeX = Schooling.x.gather(fish);
  const placeZ = Schooling.z.gather(fish);
  const leaderX = Target.x.gather(fish);
  const leaderZ = Target.z.gather(fish);
  const ring = sqrt(placeX * placeX + placeZ * placeZ + lanes(BALL_EYE * BALL_EYE));
  const pace = Schools.millingPace.lookUp(Schooling.school.gatherIndices(fish));
  const along = pace * lanes(TICK * ahead);
  const dx = Transform.x.gather(fish) - leaderX;
  const dz = Transform.z.gather(fish) - leaderZ;
  const overDistance = ONE / (sqrt(dx * dx + dz * dz) + TINY);
  // Aiming along the tangent would spiral it outward, so it aims inside by what the ring curves.
  const outward = ring - (along * along) / (ring + along);
  const ringX = (dx * outward + dz * along) * overDistance;
  const ringZ = (dz * outward - dx * along) * overDistance;
  const mills = pace > ZERO;
  Target.x.scatter(fish, leaderX + choose(mills, ringX, placeX));
  Target.y.scatter(fish, Target.y.gather(fish) + Schooling.y.gather(fish));
  Target.z.scatter(fish, leaderZ + choose(mills, ringZ, placeZ));
}

function stray(fish: Indices, ahead: i32): void {
  const drift = Leaders.drift.lookUp(Schooling.school.gatherIndices(fish));
  const phase = Schooling.phase.gather(fish);
  const time = TICK * (Now.tick + ahead);
  const x = sin(lanes(wrapAngle(DRIFT_RATE_X * time)) + phase);
  const y = sin(lanes(wrapAngle(DRIFT_RATE_Y * time)) + lanes(2) * phase);
  const z = sin(lanes(wrapAngle(DRIFT_RATE_Z * time)) + lanes(3) * phase);
  Target.x.scatter(fish, Target.x.gather(fish) + drift * x);
  Target.y.scatter(fish, Target.y.gather(fish) + drift * y * VERTICAL_DRIFT);
  Target.z.scatter(fish, Target.z.gather(fish) + drift * z);
}
