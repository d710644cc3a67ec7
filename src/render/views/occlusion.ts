import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import type { Solid } from "../../sim/world";
import { LENS_DISTANCE } from "./optics";
import type { View } from "./view";

/** Cells across the picture and up it. */
export const COLUMNS = 128;
export const ROWS = 72;
/** How far a `shadow` mesh is drawn in, to lie within its stone: a share of the radius, and metres at most. */
const INSET = { share: 0.05, most: 0.4 };
/** Cells round a sphere that must be hidden too, since a cell is judged by its middle. */
const MARGIN = 0.5;
/** Room for the projected middle of a sphere. */
const CENTRE = new Float32Array(3);

/** A closed mesh made smaller all over. */
export function coreOf({ positions, indices }: Solid, radius: number): Solid {
  const normals: number[] = [];
  VertexData.ComputeNormals(positions, indices, normals);
  const inset = Math.min(INSET.share * radius, INSET.most);
  return { positions: positions.map((value, at) => value - inset * normals[at]), indices };
}

/**
 * A small depth buffer of the near rocks, drawn on the processor, which says what they hide.
 * It errs toward showing: a sphere counts as the box round it.
 */
export class Occlusion {
  readonly depths = new Float32Array(COLUMNS * ROWS);
  /** The column, row and depth of each vertex of the solid that is being added. */
  private projected = new Float32Array(0);
  private toClip: ArrayLike<number> = [];
  /** Cells that a metre spans at a depth of a metre, across and up. */
  private scale = { across: 0, up: 0 };
  private shift = [0, 0];
  private nearest = Infinity;

  /** Starts afresh for a view, which must not be a parallel one if anything is to be added. */
  clear({ drawnToClip, optics }: View): void {
    this.depths.fill(Infinity);
    this.nearest = Infinity;
    this.toClip = drawnToClip.m;
    this.scale = { across: COLUMNS / (2 * optics.halfWidth), up: ROWS / (2 * optics.halfHeight) };
    this.shift = optics.shift;
  }

  /** `solid` must lie wholly within what is drawn, and `toClip` takes it into the picture. */
  add({ positions, indices }: Solid, toClip: ArrayLike<number>): void {
    if (this.projected.length < positions.length)
      this.projected = new Float32Array(positions.length);
    for (let at = 0; at < positions.length; at += 3) {
      project(toClip, positions[at], positions[at + 1], positions[at + 2], this.projected, at);
    }
    for (let corner = 0; corner < indices.length; corner += 3) {
      this.addTriangle(3 * indices[corner], 3 * indices[corner + 1], 3 * indices[corner + 2]);
    }
  }

  hides(x: number, y: number, z: number, radius: number): boolean {
    return this.shareInSight(x, y, z, radius, 0) === 0;
  }

  /** How much of a sphere nothing is in front of. Once that is over `enough`, it may say 1. */
  shareInSight(x: number, y: number, z: number, radius: number, enough: number): number {
    if (this.nearest === Infinity) return 1;
    project(this.toClip, x, y, z, CENTRE, 0);
    const front = CENTRE[2] - radius;
    if (front < this.nearest) return 1;
    const { across, up } = this.scale;
    // Off the axis a sphere is stretched.
    const aside = (CENTRE[0] + ((this.shift[0] - 1) * COLUMNS) / 2) / across;
    const above = (CENTRE[1] + ((this.shift[1] - 1) * ROWS) / 2) / up;
    const halfWidth = (across * radius * Math.sqrt(1 + aside * aside)) / front + MARGIN;
    const halfHeight = (up * radius * Math.sqrt(1 + above * above)) / front + MARGIN;
    const left = Math.max(Math.floor(CENTRE[0] - halfWidth), 0);
    const right = Math.min(Math.ceil(CENTRE[0] + halfWidth), COLUMNS);
    const bottom = Math.max(Math.floor(CENTRE[1] - halfHeight), 0);
    const top = Math.min(Math.ceil(CENTRE[1] + halfHeight), ROWS);
    if (right <= left || top <= bottom) return 0;
    const cells = (right - left) * (top - bottom);
    let open = 0;
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        if (this.depths[row * COLUMNS + column] > front) open++;
      }
      if (open > enough * cells) return 1;
    }
    return open / cells;
  }

  private addTriangle(a: number, b: number, c: number): void {
    const { projected: at, depths } = this;
    const nearest = Math.min(at[a + 2], at[b + 2], at[c + 2]);
    const area = sideOf(at, a, b, at[c], at[c + 1]);
    if (nearest < LENS_DISTANCE || area <= 0) return;
    this.nearest = Math.min(this.nearest, nearest);
    const left = Math.max(Math.round(Math.min(at[a], at[b], at[c])), 0);
    const right = Math.min(Math.max(at[a], at[b], at[c]), COLUMNS);
    const bottom = Math.max(Math.round(Math.min(at[a + 1], at[b + 1], at[c + 1])), 0);
    const top = Math.min(Math.max(at[a + 1], at[b + 1], at[c + 1]), ROWS);
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        const towardA = sideOf(at, b, c, column + 0.5, row + 0.5);
        const towardB = sideOf(at, c, a, column + 0.5, row + 0.5);
        const towardC = area - towardA - towardB;
        if (Math.min(towardA, towardB, towardC) < 0) continue;
        const depth = area / (towardA / at[a + 2] + towardB / at[b + 2] + towardC / at[c + 2]);
        const cell = row * COLUMNS + column;
        if (depth < depths[cell]) depths[cell] = depth;
      }
    }
  }
}

/** Writes a point's column, row and depth. */
function project(
  toClip: ArrayLike<number>,
  x: number,
  y: number,
  z: number,
  into: Float32Array,
  at: number,
): void {
  const depth = x * toClip[3] + y * toClip[7] + z * toClip[11] + toClip[15];
  const across = (x * toClip[0] + y * toClip[4] + z * toClip[8] + toClip[12]) / depth;
  const up = (x * toClip[1] + y * toClip[5] + z * toClip[9] + toClip[13]) / depth;
  into[at] = ((across + 1) * COLUMNS) / 2;
  into[at + 1] = ((up + 1) * ROWS) / 2;
  into[at + 2] = depth;
}

/** Positive if a point is to the left of the edge from one projected vertex to another. */
function sideOf(at: Float32Array, from: number, to: number, x: number, y: number): number {
  return (at[to] - at[from]) * (y - at[from + 1]) - (at[to + 1] - at[from + 1]) * (x - at[from]);
}
