import { hash } from "../../kit/noise";
import { createVoxels, interpolate } from "./voxels";
import type { Voxels } from "./voxels";

const CELLS = 8;
const SAMPLES_PER_CELL = 10;
const PERIOD = CELLS * SAMPLES_PER_CELL;
/** The mean squared distance to the nearest site, in cells. */
const MEAN = 0.29;

/** A repeating table of the squared distance to scattered sites: round bumps with sharp creases. */
function tabulate(): Voxels {
  const side = PERIOD + 1;
  const table = createVoxels([side, side, side], Infinity);
  const reach = Math.ceil(1.2 * SAMPLES_PER_CELL);
  for (let cell = 0; cell < (CELLS + 2) ** 3; cell++) {
    const place = [0, 1, 2].map(
      (axis) => (Math.floor(cell / (CELLS + 2) ** axis) % (CELLS + 2)) - 1,
    );
    const [i, j, k] = place.map((each) => (each + CELLS) % CELLS);
    const site = place.map((each, axis) => (each + hash(i, j, k, axis)) * SAMPLES_PER_CELL);
    const low = site.map((each) => Math.max(0, Math.round(each) - reach));
    const high = site.map((each) => Math.min(PERIOD, Math.round(each) + reach));
    for (let z = low[2]; z <= high[2]; z++) {
      for (let y = low[1]; y <= high[1]; y++) {
        for (let x = low[0]; x <= high[0]; x++) {
          const index = x + side * (y + side * z);
          const squared = (x - site[0]) ** 2 + (y - site[1]) ** 2 + (z - site[2]) ** 2;
          table.values[index] = Math.min(
            table.values[index],
            squared / SAMPLES_PER_CELL ** 2 - MEAN,
          );
        }
      }
    }
  }
  return table;
}

let table: Voxels | undefined;

/** About -0.3 on a billow and up to 0.7 in a crease. Coordinates are in billows. */
export function billow(x: number, y: number, z: number): number {
  table ??= tabulate();
  return interpolate(table, wrap(x), wrap(y), wrap(z));
}

function wrap(cells: number): number {
  return (cells - CELLS * Math.floor(cells / CELLS)) * SAMPLES_PER_CELL;
}
