import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import { lerp } from "../math";
import { quickCos, quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { applyHabit, isAsleep } from "./habits";
import { SPECIES } from "./species";

/** A fish swims so as to meet its target this many ticks from now. */
export const LEAD_TICKS = 96;
/** The share by which a circuit swells and shrinks. */
const WANDER = 0.18;
/** Swellings, and rises and falls, in one lap. They are not whole, so no lap is like the last. */
const SWELLS_PER_LAP = 1.618;
const RISES_PER_LAP = 1.303;
/** rad/s at which a fish drifts about its place, along each axis. */
const DRIFT_RATE = { x: 0.43, y: 0.31, z: 0.37 };
/** Fish drift less up and down than sideways. */
const VERTICAL_DRIFT = 0.4;
/** Metres: the radius of the empty eye about which a ball wheels. */
export const BALL_EYE = 0.5;

/** Each works on what the one before has left in `Target`, for a moment `ahead` ticks from now. */
const STEPS = [followLeader, takePlace, stray, applyHabit];

/** Sets where each thinking fish would like to be: with its school, and a little astray. */
export function chooseTargets(world: World): void {
  const { thinkers, thinkerCount } = world.roster;
  for (let index = 0; index < thinkerCount; index++) {
    chooseTarget(world, thinkers[index], LEAD_TICKS);
  }
}

export function chooseTarget(world: World, fish: EntityId, ahead: number): void {
  for (let step = 0; step < STEPS.length; step++) STEPS[step](world, fish, ahead);
}

/** The leader wanders round the school's home. For a sleeper, it stands still. */
export function followLeader(world: World, fish: EntityId, ahead: number): void {
  const { Schooling, Target } = world.components;
  const { circuit, height, home, rate, phase } = world.schools[Schooling.school[fish]];
  const tick = isAsleep(world, fish) ? 0 : world.tick + ahead;
  const angle = phase + rate * (tick * TICK - Schooling.lag[fish]);
  const swell = 1 + WANDER * quickSin(SWELLS_PER_LAP * angle + home[0]);
  const rise = 0.5 + 0.5 * quickSin(RISES_PER_LAP * angle + home[2]);
  Target.x[fish] = home[0] + circuit[0] * swell * quickSin(angle);
  Target.y[fish] = home[1] + lerp(height[0], height[1], rise);
  Target.z[fish] = home[2] + circuit[1] * swell * quickCos(angle);
}

/** In a ball a fish has a ring and not a place, so it may rejoin anywhere after a fright. */
function takePlace(world: World, fish: EntityId, ahead: number): void {
  const { Transform, Schooling, Target } = world.components;
  const { mills, pace } = world.schools[Schooling.school[fish]];
  Target.y[fish] += Schooling.y[fish];
  if (!mills) {
    Target.x[fish] += Schooling.x[fish];
    Target.z[fish] += Schooling.z[fish];
    return;
  }
  const ring = Math.sqrt(Schooling.x[fish] ** 2 + Schooling.z[fish] ** 2 + BALL_EYE * BALL_EYE);
  const along = pace * ahead * TICK;
  const dx = Transform.x[fish] - Target.x[fish];
  const dz = Transform.z[fish] - Target.z[fish];
  const distance = Math.sqrt(dx * dx + dz * dz) + Number.EPSILON;
  // Aiming along the tangent would spiral it outward, so it aims inside by what the ring curves.
  const outward = ring - (along * along) / (ring + along);
  Target.x[fish] += (dx * outward + dz * along) / distance;
  Target.z[fish] += (dz * outward - dx * along) / distance;
}

function stray(world: World, fish: EntityId, ahead: number): void {
  if (isAsleep(world, fish)) return;
  const { Fish, Schooling, Target } = world.components;
  const { drift } = SPECIES[Fish.species[fish]];
  const phase = Schooling.phase[fish];
  const time = (world.tick + ahead) * TICK;
  Target.x[fish] += drift * quickSin(DRIFT_RATE.x * time + phase);
  Target.y[fish] += drift * quickSin(DRIFT_RATE.y * time + 2 * phase) * VERTICAL_DRIFT;
  Target.z[fish] += drift * quickSin(DRIFT_RATE.z * time + 3 * phase);
}
