import fc from "fast-check";
import { MOST_COLLIDER_TRIANGLES } from "../../src/imports/geometry/collider";
import { hullOf } from "../../src/imports/geometry/hull";
import { findNeighbours } from "../../src/render/shadows/volume-mesh";
import { createRandom, nextRandom } from "../../src/sim/random";
import { BOX_VOLUME, read, volumeOf } from "./reading";
import { boxObj } from "./samples";

test("a box casts the shadow of a box", async () => {
  const { shadow } = (await read({ "box.obj": boxObj() })).model;
  expect(volumeOf(shadow) / BOX_VOLUME).toBeCloseTo(1.02, 1);
});

test("the shadow of any points, even flat or repeated ones, is closed and faces outward", () => {
  const coordinate = fc.integer({ min: -4, max: 4 }).map((eighths) => eighths / 8);
  const cloud = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 1 });
  const property = fc.property(cloud, (points) => {
    const hull = hullOf(new Float32Array(points.flat()));
    expect(findNeighbours(hull.indices)).toHaveLength(hull.indices.length);
    expect(volumeOf(hull)).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a heavy ring collides as a light one, hole and all", async () => {
  const steps = 120;
  const index = (u: number, v: number) => (u % steps) * steps + (v % steps) + 1;
  const lines = Array.from({ length: steps * steps }, (_, at) => {
    const [u, v] = [Math.floor(at / steps), at % steps];
    const [round, about] = [u, v].map((step) => (2 * Math.PI * step) / steps);
    const radius = 0.4 + 0.1 * Math.cos(about);
    const point = [radius * Math.sin(round), 0.1 * Math.sin(about), radius * Math.cos(round)];
    const face = [index(u, v), index(u + 1, v), index(u + 1, v + 1), index(u, v + 1)];
    return `v ${point.join(" ")}\nf ${face.join(" ")}`;
  });
  const { collider, surfaces } = (await read({ "ring.obj": lines.join("\n") })).model;
  expect(collider.indices.length).toBeLessThan(surfaces[0].indices.length / 5);
  expect(volumeOf(collider) / (2 * Math.PI ** 2 * 0.4 * 0.1 ** 2)).toBeCloseTo(1, 1);
});

test("a cloud of loose leaves is thinned too", async () => {
  const random = createRandom(1, 1);
  const leaves = Array.from({ length: 1.5 * MOST_COLLIDER_TRIANGLES }, () => {
    const [x, y, z] = [0, 1, 2].map(() => 20 * nextRandom(random));
    return `v ${x} ${y} ${z}\nv ${x + 1} ${y} ${z}\nv ${x} ${y + 1} ${z + 1}\nf -1 -2 -3`;
  });
  const { collider } = (await read({ "bush.obj": leaves.join("\n") })).model;
  expect(collider.indices.length / 3).toBeLessThanOrEqual(MOST_COLLIDER_TRIANGLES);
  expect(collider.indices.length / 3).toBeGreaterThan(MOST_COLLIDER_TRIANGLES / 4);
});
