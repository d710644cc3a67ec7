import { floorAt, ISLAND, TERRAIN_HALF_WIDTH, type Terrain } from "../terrain/terrain";
import type { MapPoint } from "./layout";

/**
 * Metres along z, either way, from a point on the +Z side of the island to where the floor falls
 * through `y`. Things that belong on the drop-off find it by this, since each seed moves it.
 */
export function distanceToContour(terrain: Terrain, from: MapPoint, y: number): number {
  let z = from.z;
  while (z > ISLAND.z && floorAt(terrain, from.x, z) < y) z--;
  while (z < TERRAIN_HALF_WIDTH && floorAt(terrain, from.x, z) > y) z++;
  return z - from.z;
}
