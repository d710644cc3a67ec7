import type { Vec3 } from "../../src/sim/math";
import { crosses, minus, type Triangle } from "./geometry";

/** Metres: the side of a cell, and how far from it a triangle may be and still be listed in it. */
const CELL = 1;
const REACH = 0.8;

const dot = (a: Vec3, b: Vec3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const keyOf = (x: number, y: number, z: number) => (x * 4096 + z) * 256 + y;

function distanceToEdge(point: Vec3, from: Vec3, to: Vec3): number {
  const edge = minus(to, from);
  const offset = minus(point, from);
  const along = Math.min(1, Math.max(0, dot(offset, edge) / dot(edge, edge) || 0));
  const away = minus(offset, [along * edge[0], along * edge[1], along * edge[2]]);
  return Math.sqrt(dot(away, away));
}

function distanceToTriangle(point: Vec3, [a, b, c]: Triangle): number {
  const normal = cross(minus(b, a), minus(c, a));
  const within = (from: Vec3, to: Vec3) =>
    dot(cross(minus(to, from), minus(point, from)), normal) > 0;
  if (within(a, b) && within(b, c) && within(c, a)) {
    return Math.abs(dot(minus(point, a), normal)) / Math.sqrt(dot(normal, normal));
  }
  return Math.min(
    distanceToEdge(point, a, b),
    distanceToEdge(point, b, c),
    distanceToEdge(point, c, a),
  );
}

/** Triangles sorted into a grid, for asking many questions that reach no farther than 0.8 m. */
export class Surfaces {
  private readonly cells = new Map<number, Triangle[]>();

  constructor(triangles: Triangle[]) {
    for (const triangle of triangles) {
      const [xs, ys, zs] = [0, 1, 2].map((axis) => {
        const values = triangle.map((corner) => corner[axis]);
        const first = Math.floor((Math.min(...values) - REACH) / CELL);
        return [first, Math.floor((Math.max(...values) + REACH) / CELL)];
      });
      for (let x = xs[0]; x <= xs[1]; x++) {
        for (let y = ys[0]; y <= ys[1]; y++) {
          for (let z = zs[0]; z <= zs[1]; z++) this.list(keyOf(x, y, z), triangle);
        }
      }
    }
  }

  private list(key: number, triangle: Triangle): void {
    const cell = this.cells.get(key);
    if (cell) cell.push(triangle);
    else this.cells.set(key, [triangle]);
  }

  private near([x, y, z]: Vec3): Triangle[] {
    const key = keyOf(Math.floor(x / CELL), Math.floor(y / CELL), Math.floor(z / CELL));
    return this.cells.get(key) ?? [];
  }

  crossedBy(from: Vec3, to: Vec3): boolean {
    return crosses(from, to, this.near(from));
  }

  /** Metres to the nearest surface, up to 0.8. */
  clearanceAt(point: Vec3): number {
    let least = REACH;
    for (const triangle of this.near(point)) {
      least = Math.min(least, distanceToTriangle(point, triangle));
    }
    return least;
  }
}
