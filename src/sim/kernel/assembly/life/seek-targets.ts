import { Indices, LANES, lanes, max, only, sqrt } from "../lanes/index";
import { ONE, squaredLength } from "../math";
import { LEAD_TICKS, Nerves, Roster, Schooling, Schools, Target, TICK } from "../shared";
import { Transform, Urge } from "../shared";

const LEAD_TIME = lanes(TICK * LEAD_TICKS);
/** A fish that is merely late hurries at this multiple of its school's pace at the most. */
const HURRY = lanes(1.7);
/** Its hurry is this much greater again in full alarm. */
const HASTE = lanes(2);

/** Begins each thought afresh, with the urge to be where the fish belongs. */
export function seekTargets(): void {
  for (let index = 0; index < Roster.thinkerCount; index += LANES) {
    seek(Roster.thinkers.indices(index));
  }
}

export function seekTarget(fish: i32): void {
  seek(only(fish));
}

function seek(fish: Indices): void {
  const dx = Target.x.gather(fish) - Transform.x.gather(fish);
  const dy = Target.y.gather(fish) - Transform.y.gather(fish);
  const dz = Target.z.gather(fish) - Transform.z.gather(fish);
  const pace = Schools.pace.lookUp(Schooling.school.gatherIndices(fish));
  const fastest = (HURRY + HASTE * Nerves.alarm.gather(fish)) * pace;
  const overTime = ONE / max(LEAD_TIME, sqrt(squaredLength(dx, dy, dz)) / fastest);
  Urge.x.scatter(fish, dx * overTime);
  Urge.y.scatter(fish, dy * overTime);
  Urge.z.scatter(fish, dz * overTime);
}
