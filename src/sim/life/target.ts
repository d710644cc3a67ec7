import type { EntityId } from "bitecs";
import type { Vec3 } from "../math";
import { quickSin } from "../physics/quick-sine";
import type { World } from "../world";
import { findLeader } from "./schools";
import { SPECIES } from "./species";

/** rad/s at which a fish drifts about its place, along each axis. */
const DRIFT_RATE = { x: 0.43, y: 0.31, z: 0.37 };
/** Fish drift less up and down than sideways. */
const VERTICAL_DRIFT = 0.4;

/** Writes where a fish would like to be at a time: in its leader's wake, and a little astray. */
export function findTarget(world: World, fish: EntityId, time: number, out: Vec3): void {
  const { Schooling } = world.components;
  const school = world.schools[Schooling.school[fish]];
  const { drift } = SPECIES[school.species];
  const phase = Schooling.phase[fish];
  findLeader(school, time - Schooling.lag[fish], out);
  out[0] += Schooling.x[fish] + drift * quickSin(DRIFT_RATE.x * time + phase);
  out[1] += Schooling.y[fish] + drift * quickSin(DRIFT_RATE.y * time + 2 * phase) * VERTICAL_DRIFT;
  out[2] += Schooling.z[fish] + drift * quickSin(DRIFT_RATE.z * time + 3 * phase);
}
