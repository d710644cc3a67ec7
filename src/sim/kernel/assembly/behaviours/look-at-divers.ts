import { lengthOf } from "../math";
import { Collider, Curious, DiversInWater, Has, Roster, Target } from "../shared";
import { Transform, Velocity } from "../shared";
import { isDue, isFreeFor } from "./activity";

/** m/s below which a diver is still. */
const STILL = 0.2;

/** Brings `Curious` animals, by turns, to look at a diver who keeps still. */
export function lookAtDivers(): void {
  for (let index = 0; index < Roster.thinkerCount; index++) lookIfDue(Roster.thinkers[index]);
}

export function lookIfDue(fish: i32): void {
  if (!isFreeFor(Has.Curious, fish)) return;
  if (!isDue(fish, Curious.period[fish], Curious.share[fish])) return;
  for (let index = 0; index < DiversInWater.count; index++) drawTo(DiversInWater.ids[index], fish);
}

function drawTo(diver: i32, fish: i32): void {
  if (lengthOf(Velocity.x[diver], Velocity.y[diver], Velocity.z[diver]) > STILL) return;
  const dx = Target.x[fish] - Transform.x[diver];
  const dy = Target.y[fish] - Transform.y[diver];
  const dz = Target.z[fish] - Transform.z[diver];
  const distance = lengthOf(dx, dy, dz);
  const closest = Curious.closest[fish] + 2 * Collider.radius[fish];
  if (distance > Curious.range[fish] || distance < closest) return;
  const share = 1 - closest / distance;
  Target.x[fish] -= dx * share;
  Target.y[fish] -= dy * share;
  Target.z[fish] -= dz * share;
}
