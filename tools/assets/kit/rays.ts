import { triangles } from "./mesh";
import type { Mesh } from "./mesh";
import { cross, subtract } from "./vector";
import type { Vec3 } from "./vector";

/** Whether anything lies along a ray within `reach` metres. Both sides of a face block. */
export type RayTest = (origin: Vec3, direction: Vec3, reach?: number) => boolean;

type Face = [Vec3, Vec3, Vec3];

interface Triangle {
  corner: Vec3;
  edge1: Vec3;
  edge2: Vec3;
  normal: Vec3;
}

/** A node of a bounding volume hierarchy: a box round either two smaller boxes or a few faces. */
interface Box {
  low: Vec3;
  high: Vec3;
  children: Box[];
  faces: Triangle[];
}

const FACES_PER_LEAF = 4;

function enclose(faces: Face[]): Box {
  const low: Vec3 = [Infinity, Infinity, Infinity];
  const high: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (const [a, b, c] of faces) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], a[axis], b[axis], c[axis]);
      high[axis] = Math.max(high[axis], a[axis], b[axis], c[axis]);
    }
  }
  if (faces.length <= FACES_PER_LEAF) {
    const leaves = faces.map(([corner, b, c]) => ({
      corner,
      edge1: subtract(b, corner),
      edge2: subtract(c, corner),
      normal: cross(subtract(b, corner), subtract(c, corner)),
    }));
    return { low, high, children: [], faces: leaves };
  }
  const extent = subtract(high, low);
  const longest = extent.indexOf(Math.max(...extent));
  const middle = ([a, b, c]: Face) => a[longest] + b[longest] + c[longest];
  faces.sort((first, second) => middle(first) - middle(second));
  const half = faces.length >> 1;
  const children = [enclose(faces.slice(0, half)), enclose(faces.slice(half))];
  return { low, high, children, faces: [] };
}

function entersBox(box: Box, origin: Vec3, direction: Vec3, reach: number): boolean {
  let enter = 0;
  let leave = reach;
  for (let axis = 0; axis < 3; axis++) {
    const toLow = (box.low[axis] - origin[axis]) / direction[axis];
    const toHigh = (box.high[axis] - origin[axis]) / direction[axis];
    const near = toLow < toHigh ? toLow : toHigh;
    const far = toLow < toHigh ? toHigh : toLow;
    if (near > enter) enter = near;
    if (far < leave) leave = far;
  }
  return enter <= leave;
}

/** Solves origin + t direction = corner + u edge1 + v edge2 by Cramer's rule. */
function hitsFace(face: Triangle, origin: Vec3, direction: Vec3, reach: number): boolean {
  const { corner, edge1, edge2, normal } = face;
  const x = corner[0] - origin[0];
  const y = corner[1] - origin[1];
  const z = corner[2] - origin[2];
  const facing = direction[0] * normal[0] + direction[1] * normal[1] + direction[2] * normal[2];
  const t = (x * normal[0] + y * normal[1] + z * normal[2]) / facing;
  if (!(t > 0 && t < reach)) return false;
  const acrossX = y * direction[2] - z * direction[1];
  const acrossY = z * direction[0] - x * direction[2];
  const acrossZ = x * direction[1] - y * direction[0];
  const u = (acrossX * edge2[0] + acrossY * edge2[1] + acrossZ * edge2[2]) / facing;
  const v = -(acrossX * edge1[0] + acrossY * edge1[1] + acrossZ * edge1[2]) / facing;
  return u >= 0 && v >= 0 && u + v <= 1;
}

function hits(box: Box, origin: Vec3, direction: Vec3, reach: number): boolean {
  if (!entersBox(box, origin, direction, reach)) return false;
  for (const face of box.faces) {
    if (hitsFace(face, origin, direction, reach)) return true;
  }
  for (const child of box.children) {
    if (hits(child, origin, direction, reach)) return true;
  }
  return false;
}

export function createRayTest(mesh: Mesh): RayTest {
  const at = (index: number) => mesh.vertices[index].position;
  const root = enclose(triangles(mesh).map(([a, b, c]): Face => [at(a), at(b), at(c)]));
  return (origin, direction, reach = Infinity) => hits(root, origin, direction, reach);
}
