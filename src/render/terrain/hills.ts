import { floorAt, TERRAIN_HALF_WIDTH, type Terrain } from "../../sim/terrain/terrain";
import type { Solid } from "../../sim/world";
import { gridIndices } from "../instancing/shapes";

/** Metres along the side of a cell. */
const CELL = 8;
/** Metres above the highest tide. */
const LOWEST = 3;

/** A coarse copy of the dry land that lies inside it, for hiding what is behind. */
export function hillsOf(terrain: Terrain): Solid {
  const cells = (2 * TERRAIN_HALF_WIDTH) / CELL;
  const points: number[][] = [];
  for (let z = -TERRAIN_HALF_WIDTH; z <= TERRAIN_HALF_WIDTH; z += CELL) {
    for (let x = -TERRAIN_HALF_WIDTH; x <= TERRAIN_HALF_WIDTH; x += CELL) {
      const round = [-CELL / 2, CELL / 2].flatMap((by) => [
        floorAt(terrain, x + by, z),
        floorAt(terrain, x, z + by),
      ]);
      points.push([x, Math.min(...round), z]);
    }
  }
  const all = gridIndices(cells);
  const corners = all.filter((_, corner) => {
    const first = corner - (corner % 3);
    return all.slice(first, first + 3).some((point) => points[point][1] > LOWEST);
  });
  const kept = new Map([...new Set(corners)].map((point, index) => [point, index]));
  return {
    positions: Float32Array.from([...kept.keys()].flatMap((point) => points[point])),
    indices: Uint32Array.from(corners, (point) => kept.get(point)!),
  };
}
