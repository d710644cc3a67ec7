// A copy of the tick's movers, sorted by cell. The endless grid is wrapped on to a table of
// buckets in such a way that a row of cells along x is one unbroken run of slots.

import { Floats } from "../columns";
import { floor, LANES, lanes, Lanes, toIndices } from "../lanes/index";
import { Cells, FEWEST_BUCKETS, Fish, Nerves, PERCEPTION, RECORD_SIZE } from "../shared";
import { Roster, Transform, Velocity } from "../shared";

export const CELLS_PER_METRE = 1 / PERCEPTION;

/** The fields of the sorted records, each indexed by `recordOf(slot)`. */
export const X = field(0);
export const Y = field(1);
export const Z = field(2);
export const VELOCITY_X = field(3);
export const VELOCITY_Y = field(4);
export const VELOCITY_Z = field(5);
export const ALARM = field(6);
export const SPECIES = field(7);

function field(index: i32): Floats {
  return changetype<Floats>(changetype<usize>(Cells.records) + 4 * LANES * index);
}

/** A block of LANES slots keeps each field together, so that it loads as one set of lanes. */
export function recordOf(slot: i32): i32 {
  return RECORD_SIZE * (slot & -LANES) + (slot & (LANES - 1));
}

/** A counting sort: count each bucket, add the counts up, and deal the fish out. */
export function sortIntoCells(): void {
  const count = Roster.moverCount;
  const size = max<i32>(FEWEST_BUCKETS, 1 << (32 - clz(count)));
  Cells.mask = size - 1;
  Cells.side = i32(Math.cbrt(size)) | 1;
  findBuckets();

  const starts = Cells.starts;
  starts.clear(size + 1);
  for (let index = 0; index < count; index++) starts[Cells.buckets[Roster.movers[index]]] += 1;
  for (let bucket = 0, total = 0; bucket <= size; bucket++) {
    total += starts[bucket];
    starts[bucket] = total;
  }
  for (let index = 0; index < count; index++) {
    const fish = Roster.movers[index];
    const bucket = Cells.buckets[fish];
    const slot = starts[bucket] - 1;
    starts[bucket] = slot;
    copyInto(slot, fish);
  }
}

function findBuckets(): void {
  const side = lanes(Cells.side);
  const mask = Cells.mask;
  for (let group = 0; group < Roster.groupCount; group++) {
    const first = Roster.groups[group];
    const row = cellOf(Transform.y.lanes(first)) + side * cellOf(Transform.z.lanes(first));
    Cells.buckets.setIndices(first, toIndices(cellOf(Transform.x.lanes(first)) + side * row, mask));
  }
}

function cellOf(coordinate: Lanes): Lanes {
  return floor(coordinate * lanes(CELLS_PER_METRE));
}

function copyInto(slot: i32, fish: i32): void {
  const record = recordOf(slot);
  Cells.entities[slot] = fish;
  X[record] = Transform.x[fish];
  Y[record] = Transform.y[fish];
  Z[record] = Transform.z[fish];
  VELOCITY_X[record] = Velocity.x[fish];
  VELOCITY_Y[record] = Velocity.y[fish];
  VELOCITY_Z[record] = Velocity.z[fish];
  ALARM[record] = Nerves.alarm[fish];
  SPECIES[record] = Fish.species[fish];
}
