import { levelSet, softened } from "../kit/field";
import type { Field } from "../kit/field";
import type { ModelNode } from "../kit/glb";
import {
  displace,
  keepTriangles,
  mapVertices,
  smoothNormals,
  tint,
  triangles,
  weld,
} from "../kit/mesh";
import type { Mesh, Vertex } from "../kit/mesh";
import { hash } from "../kit/noise";
import { isClosed, simplify, simplifyClosed } from "../kit/simplify";
import { add, clamp, mix } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";
import type { LevelOptions } from "../nature/levels";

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

/** The most triangles in each level of detail, in the collider and in the shadow volume. */
export interface Budgets {
  drawn: Vec3;
  collider: number;
  shadow: number;
}

export interface Finish extends Omit<LevelOptions, "budget"> {
  /** The linear tint of each vertex. */
  colorAt(vertex: Vertex): Vec3;
}

/** How many times coarser than the drawn surface a shadow volume starts. */
const SHADOW_COARSENESS = 2;
/** Metres above the cut-off base within which a vertex counts as part of it. */
const BASE_TOLERANCE = 0.03;
/** The most metres by which a vertex is moved off another. */
const PARTING = 0.01;
const FITTING_ROUNDS = 4;
/** The most that one round moves a collider's vertex, as a share of the spacing. */
const FITTING_STEP = 0.15;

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

/** For each vertex, how far outside the rock the middles of the edges and faces round it lie. */
function gapsRound(mesh: Mesh, field: Field): number[][] {
  const gaps = mesh.vertices.map(({ position }) => [field(position)]);
  for (const corners of triangles(mesh)) {
    const [a, b, c] = corners.map((index) => mesh.vertices[index].position);
    const middle = field(mix(mix(a, b, 1 / 2), c, 1 / 3));
    const edges = [mix(b, c, 0.5), mix(c, a, 0.5), mix(a, b, 0.5)].map(field);
    for (const [corner, index] of corners.entries()) {
      gaps[index].push(middle, ...edges.toSpliced(corner, 1));
    }
  }
  return gaps;
}

/** Nudges vertices inward, a few times over, by what `excess` makes of the gaps round each. */
function fitted(mesh: Mesh, field: Field, excess: (gaps: number[]) => number): Mesh {
  let result = smoothNormals(mesh);
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const gaps = gapsRound(result, field);
    const nudges = new Map(result.vertices.map((each, index) => [each, excess(gaps[index])]));
    result = displace(result, (each) => -(nudges.get(each) ?? 0));
  }
  return result;
}

/** Simplifying cuts across every bulge and hollow; this lets the faces straddle them instead. */
export async function colliderOf(landform: Landform, surface: Mesh, budget: number): Promise<Mesh> {
  const { field, footing, spacing } = landform;
  const most = FITTING_STEP * spacing;
  const midrange = (gaps: number[]) => (Math.min(...gaps) + Math.max(...gaps)) / 2;
  const shape = await drawnSurface(surface, footing, budget);
  return fitted(shape, field, (gaps) => clamp(midrange(gaps) / 2, -most, most));
}

/** A level set can touch itself at a point, which welding would turn into a pinch. */
function parted(mesh: Mesh): Mesh {
  return mapVertices(mesh, ({ position }, index) => ({
    position: add(position, [0, PARTING * hash(index), 0]),
  }));
}

/** A closed shadow volume just inside the rock. */
export async function shadowOf(landform: Landform, budget: number): Promise<Mesh> {
  const { field, spacing, shadowInset } = landform;
  const coarse = SHADOW_COARSENESS * spacing;
  const core = await closedSurface(
    { ...landform, field: softened(field, coarse / 3) },
    shadowInset,
    coarse,
  );
  const protrusion = (gaps: number[]) =>
    clamp(Math.max(...gaps) + shadowInset / 2, 0, shadowInset / 2);
  const shadow = fitted(parted(simplifyClosed(core, budget)), field, protrusion);
  if (!isClosed(weld(shadow))) {
    throw new Error("The shadow volume pinches where the rock is too thin.");
  }
  return shadow;
}

/** A whole model of plain rock: three levels of detail, a collider and a shadow volume. */
export async function landformModel(
  landform: Landform,
  budgets: Budgets,
  { colorAt, ...options }: Finish,
): Promise<ModelNode[]> {
  const surface = await surfaceOf(landform);
  const shapes = await Promise.all(
    budgets.drawn.map((budget) => drawnSurface(surface, landform.footing, budget)),
  );
  const meshes = shapes.map((shape) => tint(shape, colorAt));
  return [
    ...levels(meshes, { ...options, budget: budgets.drawn }),
    { name: "collider", shape: await colliderOf(landform, surface, budgets.collider) },
    { name: "shadow", shape: await shadowOf(landform, budgets.shadow) },
  ];
}
