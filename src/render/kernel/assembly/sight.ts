import { abs, lanes, Lanes, min, sqrt } from "../../../sim/kernel/assembly/lanes/index";
import { squaredLength } from "../../../sim/kernel/assembly/math";
import { Eye } from "./shared";

/** Metres from the lens to points, along the rays that show them. */
export function rangeTo(x: Lanes, y: Lanes, z: Lanes): Lanes {
  const dx = x - lanes(Eye.x);
  const dy = y - lanes(Eye.y);
  const dz = z - lanes(Eye.z);
  if (!Eye.isParallel) return sqrt(squaredLength(dx, dy, dz));
  return abs(dx * lanes(Eye.forward[0]) + dy * lanes(Eye.forward[1]) + dz * lanes(Eye.forward[2]));
}

/** Metres by which points are within the picture's nearest edge. It is negative outside. */
export function insetOf(x: Lanes, y: Lanes, z: Lanes): Lanes {
  return min(
    min(within(0, x, y, z), within(4, x, y, z)),
    min(within(8, x, y, z), within(12, x, y, z)),
  );
}

function within(side: i32, x: Lanes, y: Lanes, z: Lanes): Lanes {
  const plane = Eye.sides;
  return (
    x * lanes(plane[side]) +
    y * lanes(plane[side + 1]) +
    z * lanes(plane[side + 2]) +
    lanes(plane[side + 3])
  );
}

/** Half the picture's width in metres, at a range. */
export function halfSpanAt(range: Lanes): Lanes {
  return Eye.isParallel ? lanes(Eye.halfWidth) : lanes(Eye.halfWidth) * range;
}
