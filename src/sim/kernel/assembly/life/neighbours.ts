import { bitsOf, LANES, lanes, Lanes } from "../lanes/index";
import { squaredLength } from "../math";
import { Cells, Found, PERCEPTION } from "../shared";
import { Block, CELLS_PER_METRE } from "./cells";

const RANGE_SQUARED = lanes(PERCEPTION * PERCEPTION);
const ALL_LANES = (1 << LANES) - 1;
/** The nine rows of cells round a point, nearest first: 1 is toward its nearer face, -1 away. */
const ROWS = 9;
const ROW_Y: StaticArray<i32> = [0, 1, 0, 1, -1, 0, -1, 1, -1];
const ROW_Z: StaticArray<i32> = [0, 0, 1, 1, 0, -1, 1, -1, -1];

/**
 * Finds the fish within PERCEPTION of a point, including any at the point itself, and returns the
 * number of blocks of slots that it has written to `Found`. It tries the nearest rows first, and
 * stops after the block in which it has found `enough`.
 */
export function searchCells(x: f64, y: f64, z: f64, enough: i32): i32 {
  const runs = listRuns(x, y, z);
  if (runs === 0) return 0;
  const atX = lanes(x);
  const atY = lanes(y);
  const atZ = lanes(z);
  let blocks = 0;
  let wanted = enough;
  let run = 0;
  // V8 keeps what is unchanging out of a loop only if the loop's test comes last.
  do {
    const begin = Found.runBegins[run];
    const end = Found.runEnds[run];
    let first = begin & -LANES;
    let inRun = ALL_LANES << (begin - first);
    do {
      const beforeEnd = ALL_LANES >> max<i32>(0, first + LANES - end);
      const sensed = lanesInRange(Block.at(first), atX, atY, atZ) & inRun & beforeEnd;
      Found.firstSlots[blocks] = first;
      Found.sensed[blocks] = sensed;
      blocks += i32(sensed !== 0);
      wanted -= popcnt(sensed);
      inRun = ALL_LANES;
      first += LANES;
    } while (first < end && wanted > 0);
  } while (++run < runs && wanted > 0);
  return blocks;
}

/** Lists up to `most` of the same fish in `Found.entities`, and returns their number. */
export function findNeighbours(x: f64, y: f64, z: f64, most: i32): i32 {
  return listFound(searchCells(x, y, z, most), most);
}

/** The same for the last search, which found so many blocks. */
export function listFound(blocks: i32, most: i32): i32 {
  let count = 0;
  for (let block = 0; block < blocks; block++) {
    for (let left = Found.sensed[block]; left !== 0 && count < most; left &= left - 1) {
      Found.entities[count++] = Cells.entities[Found.firstSlots[block] + ctz(left)];
    }
  }
  return count;
}

/** Writes the runs of slots, none empty, that make up the 27 cells round a point. */
function listRuns(x: f64, y: f64, z: f64): i32 {
  const mask = Cells.mask;
  const side = Cells.side;
  const cellY = Math.floor(y * CELLS_PER_METRE);
  const cellZ = Math.floor(z * CELLS_PER_METRE);
  const west = i32(Math.floor(x * CELLS_PER_METRE) + side * (cellY + side * cellZ)) - 1;
  const towardY = select<i32>(-side, side, y * CELLS_PER_METRE - cellY < 0.5);
  const towardZ = side * select<i32>(-side, side, z * CELLS_PER_METRE - cellZ < 0.5);
  let runs = 0;
  let row = 0;
  do {
    let first = (west + towardY * ROW_Y[row] + towardZ * ROW_Z[row]) & mask;
    const beyond = ((first + 2) & mask) + 1;
    // A row that runs off the end of the table carries on from its beginning.
    if (beyond < first) {
      runs = addRun(runs, first, mask + 1);
      first = 0;
    }
    runs = addRun(runs, first, beyond);
  } while (++row < ROWS);
  return runs;
}

function addRun(runs: i32, firstBucket: i32, beyondBucket: i32): i32 {
  const begin = Cells.starts[firstBucket];
  const end = Cells.starts[beyondBucket];
  Found.runBegins[runs] = begin;
  Found.runEnds[runs] = end;
  return runs + i32(end > begin);
}

function lanesInRange(block: Block, x: Lanes, y: Lanes, z: Lanes): i32 {
  const squared = squaredLength(block.x.lanes(0) - x, block.y.lanes(0) - y, block.z.lanes(0) - z);
  return bitsOf(squared < RANGE_SQUARED);
}
