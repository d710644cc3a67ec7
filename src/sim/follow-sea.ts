import { layOnWater, mooringOf, restingHeight } from "./boat/boat";
import { removeBubblesWhere } from "./bubbles/bubble";
import { placeCamera } from "./camera/place-camera";
import { slide } from "./collision/slide";
import { carryHelmsman } from "./diver/carry-helmsman";
import { FREEBOARD, inflateJacket } from "./diver/diver";
import { returnFishToWater } from "./life/open-water";
import { lowestTrough } from "./ocean/ocean";
import { forgetPrevious } from "./physics/body";
import { findSurface } from "./physics/find-surface";
import type { World } from "./world";

/** After the tide or the waves have been changed, puts everything where the new sea would have it. */
export function followSea(world: World, newWaves: boolean): void {
  const { Transform, Camera } = world.components;
  const { boat, diver, camera } = world;
  const boatWas = Transform.y[boat];
  refloatBoat(world, newWaves);
  refloatDiver(world);
  Camera.followedY[camera] += Transform.y[boat] - boatWas;
  placeCamera(world);
  for (const body of [boat, diver, camera]) forgetPrevious(world, body);

  returnFishToWater(world);
  const calmBelow = lowestTrough(world.ocean);
  removeBubblesWhere(world, (bubble) => {
    return Transform.y[bubble] > calmBelow && Transform.y[bubble] > findSurface(world, bubble);
  });
}

/** A boat that is afloat on the same waves as before keeps its trim. */
function refloatBoat(world: World, newWaves: boolean): void {
  const { Transform, Buoyancy } = world.components;
  const { boat } = world;
  const before = Buoyancy.surface[boat];
  const rise = findSurface(world, boat) - before;
  const lowest = Transform.y[boat] + Math.min(0, rise);
  if (newWaves || lowest <= restingHeight(world, mooringOf(world))) layOnWater(world);
  else Transform.y[boat] += rise;
}

function refloatDiver(world: World): void {
  const { Transform, Buoyancy, Diver } = world.components;
  const { diver } = world;
  const freeboard = Transform.y[diver] - Buoyancy.surface[diver];
  carryHelmsman(world);
  const surface = findSurface(world, diver);
  if (Diver.aboard[diver]) return;
  if (!Diver.afloat[diver] && Transform.y[diver] < surface) return;

  const eye = surface + (Diver.afloat[diver] ? Math.min(freeboard, FREEBOARD) : FREEBOARD);
  if (!Diver.afloat[diver]) inflateJacket(world, FREEBOARD);
  slide(world, diver, [0, eye - Transform.y[diver], 0]);
}
