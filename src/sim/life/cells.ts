import type { Vec3 } from "../math";
import type { World } from "../world";

/** Metres within which fish sense each other, which is also the width of a cell. */
export const PERCEPTION = 0.6;
const CELLS_PER_METRE = 1 / PERCEPTION;
/** Cells added to every coordinate, so that dropping the fraction rounds down. */
const ORIGIN = 1 << 14;
const FEWEST_BUCKETS = 1 << 12;

/** Where each number lies in a fish's record. A record is half a cache line. */
export const X = 0;
export const Y = 1;
export const Z = 2;
export const VELOCITY_X = 3;
export const VELOCITY_Y = 4;
export const VELOCITY_Z = 5;
export const ALARM = 6;
export const SPECIES_INDEX = 7;
export const RECORD = 8;

/** The nine rows of cells round a point, nearest first: 1 is toward its nearer face, -1 away. */
const ROW_Y = Int8Array.of(0, 1, 0, 1, -1, 0, -1, 1, -1);
const ROW_Z = Int8Array.of(0, 0, 1, 1, 0, -1, 1, -1, -1);

/**
 * A copy of the tick's movers, sorted by cell. The endless grid is wrapped on to a table of
 * buckets in such a way that a row of cells along x is one unbroken run of records.
 */
export interface Cells {
  /** The number of buckets less one, and how many lie between one row and the next. */
  mask: number;
  side: number;
  /** The slot at which each bucket begins. */
  starts: Int32Array;
  /** By slot. */
  records: Float32Array;
  entities: Int32Array;
  /** The bucket of each mover, in the roster's order. */
  buckets: Int32Array;
}

export function createCells(capacity: number): Cells {
  return {
    mask: 0,
    side: 0,
    starts: new Int32Array(bucketsFor(capacity) + 1),
    records: new Float32Array(RECORD * capacity),
    entities: new Int32Array(capacity),
    buckets: new Int32Array(capacity),
  };
}

function bucketsFor(fish: number): number {
  return Math.max(FEWEST_BUCKETS, 1 << (32 - Math.clz32(fish)));
}

/** A counting sort: count each bucket, add the counts up, and deal the fish out. */
export function sortIntoCells(world: World): void {
  const { Transform, Velocity, Fish, Nerves } = world.components;
  const { movers, moverCount } = world.roster;
  const { starts, records, entities, buckets } = world.cells;
  const size = bucketsFor(moverCount);
  const mask = (world.cells.mask = size - 1);
  const side = (world.cells.side = Math.floor(Math.cbrt(size)) | 1);

  starts.fill(0, 0, size + 1);
  for (let index = 0; index < moverCount; index++) {
    const fish = movers[index];
    const x = (Transform.x[fish] * CELLS_PER_METRE + ORIGIN) | 0;
    const y = (Transform.y[fish] * CELLS_PER_METRE + ORIGIN) | 0;
    const z = (Transform.z[fish] * CELLS_PER_METRE + ORIGIN) | 0;
    buckets[index] = (x + side * (y + side * z)) & mask;
    starts[buckets[index]]++;
  }
  for (let bucket = 0, total = 0; bucket <= size; bucket++) {
    total += starts[bucket];
    starts[bucket] = total;
  }
  for (let index = 0; index < moverCount; index++) {
    const fish = movers[index];
    const slot = --starts[buckets[index]];
    const at = RECORD * slot;
    entities[slot] = fish;
    records[at + X] = Transform.x[fish];
    records[at + Y] = Transform.y[fish];
    records[at + Z] = Transform.z[fish];
    records[at + VELOCITY_X] = Velocity.x[fish];
    records[at + VELOCITY_Y] = Velocity.y[fish];
    records[at + VELOCITY_Z] = Velocity.z[fish];
    records[at + ALARM] = Nerves.alarm[fish];
    records[at + SPECIES_INDEX] = Fish.species[fish];
  }
}

/**
 * Writes the slots of the fish within PERCEPTION of a point, including any at the point itself,
 * and returns their number. It stops when `found` is full, having tried the nearest rows first.
 */
export function findNeighbours(cells: Cells, point: Vec3, found: Int32Array): number {
  const { mask, side, starts, records } = cells;
  const x = point[0];
  const y = point[1];
  const z = point[2];
  const cellX = (x * CELLS_PER_METRE + ORIGIN) | 0;
  const cellY = (y * CELLS_PER_METRE + ORIGIN) | 0;
  const cellZ = (z * CELLS_PER_METRE + ORIGIN) | 0;
  const towardY = y * CELLS_PER_METRE + ORIGIN - cellY < 0.5 ? -1 : 1;
  const towardZ = z * CELLS_PER_METRE + ORIGIN - cellZ < 0.5 ? -1 : 1;
  const most = found.length;
  let count = 0;

  for (let row = 0; row < ROW_Y.length && count < most; row++) {
    const middle =
      cellX + side * (cellY + towardY * ROW_Y[row] + side * (cellZ + towardZ * ROW_Z[row]));
    // A row that runs off the end of the table carries on from its beginning.
    const first = (middle - 1) & mask;
    const beyond = ((middle + 1) & mask) + 1;
    const total = starts[mask + 1];
    const end = starts[beyond] + (beyond > first ? 0 : total);
    for (let next = starts[first]; next < end && count < most; next++) {
      const slot = next < total ? next : next - total;
      const dx = records[RECORD * slot + X] - x;
      const dy = records[RECORD * slot + Y] - y;
      const dz = records[RECORD * slot + Z] - z;
      found[count] = slot;
      count += +(dx * dx + dy * dy + dz * dz < PERCEPTION * PERCEPTION);
    }
  }
  return count;
}
