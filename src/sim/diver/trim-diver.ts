import type { EntityId } from "bitecs";
import { announce } from "../events";
import { vectorOf } from "../physics/body";
import type { World } from "../world";
import { depthOfDiver, FREEBOARD, inflateJacket, trimNeutral } from "./diver";

/** Radians below level. A shallower stroke keeps a floating diver on the surface. */
const DIVING_ANGLE = 0.3;
/** A diver who is this near the surface, in metres, and rising this fast, in m/s, comes up. */
const SURFACING_DEPTH = 0.3;
const SURFACING_SPEED = 0.05;

/** Fills each diver's jacket on reaching the surface, and empties it to dive. */
export function trimDivers(world: World): void {
  for (const diver of world.queries.diversInWater) trim(world, diver);
}

function trim(world: World, diver: EntityId): void {
  const { Transform, Velocity, Steering, Diver } = world.components;
  const swimming = Steering.speed[diver] > 0;
  const surfacing =
    depthOfDiver(world, diver) < SURFACING_DEPTH && Velocity.y[diver] > SURFACING_SPEED;

  const wasAfloat = Diver.afloat[diver];
  if (swimming && Steering.climb[diver] < -DIVING_ANGLE) trimNeutral(world, diver);
  else if (Diver.afloat[diver] ? swimming : surfacing) inflateJacket(world, diver, FREEBOARD);

  if (Diver.afloat[diver]) {
    if (!wasAfloat) announce(world, "surface", vectorOf(Transform, diver));
    Steering.speed[diver] *= Math.cos(Steering.climb[diver]);
    Steering.climb[diver] = 0;
  }
}
