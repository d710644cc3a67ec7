// `floorAt` and `bottomAt` give the very numbers that those of `terrain.ts` and `bottom.ts` do.

import { choose, floor, Indices, lanes, Lanes, max as greaterOf, toIndices } from "../lanes/index";
import { clamp, greater, lesser, ONE, ZERO } from "../math";
import { BOTTOM_CELL_SIZE, BOTTOM_CELLS, Seabed, TERRAIN_CELL_SIZE } from "../shared";
import { TERRAIN_CELLS, TERRAIN_HALF_WIDTH } from "../shared";

/** Metres from a point that its summit is sure to cover. */
export const SUMMIT_REACH = 2 * TERRAIN_CELL_SIZE;
/** Metres added to a peak, for the rounding of single precision. */
const PEAK_MARGIN = 0.001;
const CHART_CELLS_PER_TERRAIN_CELL = BOTTOM_CELLS / TERRAIN_CELLS;
const PER_TERRAIN_CELL = lanes(1.0 / TERRAIN_CELL_SIZE);
const MIDDLE_CELL = lanes(TERRAIN_CELLS / 2);
const LAST_CELL = lanes(TERRAIN_CELLS - 1);
const CELLS_IN_ROW = lanes(TERRAIN_CELLS);
const CORNERS_IN_ROW = lanes(TERRAIN_CELLS + 1);

/** The ground's y. */
export function floorAt(x: f64, z: f64): f64 {
  const u = placeInGrid(x, TERRAIN_CELL_SIZE, TERRAIN_CELLS);
  const v = placeInGrid(z, TERRAIN_CELL_SIZE, TERRAIN_CELLS);
  const column = min<i32>(i32(u), TERRAIN_CELLS - 1);
  const row = min<i32>(i32(v), TERRAIN_CELLS - 1);
  const across = u - column;
  const along = v - row;
  const heights = Seabed.heights;
  const near = row * (TERRAIN_CELLS + 1) + column;
  const far = near + TERRAIN_CELLS + 1;
  const diagonal = heights[near + 1] * across + heights[far] * along;
  const beyond = across + along - 1;
  const slope = select<f64>(
    -heights[near],
    heights[far + 1] - heights[near + 1] - heights[far],
    beyond <= 0,
  );
  return diagonal + beyond * slope;
}

/** A y that nothing at this point rises above: neither the ground nor anything on it. */
export function bottomAt(x: f64, z: f64): f64 {
  const column = i32(placeInGrid(x, BOTTOM_CELL_SIZE, BOTTOM_CELLS - 1));
  const row = i32(placeInGrid(z, BOTTOM_CELL_SIZE, BOTTOM_CELLS - 1));
  return greater(Seabed.openSeaFloor + Seabed.tops[row * BOTTOM_CELLS + column], floorAt(x, z));
}

/** `bottomAt` for several points at once, in single precision. */
export function bottomsAt(x: Lanes, z: Lanes): Lanes {
  const cell = chartCellOf(z) * lanes(BOTTOM_CELLS) + chartCellOf(x);
  const tops = Seabed.tops.gather(toIndices(cell, BOTTOM_CELLS * BOTTOM_CELLS - 1));
  return greaterOf(lanes(Seabed.openSeaFloor) + tops, floorsAt(x, z));
}

function floorsAt(x: Lanes, z: Lanes): Lanes {
  const column = terrainCellOf(x);
  const row = terrainCellOf(z);
  const across = clamp(x * PER_TERRAIN_CELL + MIDDLE_CELL - column, ZERO, ONE);
  const along = clamp(z * PER_TERRAIN_CELL + MIDDLE_CELL - row, ZERO, ONE);
  const near = row * CORNERS_IN_ROW + column;
  const far = near + CORNERS_IN_ROW;
  const east = heightsAt(near + ONE);
  const north = heightsAt(far);
  const beyond = across + along - ONE;
  const isBeyond = beyond > ZERO;
  const corner = heightsAt(choose(isBeyond, far + ONE, near));
  return east * across + north * along + beyond * choose(isBeyond, corner - east - north, -corner);
}

function heightsAt(corners: Lanes): Lanes {
  return Seabed.heights.gather(toIndices(corners, 2 * TERRAIN_CELLS * TERRAIN_CELLS - 1));
}

/** A y that nothing in each point's terrain cell rises above. */
export function peaksAt(x: Lanes, z: Lanes): Lanes {
  return Seabed.peaks.gather(terrainCellAt(x, z));
}

/** A y that nothing within SUMMIT_REACH of each point rises above. */
export function summitsAt(x: Lanes, z: Lanes): Lanes {
  return Seabed.summits.gather(terrainCellAt(x, z));
}

/** Fills in the peaks and summits, by which most fish can tell at a glance that they are clear. */
export function chartPeaks(): void {
  for (let row = 0; row < TERRAIN_CELLS; row++) {
    for (let column = 0; column < TERRAIN_CELLS; column++) {
      Seabed.peaks[row * TERRAIN_CELLS + column] = peakOf(column, row) + PEAK_MARGIN;
    }
  }
  for (let row = 0; row < TERRAIN_CELLS; row++) {
    for (let column = 0; column < TERRAIN_CELLS; column++) {
      Seabed.summits[row * TERRAIN_CELLS + column] = summitOf(column, row);
    }
  }
}

function peakOf(column: i32, row: i32): f64 {
  const heights = Seabed.heights;
  const near = row * (TERRAIN_CELLS + 1) + column;
  const far = near + TERRAIN_CELLS + 1;
  const nearEdge = greater(heights[near], heights[near + 1]);
  const ground = greater(nearEdge, greater(heights[far], heights[far + 1]));
  const corner = CHART_CELLS_PER_TERRAIN_CELL * (row * BOTTOM_CELLS + column);
  let top = 0.0;
  for (let north = 0; north < CHART_CELLS_PER_TERRAIN_CELL; north++) {
    for (let east = 0; east < CHART_CELLS_PER_TERRAIN_CELL; east++) {
      top = greater(top, Seabed.tops[corner + north * BOTTOM_CELLS + east]);
    }
  }
  return greater(ground, Seabed.openSeaFloor + top);
}

function summitOf(column: i32, row: i32): f64 {
  const reach = SUMMIT_REACH / TERRAIN_CELL_SIZE;
  const lastRow = min<i32>(row + reach, TERRAIN_CELLS - 1);
  const lastColumn = min<i32>(column + reach, TERRAIN_CELLS - 1);
  let summit = -Infinity;
  for (let north = max<i32>(row - reach, 0); north <= lastRow; north++) {
    for (let east = max<i32>(column - reach, 0); east <= lastColumn; east++) {
      summit = greater(summit, Seabed.peaks[north * TERRAIN_CELLS + east]);
    }
  }
  return summit;
}

/** In cells from the grid's edge, from 0 to `most`. */
function placeInGrid(coordinate: f64, cellSize: f64, most: f64): f64 {
  return lesser(greater((coordinate + TERRAIN_HALF_WIDTH) / cellSize, 0), most);
}

function terrainCellAt(x: Lanes, z: Lanes): Indices {
  const cell = terrainCellOf(z) * CELLS_IN_ROW + terrainCellOf(x);
  return toIndices(cell, TERRAIN_CELLS * TERRAIN_CELLS - 1);
}

function terrainCellOf(coordinate: Lanes): Lanes {
  return clamp(floor(coordinate * PER_TERRAIN_CELL) + MIDDLE_CELL, ZERO, LAST_CELL);
}

function chartCellOf(coordinate: Lanes): Lanes {
  const cell = floor(coordinate * lanes(1 / BOTTOM_CELL_SIZE)) + lanes(BOTTOM_CELLS / 2);
  return clamp(cell, ZERO, lanes(BOTTOM_CELLS - 1));
}
