/** Branching, living shapes: rods melted into one smooth surface. */
import { capsule, levelSet, smoothMin } from "./field";
import type { Field } from "./field";
import { keepTriangles, mapVertices, smoothNormals } from "./mesh";
import type { Mesh } from "./mesh";
import { simplify } from "./simplify";
import { along, distance, mix, normalize } from "./vector";
import type { Vec3 } from "./vector";

/** A tapering rod with round ends. */
export interface Rod {
  from: Vec3;
  to: Vec3;
  radii: [from: number, to: number];
}

export interface SculptOptions {
  /** Metres: the width of the fillets between rods, and the length of an edge before simplifying. */
  fillet: number;
  spacing: number;
  /** Nothing is kept below this y. */
  floor: number;
  triangles: number;
}

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** The share of a normal that comes from the triangles round it, which calms a coarse mesh. */
const MESH_NORMAL = 0.35;

/** Only exact within `reach` of the surface, so that most rods can be passed over. */
function fused(rods: Rod[], fillet: number, reach: number): Field {
  const parts = rods.map(({ from, to, radii }) => ({
    field: capsule(from, to, ...radii),
    middle: mix(from, to, 0.5),
    bound: (distance(from, to) / 2 + Math.max(...radii) + fillet + reach) ** 2,
  }));
  return (point) => {
    let gap = fillet + reach;
    for (const { field, middle, bound } of parts) {
      const squared =
        (point[0] - middle[0]) ** 2 + (point[1] - middle[1]) ** 2 + (point[2] - middle[2]) ** 2;
      if (squared < bound) gap = smoothMin(gap, field(point), fillet);
    }
    return gap;
  };
}

function gradientOf(field: Field, point: Vec3, step: number): Vec3 {
  const [x, y, z] = AXES.map(
    (axis) => field(along(point, axis, step)) - field(along(point, axis, -step)),
  );
  return normalize([x, y, z]);
}

/** One surface round all the rods. It is shaded as the true shape, however few its triangles. */
export async function sculpt(rods: Rod[], options: SculptOptions): Promise<Mesh> {
  const { fillet, spacing, floor, triangles } = options;
  const field = fused(rods, fillet, fillet + 2 * spacing);
  const reachAlong = (axis: number) =>
    2 * fillet +
    Math.max(
      ...rods.flatMap(({ from, to, radii }) =>
        [from, to].map((end, index) => Math.abs(end[axis]) + radii[index]),
      ),
    );
  const [x, y, z] = [0, 1, 2].map(reachAlong);
  const closed = await levelSet(field, [-x, floor - 2 * spacing, -z], [x, y, z], spacing);
  const open = keepTriangles(closed, (corners) =>
    corners.some((index) => closed.vertices[index].position[1] > floor),
  );
  return mapVertices(smoothNormals(await simplify(open, triangles)), ({ position, normal }) => ({
    normal: normalize(mix(gradientOf(field, position, spacing), normal, MESH_NORMAL)),
  }));
}
