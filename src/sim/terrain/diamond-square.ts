import { randomBetween, type Random } from "../random";

/**
 * A fractal height grid of (cells + 1)² points, row by row. `cells` is a power of two.
 * Points `span` cells apart are independent, within ±1; each halving scales the bumps by `roughness`.
 */
export function diamondSquare(
  random: Random,
  cells: number,
  span: number,
  roughness: number,
): Float32Array {
  const side = cells + 1;
  const grid = new Float32Array(side * side);
  for (let row = 0; row < side; row += span) {
    for (let column = 0; column < side; column += span) {
      grid[row * side + column] = randomBetween(random, -1, 1);
    }
  }

  let bump = 1;
  /** Sets a point from the four neighbours that (dx, dz) reaches in quarter turns. */
  function displace(column: number, row: number, dx: number, dz: number): void {
    let sum = 0;
    let count = 0;
    for (let turn = 0; turn < 4; turn++) {
      const x = column + dx;
      const z = row + dz;
      if (x >= 0 && x < side && z >= 0 && z < side) {
        sum += grid[z * side + x];
        count++;
      }
      const turned = -dz;
      dz = dx;
      dx = turned;
    }
    grid[row * side + column] = sum / count + randomBetween(random, -bump, bump);
  }

  for (let step = span; step > 1; step /= 2) {
    const half = step / 2;
    bump *= roughness;
    for (let row = half; row < side; row += step) {
      for (let column = half; column < side; column += step) displace(column, row, half, half);
    }
    for (let row = 0; row < side; row += half) {
      const first = row % step === 0 ? half : 0;
      for (let column = first; column < side; column += step) displace(column, row, half, 0);
    }
  }
  return grid;
}
