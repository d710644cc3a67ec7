// A copy of the tick's movers, sorted by cell. The endless grid is wrapped on to a table of
// buckets in such a way that a row of cells along x is one unbroken run of slots.

import { Floats } from "../columns";
import { floor, Indices, LANES, lanes, Lanes, round, toIndices } from "../lanes/index";
import { Cells, FEWEST_BUCKETS, Fish, Nerves, PERCEPTION, RECORD_SIZE } from "../shared";
import { Roster, Transform, Velocity } from "../shared";

export const CELLS_PER_METRE = 1 / PERCEPTION;

/** LANES slots in a row. Each field of theirs is kept together, so that it loads as lanes. */
@unmanaged
export class Block {
  /** `firstSlot` is a multiple of LANES. */
  static at(firstSlot: i32): Block {
    return changetype<Block>(changetype<usize>(Cells.records) + 4 * RECORD_SIZE * firstSlot);
  }

  get x(): Floats {
    return this.field(0);
  }

  get y(): Floats {
    return this.field(1);
  }

  get z(): Floats {
    return this.field(2);
  }

  get velocityX(): Floats {
    return this.field(3);
  }

  get velocityY(): Floats {
    return this.field(4);
  }

  get velocityZ(): Floats {
    return this.field(5);
  }

  get alarm(): Floats {
    return this.field(6);
  }

  get species(): Floats {
    return this.field(7);
  }

  private field(index: i32): Floats {
    return changetype<Floats>(changetype<usize>(this) + 4 * LANES * index);
  }
}

/** A counting sort: count each bucket, add the counts up, and deal the fish out. */
export function sortIntoCells(): void {
  const count = Roster.moverCount;
  const size = max<i32>(FEWEST_BUCKETS, 1 << (32 - clz(count)));
  Cells.mask = size - 1;
  Cells.side = i32(Math.cbrt(size)) | 1;
  if (count > 0) findBuckets();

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
    Cells.entities[slot] = fish;
  }
  Cells.entities.pad(count);
  for (let slot = 0; slot < count; slot += LANES)
    fill(Block.at(slot), Cells.entities.indices(slot));
}

function findBuckets(): void {
  const side = lanes(Cells.side);
  const mask = Cells.mask;
  const size = lanes(mask + 1);
  const overSize = lanes(1.0 / (mask + 1));
  let group = 0;
  do {
    const first = Roster.groups[group];
    const row = cellOf(Transform.y.lanes(first)) + side * cellOf(Transform.z.lanes(first));
    // Wrapping the row first keeps the sum small enough for single precision.
    const wrapped = row - size * round(row * overSize);
    const bucket = cellOf(Transform.x.lanes(first)) + side * wrapped;
    Cells.buckets.setIndices(first, toIndices(bucket, mask));
  } while (++group < Roster.groupCount);
}

function cellOf(coordinate: Lanes): Lanes {
  return floor(coordinate * lanes(CELLS_PER_METRE));
}

function fill(block: Block, fish: Indices): void {
  block.x.setLanes(0, Transform.x.gather(fish));
  block.y.setLanes(0, Transform.y.gather(fish));
  block.z.setLanes(0, Transform.z.gather(fish));
  block.velocityX.setLanes(0, Velocity.x.gather(fish));
  block.velocityY.setLanes(0, Velocity.y.gather(fish));
  block.velocityZ.setLanes(0, Velocity.z.gather(fish));
  block.alarm.setLanes(0, Nerves.alarm.gather(fish));
  block.species.setLanes(0, Fish.species.gather(fish));
}
