import { smoothMin } from "../kit/field";
import type { Field } from "../kit/field";
import type { Vec3 } from "../kit/vector";

/** Metres between the points of the lattice. */
const STEP = 0.2;
/** Metres by which the filling is held back, so that it shows only inside crevices. */
const RECESS = 0.12;
/** Makes the filling read as far away in open water, where the rock should give the distance. */
const STEEPNESS = 2;
/** Metres of water round the rock, which must be more than the ball is wide. */
const MARGIN = 2;

/** Points stored by x, then y, then z, from the ground up. */
interface Lattice {
  origin: Vec3;
  counts: Vec3;
}

function indexOf({ counts }: Lattice, i: number, j: number, k: number): number {
  return i + counts[0] * (j + counts[1] * k);
}

function stridesOf({ counts }: Lattice): Vec3 {
  return [1, counts[0], counts[0] * counts[1]];
}

function pointAt({ origin, counts }: Lattice, index: number): Vec3 {
  const row = Math.floor(index / counts[0]);
  return [
    origin[0] + STEP * (index % counts[0]),
    origin[1] + STEP * (row % counts[1]),
    origin[2] + STEP * Math.floor(row / counts[1]),
  ];
}

/** Metres from each point to the nearest marked one, up to `reach`. */
function distances(lattice: Lattice, marked: Uint8Array, reach: number): Float32Array {
  const span = Math.ceil(reach / STEP);
  let squares = Float32Array.from(marked, (isMarked) => (isMarked ? 0 : reach ** 2));
  // Squared distance separates, so it can be spread along one axis at a time.
  for (const stride of stridesOf(lattice)) {
    const before = squares;
    squares = before.map((own, index) => {
      let least = own;
      for (let offset = -span; offset <= span; offset++) {
        const square = before[index + offset * stride] + (offset * STEP) ** 2;
        if (square < least) least = square;
      }
      return least;
    });
  }
  return squares.map(Math.sqrt);
}

/** Smooths away the steps that the lattice leaves in a distance. */
function blurred(lattice: Lattice, values: Float32Array): Float32Array {
  return stridesOf(lattice).reduce(
    (before, stride) =>
      before.map(
        (own, index) =>
          ((before[index - stride] ?? own) + own + (before[index + stride] ?? own)) / 3,
      ),
    values,
  );
}

function interpolate(lattice: Lattice, values: Float32Array, point: Vec3): number {
  const [x, y, z] = point.map((value, axis) => (value - lattice.origin[axis]) / STEP);
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    const [a, b, c] = [i + (corner & 1), j + ((corner >> 1) & 1), k + (corner >> 2)];
    const weight = (1 - Math.abs(x - a)) * (1 - Math.abs(y - b)) * (1 - Math.abs(z - c));
    sum += weight * values[indexOf(lattice, a, b, c)];
  }
  return sum;
}

/**
 * Fills whatever a ball of `radius` metres cannot reach as it rolls over the rock and the ground,
 * so that no slot is left to trap a smaller one. `extent` is half the width, the height and half
 * the depth.
 */
export function withoutCrevices(rock: Field, extent: Vec3, radius: number): Field {
  const [halfWidth, height, halfDepth] = extent.map((size) => size + MARGIN);
  const count = (metres: number) => Math.ceil(metres / STEP);
  const lattice: Lattice = {
    origin: [-halfWidth, 0, -halfDepth],
    counts: [count(2 * halfWidth), count(height), count(2 * halfDepth)],
  };
  const solid = new Uint8Array(indexOf(lattice, 0, 0, lattice.counts[2])).map((_, index) => {
    const point = pointAt(lattice, index);
    const isWithin = point.every((value, axis) => Math.abs(value) < extent[axis]);
    return Number(point[1] === 0 || (isWithin && rock(point) < 0));
  });
  const clearances = distances(lattice, solid, radius + STEP);
  const centres = Uint8Array.from(clearances, (clearance) => Number(clearance >= radius));
  const toBall = blurred(lattice, distances(lattice, centres, radius + 3 * STEP));
  return (point) => {
    const aboveGround: Vec3 = [point[0], Math.max(point[1], 2 * STEP), point[2]];
    const filling = radius + RECESS - interpolate(lattice, toBall, aboveGround);
    return smoothMin(rock(point), STEEPNESS * filling, 0.12);
  };
}
