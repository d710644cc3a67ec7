import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import type { World } from "../world";
import { LEAD_TICKS } from "./target";

const LEAD_TIME = LEAD_TICKS * TICK;
/** A fish that is merely late hurries at this multiple of its school's pace at the most. */
const HURRY = 1.7;
/** Its hurry is this much greater again in full alarm. */
const HASTE = 2;

/** Begins each thought afresh, with the urge to be where the fish belongs. */
export function seekTargets(world: World): void {
  const { thinkers, thinkerCount } = world.roster;
  for (let index = 0; index < thinkerCount; index++) seekTarget(world, thinkers[index]);
}

export function seekTarget(world: World, fish: EntityId): void {
  const { Transform, Schooling, Target, Urge, Nerves } = world.components;
  const dx = Target.x[fish] - Transform.x[fish];
  const dy = Target.y[fish] - Transform.y[fish];
  const dz = Target.z[fish] - Transform.z[fish];
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const { pace } = world.schools[Schooling.school[fish]];
  const time = Math.max(LEAD_TIME, distance / ((HURRY + HASTE * Nerves.alarm[fish]) * pace));
  Urge.x[fish] = dx / time;
  Urge.y[fish] = dy / time;
  Urge.z[fish] = dz / time;
}
