import { HELMSMANS_EYE } from "../boat/hull";
import { clear, frameOf, setVector } from "../physics/body";
import { toWorld } from "../physics/frame";
import type { World } from "../world";

/** Keeps a diver who is aboard in the helmsman's seat. */
export function carryHelmsman(world: World): void {
  const { Transform, Velocity, Diver } = world.components;
  const { diver } = world;
  if (!Diver.aboard[diver]) return;
  setVector(Transform, diver, toWorld(frameOf(world, world.boat), HELMSMANS_EYE));
  clear(Velocity, diver);
}
