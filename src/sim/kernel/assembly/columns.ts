// The typed arrays of `layout.ts`, as the kernel sees them. Each is only an address, and no index
// is checked. `column[index]` is one number, widened as JavaScript would widen it.

import { addToDoubles, bitsOf, choose, gatherLanes, Indices } from "./lanes/index";
import { LANES, Lanes, loadIndices, loadLanes, lookUpFloats, Mask, packed } from "./lanes/index";
import { scatterDoubles, scatterFloats, storeFloats, storeIndices } from "./lanes/index";

@unmanaged
class Column<T> {
  protected addressOf(index: i32): usize {
    return changetype<usize>(this) + index * sizeof<T>();
  }

  /** The numbers from `first` on. */
  lanes(first: i32): Lanes {
    return loadLanes<T>(this.addressOf(first));
  }

  /** The number at each of these indices. */
  gather(indices: Indices): Lanes {
    return gatherLanes<T>(this.addressOf(0), indices);
  }
}

@unmanaged
export class Doubles extends Column<f64> {
  [key: number]: f64;

  @operator("[]")
  get(index: i32): f64 {
    return load<f64>(this.addressOf(index));
  }

  @operator("[]=")
  set(index: i32, value: f64): void {
    store<f64>(this.addressOf(index), value);
  }

  /** The sum is in double precision, so adding 0 changes nothing. */
  addLanes(first: i32, value: Lanes): void {
    addToDoubles(this.addressOf(first), value);
  }

  scatter(indices: Indices, value: Lanes): void {
    scatterDoubles(this.addressOf(0), indices, value);
  }
}

@unmanaged
export class Floats extends Column<f32> {
  [key: number]: f64;

  @operator("[]")
  get(index: i32): f64 {
    return load<f32>(this.addressOf(index));
  }

  @operator("[]=")
  set(index: i32, value: f64): void {
    store<f32>(this.addressOf(index), f32(value));
  }

  /** A `gather` from a table of species or schools, which neighbouring ids mostly share. */
  lookUp(indices: Indices): Lanes {
    return lookUpFloats(this.addressOf(0), indices);
  }

  setLanes(first: i32, value: Lanes): void {
    storeFloats(this.addressOf(first), value);
  }

  setWhere(mask: Mask, first: i32, value: Lanes): void {
    this.setLanes(first, choose(mask, value, this.lanes(first)));
  }

  scatter(indices: Indices, value: Lanes): void {
    scatterFloats(this.addressOf(0), indices, value);
  }
}

@unmanaged
export class Integers<T extends number> extends Column<T> {
  [key: number]: i32;

  @operator("[]")
  get(index: i32): i32 {
    return i32(load<T>(this.addressOf(index)));
  }

  @operator("[]=")
  set(index: i32, value: i32): void {
    store<T>(this.addressOf(index), value as T);
  }

  /** The numbers from `first` on, as indices into other columns. */
  indices(first: i32): Indices {
    return loadIndices<T>(this.addressOf(first));
  }

  clear(count: i32): void {
    memory.fill(this.addressOf(0), 0, count * sizeof<T>());
  }
}

@unmanaged
export class Ints extends Integers<i32> {
  setIndices(first: i32, indices: Indices): void {
    storeIndices(this.addressOf(first), indices);
  }

  /** Adds the indices whose lanes are set to a list of `count`, and returns its new count. */
  append(count: i32, indices: Indices, mask: Mask): i32 {
    this.setIndices(count, packed(indices, mask));
    return count + popcnt(bitsOf(mask));
  }

  /** Repeats the last of a list, so that a loop over whole lanes only does that one again. */
  pad(count: i32): void {
    if (count === 0) return;
    for (let lane = 1; lane < LANES; lane++) this[count - 1 + lane] = this[count - 1];
  }
}

export function copyDoubles(to: Doubles, from: Doubles, first: i32, count: i32): void {
  const skipped = 8 * first;
  memory.copy(changetype<usize>(to) + skipped, changetype<usize>(from) + skipped, 8 * count);
}
