import { choose, either, equal, Indices, LANES, lanes, max, sqrt } from "../lanes/index";
import { clamp, cos, lerp, ONE, sin, yawOf, ZERO } from "../math";
import { Fish, MOVES_PER_THOUGHT, Nerves, Roster, Species, Steering } from "../shared";
import { Transform, Urge } from "../shared";
import { Activity } from "./habits";

/** Radians up or down. Fish keep nearly level unless they are alarmed or have business there. */
const EASY_CLIMB = lanes(0.25);
const URGENT_CLIMB = lanes(0.7);
/** The share of its slowest speed that a fish adds straight ahead, so that it does not dither. */
const RESOLVE = lanes(0.6);
/** The share of its top speed below which a fish in full alarm will not go. */
const BURST = lanes(0.9);
/** Alarm that wears off in a second. */
const CALMING = lanes(0.45);
/** A sleeper's speed, as a share of what it would be awake. */
const SLEEPING_PACE = lanes(0.4);

/** Turns the sum of each thinking fish's urges into a heading, a climb and a speed. */
export function steerFish(): void {
  for (let index = 0; index < Roster.thinkerCount; index += LANES) {
    steer(Roster.thinkers.indices(index));
  }
}

function steer(fish: Indices): void {
  const species = Fish.species.gatherIndices(fish);
  const slowest = Species.slowest.lookUp(species);
  const fastest = Species.fastest.lookUp(species);
  const alarm = Nerves.alarm.gather(fish);
  const yaw = Transform.yaw.gather(fish);
  const x = Urge.x.gather(fish);
  const y = Urge.y.gather(fish);
  const z = Urge.z.gather(fish);
  const level = sqrt(x * x + z * z);

  const activity = Roster.activity.gather(fish);
  const busy = either(activity > lanes(Activity.Roaming), Species.drifts.lookUp(species) > ZERO);
  const steepest = choose(busy, URGENT_CLIMB, lerp(EASY_CLIMB, URGENT_CLIMB, alarm));
  const pace = choose(equal(activity, lanes(Activity.Sleeping)), SLEEPING_PACE, ONE);
  const wanted = max(pace * sqrt(level * level + y * y), BURST * alarm * fastest);
  const resolve = RESOLVE * slowest;
  const sinceLastThought = lanes(MOVES_PER_THOUGHT) * Roster.time.gather(fish);

  Steering.heading.scatter(fish, yawOf(x + resolve * sin(yaw), z + resolve * cos(yaw)));
  Steering.climb.scatter(fish, clamp(y / (level + slowest), -steepest, steepest));
  Steering.speed.scatter(fish, clamp(wanted, pace * slowest, fastest));
  Nerves.alarm.scatter(fish, max(ZERO, alarm - CALMING * sinceLastThought));
}
