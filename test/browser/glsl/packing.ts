// How variables are packed into rows of four components: GLSL ES 3.00, section 11.

/** The room that a variable takes. An array's elements lie under one another. */
export interface Block {
  columns: number;
  rows: number;
}

export function blockOf(type: string, count = 1): Block {
  const matrix = /^mat(\d)(?:x(\d))?$/.exec(type);
  if (matrix) {
    const side = Math.max(Number(matrix[1]), Number(matrix[2] ?? 0));
    return { columns: side === 2 ? 4 : side, rows: side * count };
  }
  const vector = /^[biu]?vec(\d)$/.exec(type);
  if (vector) return { columns: Number(vector[1]), rows: count };
  if (/^(float|u?int|bool|[iu]?sampler\w+)$/.test(type)) return { columns: 1, rows: count };
  throw new Error(`The size of a ${type} is not known.`);
}

/** The fewest rows that a driver must offer for these to be sure to fit. */
export function rowsNeeded(blocks: Block[]): number {
  const largestFirst = blocks.toSorted((a, b) => b.columns - a.columns || b.rows - a.rows);
  let rows = 0;
  while (!fits(largestFirst, rows)) rows++;
  return rows;
}

function fits(largestFirst: Block[], rows: number): boolean {
  // Each column fills from its ends, so what is free in it is one run of rows.
  const free = [rows, rows, rows, rows];
  let rowsUnderWide = rows;
  let pairRowsOnRight = 0;

  for (const block of largestFirst) {
    let first = 0;
    if (block.columns > 2) {
      rowsUnderWide -= block.rows;
    } else if (block.columns === 2 && free[0] < block.rows) {
      first = 2;
      pairRowsOnRight += block.rows;
    } else if (block.columns === 1) {
      first = free.indexOf(Math.min(...free.filter((room) => room >= block.rows)));
    }
    if (first < 0 || pairRowsOnRight > rowsUnderWide) return false;
    for (let column = first; column < first + block.columns; column++) free[column] -= block.rows;
  }
  return true;
}
