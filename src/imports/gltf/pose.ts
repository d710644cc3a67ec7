import { keepUsed } from "../geometry/vertices";
import { WHITE, PLAIN_PAINT, type Surface } from "../model";
import type { Column } from "./accessors";
import type { GltfMaterial, Mapping } from "./materials";
import { normalMatrixOf, type Matrix } from "./matrix";
import type { Triangles } from "./primitives";

/** For what has vertex colours and no material, which clay would dull. */
const UNDER_VERTEX_COLOURS = { ...PLAIN_PAINT, colour: WHITE };

/** How one copy of a primitive stands in the scene. */
export interface Pose {
  matrix: Matrix;
  /** For a skinned mesh, from its own space to the scene's by each joint, in place of `matrix`. */
  joints?: Matrix[];
  /** Of each morph target. */
  weights: number[];
}

/** The vertices that a primitive uses, moved to where the scene has them. */
export function poseSurface(triangles: Triangles, material: GltfMaterial, pose: Pose): Surface {
  const { columns } = triangles;
  // Many primitives may share one long list of vertices, each using a few.
  const { indices, used } = keepUsed(triangles.indices);
  const positions = pick(columns.POSITION, used, 3);
  const normals = pick(columns.NORMAL, used, 3);
  triangles.shifts.forEach((shift, target) => {
    const weight = pose.weights[target] ?? 0;
    if (weight !== 0) pick(shift, used, 3).forEach((by, at) => (positions[at] += weight * by));
  });

  let placing = { matrix: pose.matrix, ...normalMatrixOf(pose.matrix) };
  used.forEach((source, vertex) => {
    if (pose.joints && columns.JOINTS_0) {
      const matrix = blendJoints(pose.joints, columns, source) ?? pose.matrix;
      placing = { matrix, ...normalMatrixOf(matrix) };
    }
    transform(positions, 3 * vertex, placing.matrix, 4);
    transform(normals, 3 * vertex, placing.turn, 3);
  });
  if (placing.mirrors) indices.reverse();

  const { paint, mapping } = material;
  const uvs = mapCoordinates(pick(columns[`TEXCOORD_${mapping.set}`], used, 2), mapping);
  const colours = columns.COLOR_0 && pick(columns.COLOR_0, used, 3);
  const shown = colours && paint === PLAIN_PAINT ? UNDER_VERTEX_COLOURS : paint;
  return { paint: shown, positions, normals, uvs, colours, indices };
}

/** The first `size` numbers of each of some vertices, or zeros where there are none. */
function pick(column: Column | undefined, vertices: number[], size: number): Float32Array {
  const picked = new Float32Array(size * vertices.length);
  if (!column) return picked;
  vertices.forEach((source, vertex) => {
    for (let part = 0; part < size; part++) {
      picked[size * vertex + part] = column.values[column.size * source + part] ?? 0;
    }
  });
  return picked;
}

/** Undefined for a vertex that hangs from no joint. */
function blendJoints(joints: Matrix[], columns: Triangles["columns"], vertex: number) {
  const blend = new Float64Array(16);
  for (let set = 0; columns[`JOINTS_${set}`]; set++) {
    for (let at = 4 * vertex; at < 4 * vertex + 4; at++) {
      const joint = joints[columns[`JOINTS_${set}`]!.values[at]];
      const weight = columns[`WEIGHTS_${set}`]?.values[at];
      if (!joint || !weight) continue;
      for (let part = 0; part < 16; part++) blend[part] += weight * joint[part];
    }
  }
  const totalWeight = blend[15];
  return totalWeight > 0 ? blend.map((part) => part / totalWeight) : undefined;
}

/** By a matrix with `rows` rows: three for a direction, and four for a point. */
function transform(vectors: Float32Array, at: number, matrix: Matrix, rows: number): void {
  const x = vectors[at];
  const y = vectors[at + 1];
  const z = vectors[at + 2];
  for (let row = 0; row < 3; row++) {
    const turned = matrix[row] * x + matrix[rows + row] * y + matrix[2 * rows + row] * z;
    vectors[at + row] = rows === 4 ? turned + matrix[12 + row] : turned;
  }
}

function mapCoordinates(uvs: Float32Array, { offset, rotation, scale }: Mapping): Float32Array {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  for (let at = 0; at < uvs.length; at += 2) {
    const u = uvs[at] * scale[0];
    const v = uvs[at + 1] * scale[1];
    uvs[at] = cos * u + sin * v + offset[0] || 0;
    uvs[at + 1] = cos * v - sin * u + offset[1] || 0;
  }
  return uvs;
}
