import { greater } from "../math";
import { Animals, Schools, Spread, Transform } from "../shared";

/** Writes to `Spread` the middle of a school's fish, and their root-mean-square distance from it. */
export function measureSchool(school: i32): void {
  const count = Schools.size[school];
  const first = Schools.firstMember[school];
  let sumX = 0.0;
  let sumY = 0.0;
  let sumZ = 0.0;
  let sumOfSquares = 0.0;
  for (let member = first; member < first + count; member++) {
    const fish = Animals.bySchool[member];
    const x = Transform.x[fish];
    const y = Transform.y[fish];
    const z = Transform.z[fish];
    sumX += x;
    sumY += y;
    sumZ += z;
    sumOfSquares += x * x + y * y + z * z;
  }
  const share = 1 / greater(1, count);
  const middleSquared = share * share * (sumX * sumX + sumY * sumY + sumZ * sumZ);
  Spread.x = share * sumX;
  Spread.y = share * sumY;
  Spread.z = share * sumZ;
  Spread.radius = Math.sqrt(greater(0, share * sumOfSquares - middleSquared));
}
