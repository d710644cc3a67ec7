import { cutTo } from "../camera/camera";
import { takeHelm } from "../diver/board-or-dive";
import { announce } from "../events";
import { vectorOf } from "../physics/body";
import type { World } from "../world";
import { dismount } from "./ride";

/** A diver who has passed out wakes in the boat, with everything kept. */
export function rescueDiver(world: World): void {
  const { Transform, Air } = world.components;
  if (world.mode !== "swim" || Air.faintness[world.diver] < 1) return;
  putAboard(world);
  announce(world, "rescued", vectorOf(Transform, world.boat));
}

/** Seats the diver at the helm, from anywhere, with a full tank and looking over the bow. */
export function putAboard(world: World): void {
  const { Transform, Air } = world.components;
  dismount(world, world.diver);
  takeHelm(world);
  cutTo(world, Transform.yaw[world.boat], 0);
  Air.left[world.diver] = 1;
}
