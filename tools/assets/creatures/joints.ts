import type { Material, ModelNode } from "../kit/glb";
import { merge, mirrorX, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { scale, subtract } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** A moving part. Its mesh and pivot are both in the whole model's space, at rest. */
export interface Joint {
  name: string;
  pivot: Vec3;
  mesh: Mesh;
  children?: Joint[];
}

function mirrored({ name, pivot: [x, y, z], mesh, children = [] }: Joint): Joint {
  return {
    name: name.replace("left", "right"),
    pivot: [-x, y, z],
    mesh: mirrorX(mesh),
    children: children.map(mirrored),
  };
}

/** A joint on the left, and its twin on the right. */
export const paired = (left: Joint): Joint[] => [left, mirrored(left)];

/** All the joints' meshes as one, at rest. */
export function restingMesh(joints: Joint[]): Mesh {
  return merge(joints.flatMap(({ mesh, children = [] }) => [mesh, restingMesh(children)]));
}

/**
 * The drawn levels. The joints hang under the nearest, each with its origin on its pivot. The
 * farthest has them built in, at rest, since each one that moves costs a draw call.
 */
export function jointedLevels(
  bodies: Mesh[],
  joints: Joint[],
  material: Material,
  bake: (mesh: Mesh) => Mesh,
): ModelNode[] {
  const nodeOf = ({ name, pivot, mesh, children = [] }: Joint, parent: Vec3): ModelNode => ({
    name,
    translation: subtract(pivot, parent),
    parts: [{ mesh: translate(bake(mesh), scale(pivot, -1)), material }],
    children: children.map((child) => nodeOf(child, pivot)),
  });
  const farthest = bodies.length - 1;
  return bodies.map((body, level) => ({
    name: `lod${level}`,
    parts: [{ mesh: bake(level < farthest ? body : merge([body, restingMesh(joints)])), material }],
    children: level === 0 ? joints.map((joint) => nodeOf(joint, [0, 0, 0])) : [],
  }));
}
