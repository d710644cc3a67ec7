import { query } from "bitecs";
import type { World } from "../world";

const FIELDS = ["x", "y", "z", "yaw", "pitch", "roll"] as const;

/** Keeps where everything is before the tick moves it, for the renderer to interpolate from. */
export function rememberTransforms(world: World): void {
  const { Transform, Previous } = world.components;
  const bodies = query(world, [Transform, Previous]);
  let last = 0;
  for (let index = 0; index < bodies.length; index++) last = Math.max(last, bodies[index]);
  // Ids are packed low, so copying each array in one piece beats visiting every entity.
  for (const field of FIELDS) Previous[field].set(Transform[field].subarray(0, last + 1));
}
