import { targetPlaceInSchool } from "../life/target";
import { surfaceIfDue } from "./breathe";
import { grazeIfDue } from "./graze";
import { hideIfAlarmed } from "./hide";
import { lookIfDue } from "./look-at-divers";
import { sleepIfDue } from "./sleep";

/**
 * What `chooseTargets` and the behaviours do, for one animal that is not on the roster: a newcomer
 * or a walker. The target is for a moment `ahead` ticks from now.
 */
export function chooseTarget(fish: i32, ahead: i32): void {
  targetPlaceInSchool(fish, ahead);
  surfaceIfDue(fish);
  sleepIfDue(fish);
  grazeIfDue(fish);
  hideIfAlarmed(fish);
  lookIfDue(fish);
}
