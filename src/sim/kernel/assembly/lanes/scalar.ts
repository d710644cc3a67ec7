// One lane, for browsers with no SIMD. `simd.ts` has the same names, and says what each does.

export const LANES = 1;

export type Lanes = f32;
export type Mask = bool;
export type Indices = i32;

export function lanes(value: f64): Lanes {
  return f32(value);
}

export function min(a: Lanes, b: Lanes): Lanes {
  return b < a ? b : a;
}

export function max(a: Lanes, b: Lanes): Lanes {
  return a < b ? b : a;
}

export function abs(value: Lanes): Lanes {
  return Mathf.abs(value);
}

export function sqrt(value: Lanes): Lanes {
  return Mathf.sqrt(value);
}

export function floor(value: Lanes): Lanes {
  return Mathf.floor(value);
}

export function round(value: Lanes): Lanes {
  return nearest<f32>(value);
}

export function sum(value: Lanes): f64 {
  return value;
}

export function greatest(value: Lanes): f64 {
  return value;
}

export const FIRST_LANE: Mask = true;

export function everyLaneIf(condition: bool): Mask {
  return condition;
}

export function equal(a: Lanes, b: Lanes): Mask {
  return a === b;
}

export function both(a: Mask, b: Mask): Mask {
  return a && b;
}

export function either(a: Mask, b: Mask): Mask {
  return a || b;
}

export function butNot(a: Mask, b: Mask): Mask {
  return a && !b;
}

export function choose(mask: Mask, ifSet: Lanes, otherwise: Lanes): Lanes {
  return mask ? ifSet : otherwise;
}

export function where(mask: Mask, value: Lanes): Lanes {
  return mask ? value : 0;
}

export function bitsOf(mask: Mask): i32 {
  return i32(mask);
}

export function weightsOf(bits: i32): Lanes {
  return f32(bits);
}

export function only(index: i32): Indices {
  return index;
}

export function countingFrom(first: i32): Indices {
  return first;
}

export function toLanes(indices: Indices): Lanes {
  return f32(indices);
}

export function toIndices(whole: Lanes, bitMask: i32): Indices {
  return i32(whole) & bitMask;
}

export function loadLanes<T>(address: usize): Lanes {
  return f32(load<T>(address));
}

export function storeFloats(address: usize, value: Lanes): void {
  store<f32>(address, value);
}

export function addToDoubles(address: usize, value: Lanes): void {
  store<f64>(address, load<f64>(address) + value);
}

export function loadIndices<T>(address: usize): Indices {
  return i32(load<T>(address));
}

export function storeIndices(address: usize, indices: Indices): void {
  store<i32>(address, indices);
}

export function packed(indices: Indices, mask: Mask): Indices {
  return mask ? indices : 0;
}

export function gatherLanes<T>(base: usize, indices: Indices): Lanes {
  return f32(load<T>(base + indices * sizeof<T>()));
}

export function lookUpFloats(base: usize, indices: Indices): Lanes {
  return gatherLanes<f32>(base, indices);
}

export function scatterFloats(base: usize, indices: Indices, value: Lanes): void {
  store<f32>(base + 4 * indices, value);
}

export function scatterDoubles(base: usize, indices: Indices, value: Lanes): void {
  store<f64>(base + 8 * indices, value);
}
