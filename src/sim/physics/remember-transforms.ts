import { query } from "bitecs";
import type { World } from "../world";
import { forgetPrevious } from "./body";

/** Keeps where everything is before the tick moves it, for the renderer to interpolate from. */
export function rememberTransforms(world: World): void {
  const { Transform, Previous } = world.components;
  for (const body of query(world, [Transform, Previous])) forgetPrevious(world, body);
}
