/** Triangles that may change places, and after which SwiftShader forgets the vertices it has shaded. */
const WINDOW = 32;
const RUN = 128;

/**
 * The same triangles, with those that bring the most new vertices first in each short window.
 *
 * At an index that it has not yet shaded, SwiftShader shades that and the next three at once, new or
 * not. The usual order brings one new vertex at a time, and so wastes two thirds of that work. The
 * windows keep the locality that a graphics card's cache needs.
 */
export function newVerticesFirst(indices: ArrayLike<number>): Uint32Array {
  const ordered = new Uint32Array(indices.length);
  const lastRuns: number[] = [];
  let written = 0;

  for (let start = 0; start < indices.length; start += 3 * WINDOW) {
    const run = Math.floor(start / (3 * RUN));
    const isNew = (corner: number) => Number(lastRuns[indices[corner]] !== run);
    let waiting: number[] = [];
    for (let first = start; first < Math.min(start + 3 * WINDOW, indices.length); first += 3) {
      waiting.push(first);
    }
    for (let wanted = 3; wanted >= 0; wanted--) {
      waiting = waiting.filter((first) => {
        if (isNew(first) + isNew(first + 1) + isNew(first + 2) < wanted) return true;
        for (let corner = first; corner < first + 3; corner++) {
          ordered[written++] = indices[corner];
          lastRuns[indices[corner]] = run;
        }
        return false;
      });
    }
  }
  return ordered;
}
