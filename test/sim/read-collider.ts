import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Solid } from "../../src/sim/world";

// @gltf-transform/core depends on ES modules, which Jest cannot require on Node 20.

/** The parts of a glTF document that lead to a node's triangles. */
interface Gltf {
  nodes: { name: string; mesh: number }[];
  meshes: {
    primitives: { attributes: { POSITION: number }; indices: number; material?: number }[];
  }[];
  materials: { name: string }[];
  accessors: { bufferView: number; byteOffset?: number; componentType: number; count: number }[];
  bufferViews: { byteOffset?: number; byteStride?: number }[];
}

const FILE_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const UNSIGNED_SHORT = 5123;

/** The `collider` node of every model in a folder that has one, by the model's name. */
export function readColliders(folder: string): Record<string, Solid> {
  return Object.fromEntries(
    readdirSync(folder).flatMap((file) => {
      const solid = readCollider(path.join(folder, file));
      return solid ? [[path.basename(file, ".glb"), solid]] : [];
    }),
  );
}

/** A .glb's `collider` node in game axes, if it has one. */
export function readCollider(file: string): Solid | undefined {
  return readNode(file, "collider")[0]?.solid;
}

/** Each primitive of a node in game axes, with its material's name. */
export function readNode(file: string, nodeName: string): { solid: Solid; material?: string }[] {
  const bytes = readFileSync(file);
  const jsonStart = FILE_HEADER_BYTES + CHUNK_HEADER_BYTES;
  const jsonEnd = jsonStart + bytes.readUInt32LE(FILE_HEADER_BYTES);
  const gltf: Gltf = JSON.parse(bytes.toString("utf8", jsonStart, jsonEnd));
  const node = gltf.nodes.find(({ name }) => name === nodeName);
  if (!node) return [];

  /** Where in the file each of an accessor's elements begins. */
  function offsetsOf(accessor: number, elementBytes: number): number[] {
    const { bufferView, byteOffset = 0, count } = gltf.accessors[accessor];
    const view = gltf.bufferViews[bufferView];
    const start = jsonEnd + CHUNK_HEADER_BYTES + (view.byteOffset ?? 0) + byteOffset;
    const stride = view.byteStride ?? elementBytes;
    return Array.from({ length: count }, (_, element) => start + element * stride);
  }

  return gltf.meshes[node.mesh].primitives.map(({ attributes, indices, material }) => {
    const indexBytes = gltf.accessors[indices].componentType === UNSIGNED_SHORT ? 2 : 4;
    const coordinates = offsetsOf(attributes.POSITION, 12).flatMap((at) => [
      -bytes.readFloatLE(at),
      bytes.readFloatLE(at + 4),
      bytes.readFloatLE(at + 8),
    ]);
    const solid = {
      positions: Float32Array.from(coordinates),
      indices: Uint32Array.from(offsetsOf(indices, indexBytes), (at) =>
        bytes.readUIntLE(at, indexBytes),
      ),
    };
    return { solid, material: material === undefined ? undefined : gltf.materials[material].name };
  });
}
