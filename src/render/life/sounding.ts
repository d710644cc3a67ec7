import { smoothstep } from "../../sim/math";
import type { World } from "../../sim/world";

/** How an animal that is no entity keeps out of the player's way. */
export interface Sounding {
  /** Metres from the boat or the diver between which it goes down. */
  from: number;
  by: number;
  /** The y that it makes for. */
  y: number;
  /** The y of a diver who is too deep to be in the way, and of one who is not. */
  diverLevels: readonly [number, number];
}

/** 0 to 1: how far an animal at this place has gone down, to pass under the boat or the diver. */
export function soundingAt(world: World, sounding: Sounding, x: number, z: number): number {
  const { Transform } = world.components;
  const depth = Transform.y[world.diver] - world.ocean.level;
  const isShallow = smoothstep(sounding.diverLevels[0], sounding.diverLevels[1], depth);
  return Math.max(
    nearness(world, world.boat, sounding, x, z),
    isShallow * nearness(world, world.diver, sounding, x, z),
  );
}

function nearness(
  world: World,
  body: number,
  { from, by }: Sounding,
  x: number,
  z: number,
): number {
  const { Transform } = world.components;
  return smoothstep(
    from,
    by,
    Math.sqrt((Transform.x[body] - x) ** 2 + (Transform.z[body] - z) ** 2),
  );
}
