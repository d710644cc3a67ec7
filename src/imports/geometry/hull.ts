import { GOLDEN_ANGLE, type Vec3 } from "../../sim/math";
import { addScaled, cross, dot, subtract } from "../../sim/physics/vector";
import type { Solid } from "../../sim/world";
import { vectorAt } from "./vertices";

const CORNERS = 64;
/** The hull is this much larger all round, so that it has a thickness and no two corners meet. */
const PADDING = 0.002;

type Face = [number, number, number];

/** A closed convex mesh through a model's farthest points in evenly spread directions. */
export function hullOf(positions: Float32Array): Solid {
  const points = Array.from({ length: CORNERS }, (_, corner) => {
    const direction = spiralDirection(corner);
    return addScaled(farthestAlong(positions, direction), direction, PADDING);
  });
  // It grows from the two sides of one triangle, by one point at a time.
  let faces: Face[] = [
    [0, 1, 2],
    [2, 1, 0],
  ];
  for (let corner = 3; corner < CORNERS; corner++) faces = wrap(faces, points, corner);
  return { positions: new Float32Array(points.flat()), indices: new Uint32Array(faces.flat()) };
}

/** Replaces the faces that a point can see by a cone from their outline to it. */
function wrap(faces: Face[], points: Vec3[], tip: number): Face[] {
  const seen = faces.filter((face) => {
    const [a, b, c] = face.map((corner) => points[corner]);
    return dot(cross(subtract(c, a), subtract(b, a)), subtract(points[tip], a)) > 0;
  });
  const edges = seen.flatMap((face) => face.map((from, at) => [from, face[(at + 1) % 3]]));
  const outline = edges.filter(([from, to]) => !edges.some(([a, b]) => a === to && b === from));
  const cone = outline.map(([from, to]): Face => [from, to, tip]);
  return [...faces.filter((face) => !seen.includes(face)), ...cone];
}

function spiralDirection(index: number): Vec3 {
  const y = 1 - (2 * index + 1) / CORNERS;
  const level = Math.sqrt(1 - y * y);
  return [level * Math.cos(index * GOLDEN_ANGLE), y, level * Math.sin(index * GOLDEN_ANGLE)];
}

function farthestAlong(positions: Float32Array, [x, y, z]: Vec3): Vec3 {
  let farthest = 0;
  let most = -Infinity;
  for (let at = 0; at < positions.length; at += 3) {
    const reach = positions[at] * x + positions[at + 1] * y + positions[at + 2] * z;
    if (reach <= most) continue;
    most = reach;
    farthest = at / 3;
  }
  return vectorAt(positions, farthest);
}
