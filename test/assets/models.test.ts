import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { validateBytes } from "gltf-validator";

type Corner = number[];
type Triangle = [Corner, Corner, Corner];

interface Gltf {
  nodes: { name: string; mesh: number }[];
  meshes: { primitives: { indices: number; attributes: { POSITION: number } }[] }[];
  accessors: { bufferView: number; byteOffset?: number; componentType: number; count: number }[];
  bufferViews: { byteOffset?: number; byteStride?: number }[];
}

const UNSIGNED_SHORT = 5123;
const MODELS = join(__dirname, "../../assets/models");
const SEVERITY_ERROR = 0;

const files = readdirSync(MODELS).filter((file) => file.endsWith(".glb"));
const bytesOf = (file: string) => new Uint8Array(readFileSync(join(MODELS, file)));

const shadowNode = ({ nodes }: Gltf) => nodes.find(({ name }) => name === "shadow");

/** A .glb is a 12-byte header, then a JSON and a binary chunk, each after its length and type. */
function readGlb(file: string): { json: Gltf; binary: Buffer } {
  const glb = readFileSync(join(MODELS, file));
  const jsonEnd = 20 + glb.readUInt32LE(12);
  return { json: JSON.parse(glb.toString("utf8", 20, jsonEnd)), binary: glb.subarray(jsonEnd + 8) };
}

function readShadow(file: string): { indices: number[]; triangles: Triangle[] } {
  const { json, binary } = readGlb(file);
  const [primitive] = json.meshes[shadowNode(json)!.mesh].primitives;

  /** The byte at which each of an accessor's elements starts. */
  function offsets(accessor: number, elementBytes: number): number[] {
    const { bufferView, byteOffset = 0, count } = json.accessors[accessor];
    const { byteOffset: start = 0, byteStride = elementBytes } = json.bufferViews[bufferView];
    return Array.from({ length: count }, (_, index) => start + byteOffset + index * byteStride);
  }

  const indexBytes = json.accessors[primitive.indices].componentType === UNSIGNED_SHORT ? 2 : 4;
  const indices = offsets(primitive.indices, indexBytes).map((at) =>
    binary.readUIntLE(at, indexBytes),
  );
  const corners = offsets(primitive.attributes.POSITION, 12).map((at) =>
    [0, 4, 8].map((axis) => binary.readFloatLE(at + axis)),
  );
  const triangles: Triangle[] = [];
  for (let slot = 0; slot < indices.length; slot += 3) {
    triangles.push([
      corners[indices[slot]],
      corners[indices[slot + 1]],
      corners[indices[slot + 2]],
    ]);
  }
  return { indices, triangles };
}

/** In a closed, consistently wound manifold every edge is walked exactly once in each direction. */
function unpairedEdges(indices: number[]): string[] {
  const walks = new Map<string, number>();
  const edges = indices.map((from, slot) => [from, indices[slot % 3 === 2 ? slot - 2 : slot + 1]]);
  for (const [from, to] of edges) walks.set(`${from}-${to}`, (walks.get(`${from}-${to}`) ?? 0) + 1);
  return edges
    .filter(([from, to]) => walks.get(`${from}-${to}`) !== 1 || walks.get(`${to}-${from}`) !== 1)
    .map((edge) => edge.join("-"));
}

/** The signed volume of the tetrahedron between a triangle and the origin. */
function coneVolume([a, b, c]: Triangle): number {
  const x = b[1] * c[2] - b[2] * c[1];
  const y = b[2] * c[0] - b[0] * c[2];
  const z = b[0] * c[1] - b[1] * c[0];
  return (a[0] * x + a[1] * y + a[2] * z) / 6;
}

test.each(files)("%s passes the Khronos validator", async (file) => {
  const { issues } = await validateBytes(bytesOf(file), { maxIssues: 0 });
  const messages: { severity: number }[] = issues.messages;
  expect(messages.filter(({ severity }) => severity === SEVERITY_ERROR)).toEqual([]);
});

describe.each(files.filter((file) => shadowNode(readGlb(file).json)))(
  "the shadow of %s",
  (file) => {
    test("is a closed manifold", () => {
      const { indices } = readShadow(file);
      expect(unpairedEdges(indices)).toEqual([]);
    });

    test("is wound outward, and so has a positive volume", () => {
      const { triangles } = readShadow(file);
      expect(triangles.reduce((sum, each) => sum + coneVolume(each), 0)).toBeGreaterThan(0);
    });
  },
);
