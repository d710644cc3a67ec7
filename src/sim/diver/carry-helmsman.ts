import { HELMSMANS_EYE } from "../boat/hull";
import { clear, frameOf, setVector } from "../physics/body";
import { toWorld } from "../physics/frame";
import type { World } from "../world";

/** Keeps each diver who is aboard a boat in its helmsman's seat. */
export function carryHelmsmen(world: World): void {
  const { Transform, Velocity, Aboard } = world.components;
  for (const diver of world.queries.helmsmen) {
    setVector(Transform, diver, toWorld(frameOf(world, Aboard.boat[diver]), HELMSMANS_EYE));
    clear(Velocity, diver);
  }
}
