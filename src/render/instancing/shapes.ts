import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import { newVerticesFirst } from "./triangle-order";

export function shapeOf(positions: ArrayLike<number>, indices: ArrayLike<number>): VertexData {
  const shape = new VertexData();
  shape.positions = Float32Array.from(positions);
  shape.indices = Uint32Array.from(indices);
  return shape;
}

/** From -1 to 1 in x and y. */
export function square(): VertexData {
  return shapeOf([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], [0, 1, 2, 0, 2, 3]);
}

/** Covers the picture when taken as clip coordinates. */
export function screenTriangle(depth = 1): VertexData {
  return shapeOf([-1, -1, depth, 3, -1, depth, -1, 3, depth], [0, 1, 2]);
}

/** Covers the picture at the far plane when taken as clip coordinates. */
export function screenGrid(cells: number): VertexData {
  const positions: number[] = [];
  for (let y = 0; y <= cells; y++) {
    for (let x = 0; x <= cells; x++) positions.push((2 * x) / cells - 1, (2 * y) / cells - 1, 1);
  }
  return shapeOf(positions, gridIndices(cells));
}

/** Triangles over (cells + 1)² points, row by row, facing up and split as the terrain's cells are. */
export function gridIndices(cells: number): Uint32Array {
  const indices: number[] = [];
  for (let row = 0; row < cells; row++) {
    for (let column = 0; column < cells; column++) {
      const near = row * (cells + 1) + column;
      const far = near + cells + 1;
      indices.push(near, near + 1, far, near + 1, far + 1, far);
    }
  }
  return newVerticesFirst(indices);
}

/** Points at whole numbers from 0 to `cells` in x and z. */
export function grid(cells: number): VertexData {
  const positions: number[] = [];
  for (let z = 0; z <= cells; z++) {
    for (let x = 0; x <= cells; x++) positions.push(x, 0, z);
  }
  return shapeOf(positions, gridIndices(cells));
}
