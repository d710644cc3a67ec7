import type { Vec3 } from "../math";
import { lengthOf, normalised, subtract } from "../physics/vector";
import { floorAt, ISLAND, TERRAIN_CELL_SIZE, type Terrain } from "../terrain/terrain";
import type { Contact } from "./obstacles";
import { nearestOnTriangle } from "./triangle";

/** Metres either side over which a slope is measured, which rounds off the terrain's creases. */
const SLOPE_SPAN = 0.3;
/** Metres, more than any body's radius. Within it, the distance to the ground is exact. */
const EXACT_REACH = 0.9;

export function groundNormalAt(terrain: Terrain, x: number, z: number): Vec3 {
  const fallX = floorAt(terrain, x - SLOPE_SPAN, z) - floorAt(terrain, x + SLOPE_SPAN, z);
  const fallZ = floorAt(terrain, x, z - SLOPE_SPAN) - floorAt(terrain, x, z + SLOPE_SPAN);
  return normalised([fallX, 2 * SLOPE_SPAN, fallZ]);
}

export function contactWithGround(terrain: Terrain, point: Vec3): Contact {
  const [x, y, z] = point;
  const normal = groundNormalAt(terrain, x, z);
  const estimate = (y - floorAt(terrain, x, z)) * normal[1];
  if (estimate <= 0 || estimate > EXACT_REACH) return { distance: estimate, normal };

  let nearest: Contact = { distance: Infinity, normal };
  for (const triangle of trianglesAround(terrain, x, z)) {
    const away = subtract(point, nearestOnTriangle(triangle, point));
    const distance = lengthOf(away);
    if (distance < nearest.distance) nearest = { distance, normal: normalised(away) };
  }
  return nearest;
}

/** Those of every cell within EXACT_REACH, split as `floorAt` splits them. */
function trianglesAround(terrain: Terrain, x: number, z: number): Vec3[][] {
  const size = TERRAIN_CELL_SIZE;
  const firstEdge = (coordinate: number) => size * Math.floor((coordinate - EXACT_REACH) / size);
  const corner = (atX: number, atZ: number): Vec3 => [atX, floorAt(terrain, atX, atZ), atZ];
  const triangles = [];
  for (let lowZ = firstEdge(z); lowZ < z + EXACT_REACH; lowZ += size) {
    for (let lowX = firstEdge(x); lowX < x + EXACT_REACH; lowX += size) {
      const diagonal = [corner(lowX + size, lowZ), corner(lowX, lowZ + size)];
      triangles.push([corner(lowX, lowZ), ...diagonal]);
      triangles.push([corner(lowX + size, lowZ + size), ...diagonal]);
    }
  }
  return triangles;
}

/** Straight away from the island. Unlike downhill, this never ends in a pool. */
export function seawardAt(x: number, z: number): Vec3 {
  const yaw = Math.atan2(x - ISLAND.x, z - ISLAND.z);
  return [Math.sin(yaw), 0, Math.cos(yaw)];
}
