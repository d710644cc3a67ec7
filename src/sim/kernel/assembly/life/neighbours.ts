import { bitsOf, both, butNot, countingFrom, isBelow, LANES, lanes, Lanes } from "../lanes/index";
import { where } from "../lanes/index";
import { ONE, squaredLength } from "../math";
import { Cells, Found, PERCEPTION } from "../shared";
import { CELLS_PER_METRE, recordOf, X, Y, Z } from "./cells";

const RANGE_SQUARED = lanes(PERCEPTION * PERCEPTION);
/** The nine rows of cells round a point, nearest first: 1 is toward its nearer face, -1 away. */
const ROW_Y: StaticArray<i32> = [0, 1, 0, 1, -1, 0, -1, 1, -1];
const ROW_Z: StaticArray<i32> = [0, 0, 1, 1, 0, -1, 1, -1, -1];

/**
 * Finds the fish within PERCEPTION of a point, including any at the point itself, and returns the
 * number of blocks of slots that it has written to `Found`. It tries the nearest rows first, and
 * stops after the block in which it has found `enough`.
 */
export function searchCells(x: f64, y: f64, z: f64, enough: i32): i32 {
  const mask = Cells.mask;
  const side = Cells.side;
  const cellX = Math.floor(x * CELLS_PER_METRE);
  const cellY = Math.floor(y * CELLS_PER_METRE);
  const cellZ = Math.floor(z * CELLS_PER_METRE);
  const own = i32(cellX + side * (cellY + side * cellZ));
  const towardY = select<i32>(-side, side, y * CELLS_PER_METRE - cellY < 0.5);
  const towardZ = side * select<i32>(-side, side, z * CELLS_PER_METRE - cellZ < 0.5);
  const atX = lanes(x);
  const atY = lanes(y);
  const atZ = lanes(z);
  let blocks = 0;
  let count = 0;

  for (let row = 0; row < ROW_Y.length; row++) {
    let bucket = (own + towardY * ROW_Y[row] + towardZ * ROW_Z[row] - 1) & mask;
    // A row that runs off the end of the table carries on from its beginning.
    for (let left = 3; left > 0; bucket = 0) {
      const width = min<i32>(left, mask + 1 - bucket);
      const begin = Cells.starts[bucket];
      const end = Cells.starts[bucket + width];
      left -= width;
      if (begin === end) continue;

      for (let first = begin & -LANES; first < end; first += LANES) {
        const slots = countingFrom(first);
        const inRow = butNot(isBelow(slots, end), isBelow(slots, begin));
        const sensed = both(inRow, rangeSquared(first, atX, atY, atZ) < RANGE_SQUARED);
        Found.firstSlots[blocks] = first;
        Found.sensed.setLanes(LANES * blocks, where(sensed, ONE));
        blocks += i32(bitsOf(sensed) !== 0);
        count += popcnt(bitsOf(sensed));
        if (count >= enough) return blocks;
      }
    }
  }
  return blocks;
}

/** Lists up to `most` of the same fish in `Found.entities`, and returns their number. */
export function findNeighbours(x: f64, y: f64, z: f64, most: i32): i32 {
  const blocks = searchCells(x, y, z, most);
  let count = 0;
  for (let block = 0; block < blocks; block++) {
    for (let lane = 0; lane < LANES && count < most; lane++) {
      if (Found.sensed[LANES * block + lane] === 0) continue;
      Found.entities[count++] = Cells.entities[Found.firstSlots[block] + lane];
    }
  }
  return count;
}

function rangeSquared(firstSlot: i32, x: Lanes, y: Lanes, z: Lanes): Lanes {
  const record = recordOf(firstSlot);
  return squaredLength(X.lanes(record) - x, Y.lanes(record) - y, Z.lanes(record) - z);
}
