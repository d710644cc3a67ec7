import { bottomAt } from "../../sim/collision/bottom";
import type { Readings } from "../../sim/report";
import type { World } from "../../sim/world";
import type { Game } from "../game";
import type { Situation } from "./lessons";

/** The hours between which the sun lights the water, and the metres to which it does. */
const DAYLIGHT = { from: 6.25, until: 17.75, depth: 25 };
/** Metres over the diver at which rock or timber is a roof. */
const HEADROOM = 1;

export function situationOf({ world, instruments, photoCamera, progress }: Game): Situation {
  const { readings, expedition } = instruments;
  return {
    mode: readings.mode,
    boatSpeed: readings.boatSpeed,
    expedition,
    needsLamp: () => readings.mode === "swim" && !world.lampOn && isDark(world, readings),
    seesAnimal: () => photoCamera.sightings().length > 0,
    hasPhoto: () => Object.keys(progress.log).length > 0,
  };
}

function isDark({ hour, bottom }: World, { position: [x, y, z], depth }: Readings): boolean {
  const isRoofed = bottomAt(bottom, x, z) > y + HEADROOM;
  return isRoofed || depth > DAYLIGHT.depth || hour < DAYLIGHT.from || hour > DAYLIGHT.until;
}
