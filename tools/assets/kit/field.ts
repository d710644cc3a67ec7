import { meshOf } from "./mesh";
import type { Mesh } from "./mesh";
import { along, clamp, distance, dot, length, lerp, subtract } from "./vector";
import type { Vec3 } from "./vector";

/** Roughly the metres from a point to a surface, negative inside it. */
export type Field = (point: Vec3) => number;

export function ellipsoid(centre: Vec3, radii: Vec3): Field {
  const shortest = Math.min(...radii);
  return (point) => {
    const [x, y, z] = subtract(point, centre);
    return (length([x / radii[0], y / radii[1], z / radii[2]]) - 1) * shortest;
  };
}

/** A rod with round ends, which tapers from one radius to the other. */
export function capsule(from: Vec3, to: Vec3, fromRadius: number, toRadius: number): Field {
  const axis = subtract(to, from);
  return (point) => {
    const share = clamp(dot(subtract(point, from), axis) / dot(axis, axis));
    return distance(point, along(from, axis, share)) - lerp(fromRadius, toRadius, share);
  };
}

/** The union of two distances, with a fillet about `width` metres wide where they meet. */
export function smoothMin(a: number, b: number, width: number): number {
  const overlap = clamp(1 - Math.abs(a - b) / width);
  return Math.min(a, b) - (overlap * overlap * width) / 4;
}

/** The intersection of two distances, with the edge rounded over about `width` metres. */
export const smoothMax = (a: number, b: number, width: number): number => -smoothMin(-a, -b, width);

export function blend(fields: Field[], width: number): Field {
  return (point) =>
    fields.reduce((nearest, field) => smoothMin(nearest, field(point), width), Infinity);
}

/** Averages a field over `radius` metres, which fills narrow clefts and tunnels. */
export function softened(field: Field, radius: number): Field {
  return ([x, y, z]) => {
    const alongX = field([x - radius, y, z]) + field([x + radius, y, z]);
    const alongY = field([x, y - radius, z]) + field([x, y + radius, z]);
    const alongZ = field([x, y, z - radius]) + field([x, y, z + radius]);
    return (alongX + alongY + alongZ + field([x, y, z])) / 7;
  };
}

/**
 * The closed surface where a field is zero, cut off at the box from `min` to `max`, with edges about
 * `spacing` metres long. Only the largest piece is kept, since noise leaves crumbs and voids.
 */
export async function levelSet(field: Field, min: Vec3, max: Vec3, spacing: number): Promise<Mesh> {
  const { default: loadManifold } = await import("manifold-3d");
  const library = await loadManifold();
  library.setup();
  const solid = library.Manifold.levelSet((point) => -field([...point]), { min, max }, spacing);
  const [largest] = solid.decompose().sort((a, b) => b.volume() - a.volume());
  const { vertProperties, triVerts, numVert, numProp } = largest.getMesh();
  const points = Array.from({ length: numVert }, (_, index): Vec3 => {
    const [x, y, z] = vertProperties.subarray(index * numProp);
    return [x, y, z];
  });
  return meshOf(points, [...triVerts]);
}
