import { ToHalfFloat } from "@babylonjs/core/Misc/textureTools";
import { clamp } from "../../sim/math";
import {
  TERRAIN_CELL_SIZE,
  TERRAIN_CELLS,
  TERRAIN_HALF_WIDTH,
  type Terrain,
} from "../../sim/terrain/terrain";
import type { Texels } from "../gpu/textures";

const POINTS = TERRAIN_CELLS + 1;

/** Scale and offset that put the grid's points on the centres of the ground map's texels. */
export const GROUND_MAPPING = [
  1 / (POINTS * TERRAIN_CELL_SIZE),
  (TERRAIN_HALF_WIDTH / TERRAIN_CELL_SIZE + 0.5) / POINTS,
];

/** Height and normal at each point of the grid. */
export function groundMapOf({ heights }: Terrain): Texels {
  const heightAt = (column: number, row: number) =>
    heights[clamp(row, 0, TERRAIN_CELLS) * POINTS + clamp(column, 0, TERRAIN_CELLS)];
  const texels = new Uint16Array(POINTS * POINTS * 4);
  for (let row = 0, at = 0; row < POINTS; row++) {
    for (let column = 0; column < POINTS; column++, at += 4) {
      const x = heightAt(column - 1, row) - heightAt(column + 1, row);
      const z = heightAt(column, row - 1) - heightAt(column, row + 1);
      const length = Math.sqrt(x * x + (2 * TERRAIN_CELL_SIZE) ** 2 + z * z);
      texels[at] = ToHalfFloat(heightAt(column, row));
      texels[at + 1] = ToHalfFloat(x / length);
      texels[at + 2] = ToHalfFloat(z / length);
    }
  }
  return { values: texels, width: POINTS, height: POINTS };
}
