import fc from "fast-check";
import { shadowMatrix } from "../../src/render/shadows/shadow-matrix";
import { findNeighbours, volumeMeshOf } from "../../src/render/shadows/volume-mesh";

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
/** A unit cube, wound outward in the game's left-handed axes. */
const CUBE = [
  [0, 1, 3, 2],
  [4, 6, 7, 5],
  [0, 2, 6, 4],
  [1, 5, 7, 3],
  [2, 3, 7, 6],
  [0, 4, 5, 1],
].flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);

const unit = (vector) => vector.map((part) => part / Math.hypot(...vector));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** The cube's volume mesh, moved by the rule that `place-volume.glsl` follows. */
function shadowOfCube(height, beam, bottom) {
  const positions = Float32Array.from(CORNERS.flatMap(([x, y, z]) => [x, y + height, z]));
  const { volume, edges } = volumeMeshOf({ positions, indices: Uint32Array.from(CUBE) });
  const read = (name, vertex) => [...volume.attributes[name].subarray(3 * vertex, 3 * vertex + 3)];
  const isLit = (normal, middle) =>
    Number(dot(normal, middle[1] > beam.level ? beam.inAir : beam.inWater) > 0);
  const litFacesOf = (vertex) =>
    isLit(read("normal", vertex), read("faceMiddle", vertex)) +
    isLit(read("otherNormal", vertex), read("otherFaceMiddle", vertex));
  const fall = (point, toLight, y) =>
    point.map((part, axis) => part - (toLight[axis] * Math.max(point[1] - y, 0)) / toLight[1]);

  const corners = Array.from(volume.indices, (vertex) => {
    const top = read("position", vertex);
    const joint = fall(top, beam.inAir, Math.max(beam.level, bottom));
    return [top, joint, fall(joint, beam.inWater, bottom)][litFacesOf(vertex)];
  });
  const faces = corners.flatMap((_, at) => (at % 3 === 0 ? [corners.slice(at, at + 3)] : []));
  const edgeCount = edges.indices.filter((vertex) => litFacesOf(vertex) === 1).length / 2;
  return { faces, corners, edgeCount };
}

const straight = (toLight) => ({ inAir: toLight, inWater: toLight, level: 100 });
const slant = fc.double({ min: -1, max: 1, noNaN: true });

test("a cube lit along a diagonal has six silhouette edges", () => {
  expect(shadowOfCube(0, straight(unit([1, 1, 1])), -5).edgeCount).toBe(6);
});

test("a cube's volume holds its shadow's area times the fall", () => {
  const { faces } = shadowOfCube(0, straight(unit([0.5, 1, 0])), -5);
  const held = faces.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
  // Under the bottom face 1 by 5; behind the unlit side, 0.5 wide by 5.5 on average.
  expect(held).toBeCloseTo(5 + 0.5 * 5.5, 6);
});

test("a volume is closed under any sun, above, across and below the surface", () => {
  const heights = fc.constantFrom(2, -0.5, -3);
  const property = fc.property(slant, slant, heights, (x, z, height) => {
    const beam = { inAir: unit([x, 0.4, z]), inWater: unit([x, 1.5, z]), level: 0 };
    const balance = new Map();
    const count = (from, to, step) =>
      balance.set(`${from} ${to}`, (balance.get(`${from} ${to}`) ?? 0) + step);
    for (const face of shadowOfCube(height, beam, -9).faces) {
      face.forEach((from, corner) => {
        count(from, face[(corner + 1) % 3], 1);
        count(face[(corner + 1) % 3], from, -1);
      });
    }
    expect(balance.size).toBeGreaterThan(0);
    expect([...balance.values()].filter((left) => left !== 0)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test("a volume bends at the surface", () => {
  const beam = { inAir: unit([1, 1, 0]), inWater: unit([0.5, 1, 0]), level: 0 };
  const ends = shadowOfCube(2, beam, -8).corners.filter(([, y]) => y < -7.999);
  // The corner at x = 1, y = 2 slides 2 m in the air and 4 m in the water.
  expect(Math.max(...ends.map(([x]) => x))).toBeCloseTo(1 - 2 - 4, 6);
});

test("a mesh with a hole is refused", () => {
  expect(() => findNeighbours(CUBE.slice(3))).toThrow(/closed mesh/);
});

test("the shadow matrix puts a point where its ray meets the plane", () => {
  const point = fc.tuple(slant, slant, slant).map((parts) => parts.map((part) => 20 * part));
  const upward = fc.tuple(slant, slant).map(([x, z]) => [x / 2, 1, z / 2]);
  const property = fc.property(point, point, upward, upward, (caster, onPlane, normal, toLight) => {
    const matrix = shadowMatrix(toLight, onPlane, normal);
    const image = [0, 1, 2].map(
      (i) => dot(caster, [matrix[i], matrix[4 + i], matrix[8 + i]]) + matrix[12 + i],
    );
    const from = (origin) => image.map((part, i) => part - origin[i]);
    expect(dot(from(onPlane), normal)).toBeCloseTo(0, 8);
    expect(Math.hypot(...cross(from(caster), toLight))).toBeCloseTo(0, 8);
  });
  fc.assert(property, { seed: 1 });
});
