import { readFileSync } from "node:fs";
import path from "node:path";
import { DIVER_RADIUS } from "../../src/sim/diver/diver";
import type { Vec3 } from "../../src/sim/math";
import { createRandom, randomBetween } from "../../src/sim/random";
import { trianglesOf, type Triangle } from "./geometry";
import { SOLIDS } from "./setup";
import { Surfaces } from "./surfaces";

/** Metres from the eye to a corner of the near plane, at an ordinary field of view. */
const NEAR_CORNER = 0.36;
/** Metres along each axis by which a sampled position may lie from a drawn corner. */
const SPREAD = 0.8;
const POSITIONS = 2000;
const GREATEST_SHARE = 0.001;
/** The material of rope, weed, sailcloth and sponges, which the diver brushes through. */
const SOFT_MATERIAL = "growth";

const JSON_LENGTH_OFFSET = 12;
const JSON_OFFSET = 20;
const CHUNK_HEADER_BYTES = 8;
const UNSIGNED_SHORT = 5123;

interface Gltf {
  nodes: { name: string; mesh: number }[];
  meshes: {
    primitives: { attributes: { POSITION: number }; indices: number; material: number }[];
  }[];
  materials: { name: string }[];
  accessors: { bufferView: number; byteOffset?: number; componentType: number; count: number }[];
  bufferViews: { byteOffset?: number; byteStride?: number }[];
}

/** The solid triangles of a model's `lod0`, in game axes. */
function readDrawn(model: string): Triangle[] {
  const bytes = readFileSync(path.join(__dirname, `../../assets/models/${model}.glb`));
  const jsonEnd = JSON_OFFSET + bytes.readUInt32LE(JSON_LENGTH_OFFSET);
  const gltf: Gltf = JSON.parse(bytes.toString("utf8", JSON_OFFSET, jsonEnd));

  function offsetsOf(accessor: number, elementBytes: number): number[] {
    const { bufferView, byteOffset = 0, count } = gltf.accessors[accessor];
    const view = gltf.bufferViews[bufferView];
    const start = jsonEnd + CHUNK_HEADER_BYTES + (view.byteOffset ?? 0) + byteOffset;
    const stride = view.byteStride ?? elementBytes;
    return Array.from({ length: count }, (_, element) => start + element * stride);
  }

  const { mesh } = gltf.nodes.find(({ name }) => name === "lod0")!;
  return gltf.meshes[mesh].primitives
    .filter(({ material }) => gltf.materials[material].name !== SOFT_MATERIAL)
    .flatMap(({ attributes, indices }) => {
      const points = offsetsOf(attributes.POSITION, 12).map((at): Vec3 => [
        -bytes.readFloatLE(at),
        bytes.readFloatLE(at + 4),
        bytes.readFloatLE(at + 8),
      ]);
      const size = gltf.accessors[indices].componentType === UNSIGNED_SHORT ? 2 : 4;
      const corners = offsetsOf(indices, size).map((at) => points[bytes.readUIntLE(at, size)]);
      return Array.from({ length: corners.length / 3 }, (_, index) => {
        return corners.slice(3 * index, 3 * index + 3) as Triangle;
      });
    });
}

/** Places close to what is drawn, where the diver clears both the collider and the sand. */
function swimPositions(drawn: Triangle[], collider: Surfaces): Vec3[] {
  const random = createRandom(1);
  const positions: Vec3[] = [];
  while (positions.length < POSITIONS) {
    const [corner] = drawn[Math.floor(randomBetween(random, 0, drawn.length))];
    const position = corner.map((value) => value + randomBetween(random, -SPREAD, SPREAD)) as Vec3;
    const clearance = Math.min(position[1], collider.clearanceAt(position));
    if (clearance >= DIVER_RADIUS) positions.push(position);
  }
  return positions;
}

test.each(["wreck", "cave"])("the %s's collider keeps the lens out of what is drawn", (model) => {
  const drawn = readDrawn(model);
  const collider = trianglesOf(SOLIDS[model], { position: [0, 0, 0], yaw: 0, pitch: 0, roll: 0 });
  const seen = new Surfaces(drawn);
  const tooClose = swimPositions(drawn, new Surfaces(collider)).filter(
    (position) => seen.clearanceAt(position) < NEAR_CORNER,
  );
  expect(tooClose.length / POSITIONS).toBeLessThanOrEqual(GREATEST_SHARE);
});
