import { clamp } from "../math";
import { TERRAIN_HALF_WIDTH } from "../terrain/terrain";
import type { World } from "../world";
import { isNear, type Obstacle } from "./obstacles";

/** Metres. */
const TILE_SIZE = 4;
const TILES = (2 * TERRAIN_HALF_WIDTH) / TILE_SIZE;

/** An obstacle, and the first column and row of the tiles that it is listed in. */
interface Entry {
  obstacle: Obstacle;
  column: number;
  row: number;
}

/** For each tile that has any, the obstacles whose bounding squares overlap it. */
export type ObstacleGrid = Map<number, Entry[]>;

export function createObstacleGrid(obstacles: Obstacle[]): ObstacleGrid {
  const grid: ObstacleGrid = new Map();
  for (const obstacle of obstacles) {
    const [x, , z] = obstacle.frame.origin;
    const reach = obstacle.shape.reach * obstacle.scale;
    const entry = { obstacle, column: tileOf(x - reach), row: tileOf(z - reach) };
    for (let row = entry.row; row <= tileOf(z + reach); row++) {
      for (let column = entry.column; column <= tileOf(x + reach); column++) {
        const tile = row * TILES + column;
        if (!grid.has(tile)) grid.set(tile, []);
        grid.get(tile)!.push(entry);
      }
    }
  }
  return grid;
}

/** The scenery and the player's own models whose bounding circles come within `distance`. */
export function obstaclesAround(world: World, x: number, z: number, distance: number): Obstacle[] {
  const firstColumn = tileOf(x - distance);
  const firstRow = tileOf(z - distance);
  const found = [];
  for (let row = firstRow; row <= tileOf(z + distance); row++) {
    for (let column = firstColumn; column <= tileOf(x + distance); column++) {
      const entries = world.obstacleGrid.get(row * TILES + column);
      for (let index = 0; entries && index < entries.length; index++) {
        const entry = entries[index];
        // One that spans several of these tiles counts only in the first.
        if (column !== Math.max(firstColumn, entry.column)) continue;
        if (row !== Math.max(firstRow, entry.row)) continue;
        if (isNear(entry.obstacle, x, z, distance)) found.push(entry.obstacle);
      }
    }
  }
  for (const own of world.ownObstacles) {
    if (isNear(own, x, z, distance)) found.push(own);
  }
  return found;
}

function tileOf(coordinate: number): number {
  return clamp((coordinate + TERRAIN_HALF_WIDTH) / TILE_SIZE, 0, TILES - 1) | 0;
}
