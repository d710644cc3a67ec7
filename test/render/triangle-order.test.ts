import fc from "fast-check";
import { newVerticesFirst } from "../../src/render/instancing/triangle-order";

const trianglesOf = (indices) =>
  Array.from({ length: indices.length / 3 }, (_, at) =>
    [...indices.slice(3 * at, 3 * at + 3)].join(),
  );

/** Vertices shaded by a renderer that takes four indices at a time, from each that is new to it. */
function shadings(indices) {
  const shaded = new Set();
  let count = 0;
  indices.forEach((vertex, at) => {
    if (shaded.has(vertex)) return;
    for (const each of indices.slice(at, at + 4)) shaded.add(each);
    count += 4;
  });
  return count;
}

test("every triangle is kept, with its winding", () => {
  const triangle = fc.array(fc.nat(90), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(triangle, { maxLength: 300, size: "max" }), (triangles) => {
      const indices = triangles.flat();
      expect(trianglesOf(newVerticesFirst(indices)).sort()).toEqual(trianglesOf(indices).sort());
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a strip is shaded in little more than one go for each vertex, instead of two", () => {
  const strip = Array.from({ length: 126 }, (_, at) => [at, at + 1, at + 2]).flat();
  expect(shadings(strip) / 128).toBeGreaterThan(1.9);
  expect(shadings([...newVerticesFirst(strip)]) / 128).toBeLessThan(1.2);
});
