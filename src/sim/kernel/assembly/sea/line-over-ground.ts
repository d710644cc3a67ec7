import { lengthOf } from "../math";
import { floorAt } from "./bottom";

/** Metres between looks at the ground along a line: a quarter of a terrain cell. */
const GROUND_STEP = 0.5;

/** Whether the line that runs so far along each axis from a point stays over the ground. */
export function isLineOverGround(x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64): bool {
  const step = GROUND_STEP / lengthOf(dx, dy, dz);
  for (let share = step; share < 1; share += step) {
    if (y + share * dy < floorAt(x + share * dx, z + share * dz)) return false;
  }
  return true;
}
