// Four lanes, in WebAssembly SIMD. `operators.ts` gives them + - * / < and >.

export const LANES = 4;

/** A single-precision number for each of several fish, waves or neighbours. */
export type Lanes = v128;
/** A yes or no for each lane: what a comparison gives. */
export type Mask = v128;
/** An index for each lane, such as an entity id. */
export type Indices = v128;

/** The same number in every lane. */
export function lanes(value: f64): Lanes {
  return f32x4.splat(f32(value));
}

export function min(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmin(a, b);
}

export function max(a: Lanes, b: Lanes): Lanes {
  return f32x4.pmax(a, b);
}

export function abs(value: Lanes): Lanes {
  return f32x4.abs(value);
}

export function sqrt(value: Lanes): Lanes {
  return f32x4.sqrt(value);
}

export function floor(value: Lanes): Lanes {
  return f32x4.floor(value);
}

export function round(value: Lanes): Lanes {
  return f32x4.nearest(value);
}

/** Of all the lanes. */
export function sum(value: Lanes): f64 {
  const pairs = f32x4.add(value, f32x4.shuffle(value, value, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Of all the lanes. */
export function greatest(value: Lanes): f64 {
  const pairs = max(value, f32x4.shuffle(value, value, 2, 3, 0, 1));
  return f32x4.extract_lane(max(pairs, f32x4.shuffle(pairs, pairs, 1, 0, 3, 2)), 0);
}

/** For work on one entity, whose id is the first of the lanes. */
export const FIRST_LANE: Mask = i32x4(-1, 0, 0, 0);

export function everyLaneIf(condition: bool): Mask {
  return i32x4.splat(-i32(condition));
}

export function equal(a: Lanes, b: Lanes): Mask {
  return f32x4.eq(a, b);
}

export function both(a: Mask, b: Mask): Mask {
  return v128.and(a, b);
}

export function either(a: Mask, b: Mask): Mask {
  return v128.or(a, b);
}

export function butNot(a: Mask, b: Mask): Mask {
  return v128.andnot(a, b);
}

export function choose(mask: Mask, ifSet: Lanes, otherwise: Lanes): Lanes {
  return v128.bitselect(ifSet, otherwise, mask);
}

/** The value where the mask is set, and 0 elsewhere, even if the value is NaN there. */
export function where(mask: Mask, value: Lanes): Lanes {
  return v128.and(mask, value);
}

/** One bit for each lane, the first lowest. */
export function bitsOf(mask: Mask): i32 {
  return i32x4.bitmask(mask);
}

/** For each set of bits, lanes of 1 where they are set and of 0 elsewhere. */
const WEIGHTS = memory.data(16 * 16, 16);
for (let entry = 0; entry < 16 * LANES; entry++) {
  store<f32>(WEIGHTS + 4 * entry, f32(((entry / LANES) >> (entry % LANES)) & 1));
}

export function weightsOf(bits: i32): Lanes {
  return v128.load(WEIGHTS + 16 * bits);
}

/** The same index in every lane, for work on one entity. */
export function only(index: i32): Indices {
  return i32x4.splat(index);
}

const LANE_NUMBERS = i32x4(0, 1, 2, 3);

export function countingFrom(first: i32): Indices {
  return i32x4.add(only(first), LANE_NUMBERS);
}

export function toLanes(indices: Indices): Lanes {
  return f32x4.convert_i32x4_s(indices);
}

/** A sum with this has its units in its lowest bit. That is far quicker than converting it. */
const UNIT_BIT_LOWEST = lanes(1.5 * 2.0 ** 23);

/**
 * The low bits of whole numbers, which wraps them on to a table whose size is a power of two.
 * It holds for numbers under 2^22 either way.
 */
export function toIndices(whole: Lanes, bitMask: i32): Indices {
  return v128.and(f32x4.add(whole, UNIT_BIT_LOWEST), only(bitMask));
}

// The rest is for `columns.ts`. T is the type of the numbers in memory.

export function loadLanes<T>(address: usize): Lanes {
  if (sizeof<T>() === 8) return narrowed(v128.load(address), v128.load(address, 16));
  if (isFloat<T>()) return v128.load(address);
  return f32x4.convert_i32x4_s(loadIndices<T>(address));
}

export function storeFloats(address: usize, value: Lanes): void {
  v128.store(address, value);
}

export function addToDoubles(address: usize, value: Lanes): void {
  const low = f64x2.promote_low_f32x4(value);
  const high = f64x2.promote_low_f32x4(f32x4.shuffle(value, value, 2, 3, 2, 3));
  v128.store(address, f64x2.add(v128.load(address), low));
  v128.store(address, f64x2.add(v128.load(address, 16), high), 16);
}

export function loadIndices<T>(address: usize): Indices {
  if (sizeof<T>() === 4) return v128.load(address);
  if (sizeof<T>() === 2) return v128.load16x4_u(address);
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(address)));
}

export function storeIndices(address: usize, indices: Indices): void {
  v128.store(address, indices);
}

/** For each of the 16 masks, the order of bytes that brings its set lanes to the front. */
const PACKINGS = memory.data(16 * 16, 16);
for (let bits = 0; bits < 16; bits++) {
  for (let lane = 0, place = 0; lane < LANES; lane++) {
    const bytesOfLane = 0x03020100 + lane * 0x04040404;
    if (bits & (1 << lane)) store<i32>(PACKINGS + 16 * bits + 4 * place++, bytesOfLane);
  }
}

/** The indices whose lanes are set, moved to the front. */
export function packed(indices: Indices, mask: Mask): Indices {
  return i8x16.swizzle(indices, v128.load(PACKINGS + 16 * bitsOf(mask)));
}

export function gatherLanes<T>(base: usize, indices: Indices): Lanes {
  const a = base + i32x4.extract_lane(indices, 0) * sizeof<T>();
  const b = base + i32x4.extract_lane(indices, 1) * sizeof<T>();
  const c = base + i32x4.extract_lane(indices, 2) * sizeof<T>();
  const d = base + i32x4.extract_lane(indices, 3) * sizeof<T>();
  if (sizeof<T>() === 8) {
    const low = v128.load64_lane(b, v128.load64_zero(a), 1);
    return narrowed(low, v128.load64_lane(d, v128.load64_zero(c), 1));
  }
  if (!isFloat<T>()) return f32x4.convert_i32x4_s(gatherIndices<T>(base, indices));
  const two = v128.load32_lane(b, v128.load32_zero(a), 1);
  return v128.load32_lane(d, v128.load32_lane(c, two, 2), 3);
}

/** The same from floats, and quicker where the indices are mostly all alike. */
export function lookUpFloats(base: usize, indices: Indices): Lanes {
  const first = i32x4.shuffle(indices, indices, 0, 0, 0, 0);
  if (v128.any_true(v128.xor(indices, first))) return gatherLanes<f32>(base, indices);
  return v128.load32_splat(base + 4 * i32x4.extract_lane(indices, 0));
}

function gatherIndices<T>(base: usize, indices: Indices): Indices {
  return i32x4(
    i32(load<T>(base + i32x4.extract_lane(indices, 0) * sizeof<T>())),
    i32(load<T>(base + i32x4.extract_lane(indices, 1) * sizeof<T>())),
    i32(load<T>(base + i32x4.extract_lane(indices, 2) * sizeof<T>())),
    i32(load<T>(base + i32x4.extract_lane(indices, 3) * sizeof<T>())),
  );
}

export function scatterFloats(base: usize, indices: Indices, value: Lanes): void {
  v128.store32_lane(base + 4 * i32x4.extract_lane(indices, 0), value, 0);
  v128.store32_lane(base + 4 * i32x4.extract_lane(indices, 1), value, 1);
  v128.store32_lane(base + 4 * i32x4.extract_lane(indices, 2), value, 2);
  v128.store32_lane(base + 4 * i32x4.extract_lane(indices, 3), value, 3);
}

export function scatterDoubles(base: usize, indices: Indices, value: Lanes): void {
  store<f64>(base + 8 * i32x4.extract_lane(indices, 0), f32x4.extract_lane(value, 0));
  store<f64>(base + 8 * i32x4.extract_lane(indices, 1), f32x4.extract_lane(value, 1));
  store<f64>(base + 8 * i32x4.extract_lane(indices, 2), f32x4.extract_lane(value, 2));
  store<f64>(base + 8 * i32x4.extract_lane(indices, 3), f32x4.extract_lane(value, 3));
}

/** Two pairs of doubles as four singles. */
function narrowed(low: v128, high: v128): Lanes {
  return f32x4.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 1, 4, 5);
}
