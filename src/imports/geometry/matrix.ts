/** Sixteen numbers, column by column. */
export type Matrix = ArrayLike<number>;

export interface Transform {
  translation?: ArrayLike<number>;
  rotation?: ArrayLike<number>;
  scale?: ArrayLike<number>;
}

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function matrixOf({ translation, rotation, scale }: Transform): Matrix {
  const [x, y, z, w] = Array.from(rotation ?? [0, 0, 0, 1]);
  const axes = [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
  ];
  const scaled = axes.flatMap((axis, index) => axis.map((part) => part * (scale?.[index] ?? 1)));
  return [...scaled, ...Array.from(translation ?? [0, 0, 0]), 1];
}

/** Does `inner`, and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const product = new Float64Array(16);
  for (let at = 0; at < 16; at++) {
    const row = at % 4;
    for (let term = 0; term < 4; term++) {
      product[at] += outer[4 * term + row] * inner[at - row + term];
    }
  }
  return product;
}

/** Undefined for one that flattens space. */
export function inverseOf(m: Matrix): Matrix | undefined {
  const { cofactors, determinant } = cofactorsOf(m);
  const inverse = Float64Array.from(IDENTITY);
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      inverse[4 * column + row] = cofactors[3 * row + column] / determinant;
      inverse[12 + row] -= inverse[4 * column + row] * m[12 + column];
    }
  }
  return inverse.every(Number.isFinite) ? inverse : undefined;
}

/** Nine numbers that turn normals as a matrix turns surfaces, and whether it mirrors. */
export function normalMatrixOf(m: Matrix): { turn: number[]; mirrors: boolean } {
  const { cofactors, determinant } = cofactorsOf(m);
  const mirrors = determinant < 0;
  const length = (mirrors ? -1 : 1) * (Math.hypot(...cofactors) || 1);
  return { turn: cofactors.map((part) => part / length), mirrors };
}

/** Moves one of some vectors by a matrix with `rows` rows: three for a direction, and four for a point. */
export function transform(
  vectors: Float32Array | number[],
  at: number,
  matrix: Matrix,
  rows: number,
): void {
  const x = vectors[at];
  const y = vectors[at + 1];
  const z = vectors[at + 2];
  for (let row = 0; row < 3; row++) {
    const turned = matrix[row] * x + matrix[rows + row] * y + matrix[2 * rows + row] * z;
    vectors[at + row] = rows === 4 ? turned + matrix[12 + row] : turned;
  }
}

function cofactorsOf(m: Matrix) {
  const across = (a: number, b: number) => [
    m[a + 1] * m[b + 2] - m[a + 2] * m[b + 1],
    m[a + 2] * m[b] - m[a] * m[b + 2],
    m[a] * m[b + 1] - m[a + 1] * m[b],
  ];
  const cofactors = [...across(4, 8), ...across(8, 0), ...across(0, 4)];
  return {
    cofactors,
    determinant: m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2],
  };
}
