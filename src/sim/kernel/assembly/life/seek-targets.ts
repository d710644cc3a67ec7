import { FIRST_LANE, lanes, Mask, max, sqrt } from "../lanes/index";
import { ONE, squaredLength } from "../math";
import { LEAD_TICKS, Nerves, Roster, Schooling, Schools, Target, TICK } from "../shared";
import { Transform, Urge } from "../shared";
import { thinkersFrom } from "./roster";

const LEAD_TIME = lanes(TICK * LEAD_TICKS);
/** A fish that is merely late hurries at this multiple of its school's pace at the most. */
const HURRY = lanes(1.7);
/** Its hurry is this much greater again in full alarm. */
const HASTE = lanes(2);

/** Begins each thought afresh, with the urge to be where the fish belongs. */
export function seekTargets(): void {
  for (let group = 0; group < Roster.thinkingGroupCount; group++) {
    const first = Roster.thinkingGroups[group];
    seek(first, thinkersFrom(first));
  }
}

export function seekTarget(fish: i32): void {
  seek(fish, FIRST_LANE);
}

function seek(first: i32, thinks: Mask): void {
  const dx = Target.x.lanes(first) - Transform.x.lanes(first);
  const dy = Target.y.lanes(first) - Transform.y.lanes(first);
  const dz = Target.z.lanes(first) - Transform.z.lanes(first);
  const pace = Schools.pace.lookUp(Schooling.school.indices(first));
  const fastest = (HURRY + HASTE * Nerves.alarm.lanes(first)) * pace;
  const overTime = ONE / max(LEAD_TIME, sqrt(squaredLength(dx, dy, dz)) / fastest);
  Urge.x.setWhere(thinks, first, dx * overTime);
  Urge.y.setWhere(thinks, first, dy * overTime);
  Urge.z.setWhere(thinks, first, dz * overTime);
}
