import type { EntityId } from "bitecs";
import { layOnWater, mooringOf, restingHeight } from "./boat/boat";
import { removeBubblesWhere } from "./bubbles/bubble";
import { placeCamera } from "./camera/place-camera";
import { slide } from "./collision/slide";
import { carryHelmsmen } from "./diver/carry-helmsman";
import { FREEBOARD, inflateJacket } from "./diver/diver";
import { returnFishToWater } from "./life/open-water";
import { lowestTrough } from "./ocean/ocean";
import { forgetPrevious } from "./physics/body";
import { findSurface } from "./physics/find-surface";
import type { World } from "./world";

/** After the tide or the waves have been changed, puts everything where the new sea would have it. */
export function followSea(world: World, newWaves: boolean): void {
  const { Transform, Camera } = world.components;
  const { hulls, diversInWater, helmsmen } = world.queries;
  const boatWas = Transform.y[world.boat];
  for (const boat of hulls) refloatBoat(world, boat, newWaves);
  for (const diver of diversInWater) refloatDiver(world, diver);
  carryHelmsmen(world);
  for (const diver of helmsmen) findSurface(world, diver);
  Camera.followedY[world.camera] += Transform.y[world.boat] - boatWas;
  placeCamera(world);
  for (const body of [...hulls, ...diversInWater, ...helmsmen, world.camera])
    forgetPrevious(world, body);

  returnFishToWater(world);
  const calmBelow = lowestTrough(world.ocean);
  removeBubblesWhere(world, (bubble) => {
    return Transform.y[bubble] > calmBelow && Transform.y[bubble] > findSurface(world, bubble);
  });
}

/** A boat that is afloat on the same waves as before keeps its trim. */
function refloatBoat(world: World, boat: EntityId, newWaves: boolean): void {
  const { Transform, Buoyancy } = world.components;
  const before = Buoyancy.surface[boat];
  const rise = findSurface(world, boat) - before;
  const lowest = Transform.y[boat] + Math.min(0, rise);
  if (newWaves || lowest <= restingHeight(world, mooringOf(world, boat))) layOnWater(world, boat);
  else Transform.y[boat] += rise;
}

function refloatDiver(world: World, diver: EntityId): void {
  const { Transform, Buoyancy, Diver } = world.components;
  const freeboard = Transform.y[diver] - Buoyancy.surface[diver];
  const surface = findSurface(world, diver);
  if (!Diver.afloat[diver] && Transform.y[diver] < surface) return;

  const eye = surface + (Diver.afloat[diver] ? Math.min(freeboard, FREEBOARD) : FREEBOARD);
  if (!Diver.afloat[diver]) inflateJacket(world, diver, FREEBOARD);
  slide(world, diver, [0, eye - Transform.y[diver], 0]);
}
