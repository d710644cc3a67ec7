import { levelSet } from "../kit/field";
import type { Field } from "../kit/field";
import { displace, keepTriangles, smoothNormals } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { simplify, simplifyClosed } from "../kit/simplify";
import { clamp } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** A large rock that stands on the ground at y = 0. Lengths are in metres. */
export interface Landform {
  field: Field;
  /** Holds it: half its width, its height and half its depth. */
  extent: Vec3;
  /** How far it continues below the ground. */
  footing: number;
  /** The length of an edge before simplification. */
  spacing: number;
  /** How far inside the rock its shadow volume lies. */
  shadowInset: number;
}

/** How many times coarser than the drawn surface a shadow volume starts. */
const SHADOW_COARSENESS = 2.4;
/** Metres above the cut-off base within which a vertex counts as part of it. */
const BASE_TOLERANCE = 0.03;

function closedSurface(
  { field, extent, footing }: Landform,
  inset: number,
  spacing: number,
): Promise<Mesh> {
  const seated: Field = (point) => Math.max(field(point) + inset, -footing - point[1]);
  return levelSet(seated, [-extent[0], -footing - 2 * spacing, -extent[2]], extent, spacing);
}

/** The closed surface in full detail. */
export function surfaceOf(landform: Landform): Promise<Mesh> {
  return closedSurface(landform, 0, landform.spacing);
}

/** A level of detail, without the base that nobody sees. */
export async function drawnSurface(surface: Mesh, footing: number, budget: number): Promise<Mesh> {
  const isAboveBase = (index: number) =>
    surface.vertices[index].position[1] > BASE_TOLERANCE - footing;
  const open = keepTriangles(surface, (corners) => corners.some(isAboveBase));
  return smoothNormals(await simplify(open, budget));
}

/** A closed shadow volume whose corners all lie inside the rock. */
export async function shadowOf(landform: Landform, budget: number): Promise<Mesh> {
  const { field, spacing, shadowInset } = landform;
  const core = await closedSurface(landform, shadowInset, SHADOW_COARSENESS * spacing);
  const outline = smoothNormals(simplifyClosed(core, budget));
  return displace(
    outline,
    ({ position }) => -clamp(field(position) + 1.5 * shadowInset, 0, shadowInset),
  );
}
