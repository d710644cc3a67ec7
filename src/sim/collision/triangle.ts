import { clamp, type Vec3 } from "../math";
import { addScaled, cross, distanceBetween, dot, subtract } from "../physics/vector";

/** The point of a triangle that is nearest to another point. */
export function nearestOnTriangle(corners: Vec3[], point: Vec3): Vec3 {
  const [a, b, c] = corners;
  const normal = cross(subtract(b, a), subtract(c, a));
  let nearest = addScaled(point, normal, dot(subtract(a, point), normal) / dot(normal, normal));
  let least = Infinity;
  corners.forEach((from, corner) => {
    const edge = subtract(corners[(corner + 1) % 3], from);
    const offset = subtract(point, from);
    const isOutside = dot(cross(edge, offset), normal) < 0;
    if (!isOutside) return;
    const onEdge = addScaled(from, edge, clamp(dot(offset, edge) / dot(edge, edge), 0, 1));
    const distance = distanceBetween(point, onEdge);
    if (distance >= least) return;
    least = distance;
    nearest = onEdge;
  });
  return nearest;
}
