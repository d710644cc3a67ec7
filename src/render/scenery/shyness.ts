import { smoothstep } from "../../sim/math";
import type { PlacedProp } from "./layout";

/** Metres from the eye: a shy prop starts to sink at the first, and is gone by the second. */
const SHYNESS = { from: 2.2, by: 1 };

/** Metres by which a prop that `withdraws` has sunk, with the eye this many metres off. */
export function withdrawalOf({ radius, model }: PlacedProp, range: number): number {
  const height = (2 * model.halfHeight * radius) / model.radius;
  return height * smoothstep(SHYNESS.from, SHYNESS.by, range);
}
