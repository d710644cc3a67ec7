import { query } from "bitecs";
import type { Vec3 } from "../../sim/math";
import type { World } from "../../sim/world";

/** The middle of the fish that mill in one school, how far they spread, and how many they are. */
export function ballOf(world: World, school: number) {
  const { Transform, Schooling } = world.components;
  let [count, sumX, sumY, sumZ, sumOfSquares] = [0, 0, 0, 0, 0];
  for (const fish of query(world, [Transform, Schooling])) {
    if (Schooling.school[fish] !== school) continue;
    const x = Transform.x[fish];
    const y = Transform.y[fish];
    const z = Transform.z[fish];
    count++;
    sumX += x;
    sumY += y;
    sumZ += z;
    sumOfSquares += x * x + y * y + z * z;
  }
  const middle: Vec3 = [sumX / count, sumY / count, sumZ / count];
  return { count, middle, spread: Math.sqrt(sumOfSquares / count - Math.hypot(...middle) ** 2) };
}
