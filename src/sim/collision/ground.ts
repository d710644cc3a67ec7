import { clamp, type Vec3 } from "../math";
import { dot, lengthOf, normalised } from "../physics/vector";
import { floorAt, TERRAIN_CELL_SIZE, TERRAIN_CELLS, type Terrain } from "../terrain/terrain";
import type { Contact } from "./obstacles";
import { wayFromTriangle, type Triangle } from "./triangle";

/** Metres either side over which a slope is measured, which rounds off the terrain's creases. */
const SLOPE_SPAN = 0.3;
/** Metres, more than any body's radius. Within it, the distance to the ground is exact. */
const EXACT_REACH = 0.9;

/** Working space: the triangle in hand, and the way from it to the point. */
const triangle: Triangle = { corner: [0.5, 0.5, 0.5], first: [0.5, 0, 0], second: [0, 0, 0.5] };
const away: Vec3 = [0.5, 0.5, 0.5];

export function groundNormalAt(terrain: Terrain, x: number, z: number): Vec3 {
  const fallX = floorAt(terrain, x - SLOPE_SPAN, z) - floorAt(terrain, x + SLOPE_SPAN, z);
  const fallZ = floorAt(terrain, x, z - SLOPE_SPAN) - floorAt(terrain, x, z + SLOPE_SPAN);
  return normalised([fallX, 2 * SLOPE_SPAN, fallZ]);
}

export function contactWithGround(terrain: Terrain, point: Vec3): Contact {
  const x = point[0];
  const z = point[2];
  const normal = groundNormalAt(terrain, x, z);
  const estimate = (point[1] - floorAt(terrain, x, z)) * normal[1];
  if (estimate <= 0 || estimate > EXACT_REACH) return { distance: estimate, normal };

  const nearest: Vec3 = [Infinity, 0, 0];
  const lastColumn = cellOf(x + EXACT_REACH);
  const lastRow = cellOf(z + EXACT_REACH);
  for (let row = cellOf(z - EXACT_REACH); row <= lastRow; row++) {
    for (let column = cellOf(x - EXACT_REACH); column <= lastColumn; column++) {
      // Each cell is two triangles, split as `floorAt` splits it.
      takeTriangle(terrain, column, row, 1);
      keepIfNearer(point, nearest);
      takeTriangle(terrain, column + 1, row + 1, -1);
      keepIfNearer(point, nearest);
    }
  }
  return { distance: lengthOf(nearest), normal: normalised(nearest) };
}

/** Counted from the origin. */
function cellOf(coordinate: number): number {
  return Math.floor(coordinate / TERRAIN_CELL_SIZE) | 0;
}

/** The one with its right angle at this corner of the grid, and its edges toward +1 or -1. */
function takeTriangle(terrain: Terrain, column: number, row: number, toward: number): void {
  const { corner, first, second } = triangle;
  corner[0] = column * TERRAIN_CELL_SIZE;
  corner[1] = cornerHeight(terrain, column, row);
  corner[2] = row * TERRAIN_CELL_SIZE;
  first[0] = second[2] = toward * TERRAIN_CELL_SIZE;
  first[1] = cornerHeight(terrain, column + toward, row) - corner[1];
  second[1] = cornerHeight(terrain, column, row + toward) - corner[1];
}

function cornerHeight({ heights }: Terrain, column: number, row: number): number {
  const across = clamp(column + TERRAIN_CELLS / 2, 0, TERRAIN_CELLS);
  const along = clamp(row + TERRAIN_CELLS / 2, 0, TERRAIN_CELLS);
  return heights[along * (TERRAIN_CELLS + 1) + across];
}

function keepIfNearer(point: Vec3, nearest: Vec3): void {
  wayFromTriangle(triangle, point, away);
  if (dot(away, away) >= dot(nearest, nearest)) return;
  for (let axis = 0; axis < 3; axis++) nearest[axis] = away[axis];
}

/** Straight away from the island. Unlike downhill, this never ends in a pool. */
export function seawardAt({ island }: Terrain, x: number, z: number): Vec3 {
  const yaw = Math.atan2(x - island.x, z - island.z);
  return [Math.sin(yaw), 0, Math.cos(yaw)];
}
