import { Refusal, requireFewTriangles } from "../limits";
import { IDENTITY, matrixOf, multiply, type Matrix } from "./matrix";
import { itemOf, type Gltf, type GltfNode, type Primitive } from "./schema";

/** The modes of a primitive. Those below these are points and lines. */
const TRIANGLES = 4;
export const STRIP = 5;
export const FAN = 6;

/** More than any scene within the limits needs. Shared nodes can multiply without end. */
const MOST_NODES = 500_000;

export interface PlacedNode {
  node: GltfNode;
  /** From its own space to the scene's. */
  matrix: Matrix;
}

/** The scene's nodes that have a mesh, and where every node of the file stands, for skins. */
export function layOutScene(gltf: Gltf): { shown: PlacedNode[]; matrices: Map<GltfNode, Matrix> } {
  // A file with no nodes is a library of meshes.
  const nodes: GltfNode[] = gltf.nodes ?? gltf.meshes?.map((_, mesh) => ({ mesh })) ?? [];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  const inScene = descend(nodes, gltf.scenes?.[gltf.scene ?? 0]?.nodes ?? roots);
  return {
    shown: inScene.filter(({ node }) => node.mesh !== undefined),
    matrices: new Map(descend(nodes, roots).map(({ node, matrix }) => [node, matrix])),
  };
}

/** The format forbids a node to have two parents, but exporters write it: it shows under each. */
function descend(nodes: GltfNode[], roots: number[]): PlacedNode[] {
  const waiting = roots.map((index) => ({ index, parent: IDENTITY, depth: 0 }));
  const placed: PlacedNode[] = [];
  for (const { index, parent, depth } of waiting) {
    if (depth > nodes.length) throw new Refusal("its nodes are each other's parents");
    if (waiting.length > MOST_NODES) throw new Refusal(`it has more than ${MOST_NODES} nodes`);
    const node = itemOf(nodes, index, "node");
    const matrix = multiply(parent, matrixOf(node));
    placed.push({ node, matrix });
    for (const child of node.children ?? []) {
      waiting.push({ index: child, parent: matrix, depth: depth + 1 });
    }
  }
  return placed;
}

/** Those of a node's primitives that are made of triangles, and not of points or lines. */
export function primitivesOf(gltf: Gltf, node: GltfNode): Primitive[] {
  return itemOf(gltf.meshes, node.mesh, "mesh").primitives.filter(
    ({ mode = TRIANGLES, attributes }) => mode >= TRIANGLES && attributes.POSITION !== undefined,
  );
}

/** Refuses a scene that is too heavy by what its JSON says, before any of its data is read. */
export function requireLightScene(gltf: Gltf, shown: PlacedNode[]): void {
  const countOf = (index?: number) => itemOf(gltf.accessors, index, "accessor").count;
  let triangles = 0;
  for (const { node } of shown) {
    const instancing = node.extensions?.EXT_mesh_gpu_instancing;
    const copies = instancing ? countOf(Object.values(instancing.attributes)[0]) : 1;
    for (const { mode = TRIANGLES, indices, attributes } of primitivesOf(gltf, node)) {
      const corners = countOf(indices ?? attributes.POSITION) || 0;
      triangles += copies * Math.max(mode === TRIANGLES ? corners / 3 : corners - 2, 0);
    }
    requireFewTriangles(triangles);
  }
}
