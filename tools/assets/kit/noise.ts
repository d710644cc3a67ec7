import { lerp, type Vec2, type Vec3 } from "./vector";

export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  range(low: number, high: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

export interface NoiseOptions {
  seed?: number;
  /** Layers, each of twice the frequency and half the strength of the one before. */
  octaves?: number;
}

/** Where a point lies among scattered sites; distances are in cell widths. */
export interface Cell {
  nearest: number;
  second: number;
  /** A number in 0..1 that is the same all over the nearest site's cell. */
  id: number;
}

/** A repeatable number in 0..1 for up to four integers. */
export function hash(x: number, y = 0, z = 0, seed = 0): number {
  let bits = Math.imul(x, 0x27d4eb2f) ^ 0x3c6ef372;
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) + Math.imul(y, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) + Math.imul(z, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b) + Math.imul(seed, 0x632be5ab);
  bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** A repeatable number in 0..1 for a position, to the millimetre. */
export function hashOfPoint(point: Vec3, seed = 0): number {
  const [x, y, z] = point.map((metres) => Math.round(1000 * metres));
  return hash(x, y, z, seed);
}

export function createRandom(seed: number): Random {
  let drawn = 0;
  const next = () => hash(drawn++, 0, 0, seed);
  return {
    next,
    range: (low, high) => lerp(low, high, next()),
    pick: (items) => items[Math.floor(next() * items.length)],
  };
}

/** What each octave adds to the seed and, in cells, to the position, so that no two line up. */
const OCTAVE_STEP = { seed: 101, shift: 0.37 };

const fade = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);
const wrap = (index: number, period: number): number => ((index % period) + period) % period;
const pair = (cells: number | Vec2): Vec2 => (typeof cells === "number" ? [cells, cells] : cells);

function sumOctaves(octaves: number, layer: (frequency: number, octave: number) => number): number {
  let sum = 0;
  let weights = 0;
  for (let octave = 0; octave < octaves; octave++) {
    const frequency = 2 ** octave;
    sum += layer(frequency, octave) / frequency;
    weights += 1 / frequency;
  }
  return sum / weights;
}

/** The value along the lattice edge that runs from (i, j, k) toward +X. */
function edgeValue(i: number, j: number, k: number, blend: number, seed: number): number {
  return lerp(hash(i, j, k, seed), hash(i + 1, j, k, seed), blend);
}

function valueNoise(x: number, y: number, z: number, seed: number): number {
  const i = Math.floor(x);
  const j = Math.floor(y);
  const k = Math.floor(z);
  const s = fade(x - i);
  const t = fade(y - j);
  const near = lerp(edgeValue(i, j, k, s, seed), edgeValue(i, j + 1, k, s, seed), t);
  const far = lerp(edgeValue(i, j, k + 1, s, seed), edgeValue(i, j + 1, k + 1, s, seed), t);
  return 2 * lerp(near, far, fade(z - k)) - 1;
}

/** Smooth noise in -1..1 through space, with features about `1 / frequency` metres across. */
export function noise(point: Vec3, frequency = 1, options: NoiseOptions = {}): number {
  const { seed = 0, octaves = 1 } = options;
  return sumOctaves(octaves, (multiple, octave) => {
    const by = frequency * multiple;
    const shift = OCTAVE_STEP.shift * octave;
    const [x, y, z] = point;
    return valueNoise(
      x * by + shift,
      y * by + shift,
      z * by + shift,
      seed + OCTAVE_STEP.seed * octave,
    );
  });
}

/** Turns a point off the axes, along which the lattice of `noise` would show. */
export function skewed([x, y, z]: Vec3): Vec3 {
  return [0.8 * x + 0.6 * y, 0.8 * z - 0.36 * x + 0.48 * y, 0.48 * x - 0.64 * y + 0.6 * z];
}

/** The height, `dx` and `dy` away from a lattice corner, of that corner's randomly turned slope. */
function slope(column: number, row: number, dx: number, dy: number, seed: number): number {
  const angle = 2 * Math.PI * hash(column, row, 0, seed);
  return Math.cos(angle) * dx + Math.sin(angle) * dy;
}

function gradientNoise(u: number, v: number, columns: number, rows: number, seed: number): number {
  const i = Math.floor(u * columns);
  const j = Math.floor(v * rows);
  const x = u * columns - i;
  const y = v * rows - j;
  const left = wrap(i, columns);
  const right = wrap(i + 1, columns);
  const top = wrap(j, rows);
  const bottom = wrap(j + 1, rows);
  const upper = lerp(slope(left, top, x, y, seed), slope(right, top, x - 1, y, seed), fade(x));
  const lowerLeft = slope(left, bottom, x, y - 1, seed);
  const lower = lerp(lowerLeft, slope(right, bottom, x - 1, y - 1, seed), fade(x));
  return Math.SQRT2 * lerp(upper, lower, fade(y));
}

/** Noise in -1..1 that tiles the unit square with a whole number of cells each way. */
export function tilingNoise(
  u: number,
  v: number,
  cells: number | Vec2,
  { seed = 0, octaves = 1 }: NoiseOptions = {},
): number {
  const [columns, rows] = pair(cells);
  return sumOctaves(octaves, (by, octave) =>
    gradientNoise(u, v, columns * by, rows * by, seed + OCTAVE_STEP.seed * octave),
  );
}

/** Cellular noise that tiles the unit square, with one site in each cell. */
export function tilingCells(u: number, v: number, cells: number | Vec2, seed = 0): Cell {
  const [columns, rows] = pair(cells);
  const [x, y] = [u * columns, v * rows];
  const found: Cell = { nearest: Infinity, second: Infinity, id: 0 };
  for (let row = Math.floor(y) - 1; row <= Math.floor(y) + 1; row++) {
    for (let column = Math.floor(x) - 1; column <= Math.floor(x) + 1; column++) {
      const [i, j] = [wrap(column, columns), wrap(row, rows)];
      const reach = Math.hypot(column + hash(i, j, 0, seed) - x, row + hash(i, j, 1, seed) - y);
      found.second = Math.min(found.second, Math.max(reach, found.nearest));
      if (reach < found.nearest) {
        found.nearest = reach;
        found.id = hash(i, j, 2, seed);
      }
    }
  }
  return found;
}
