import fc from "fast-check";
import { CONTENT } from "../../src/app/content";
import { HeightRanges } from "../../src/render/terrain/height-ranges";
import { createTerrain, floorAt } from "../../src/sim/terrain/terrain";

test("a square's range is that of every point of the grid in it", () => {
  const terrain = createTerrain(2, CONTENT.terrain);
  const ranges = new HeightRanges(terrain, 16);
  const corner = fc.integer({ min: -700, max: 700 });
  const property = fc.property(
    corner,
    corner,
    fc.constantFrom(16, 32, 128, 1024),
    (nearX, nearZ, side) => {
      const [x, z] = [nearX, nearZ].map((metres) => Math.floor(metres / side) * side);
      let [low, high] = [Infinity, -Infinity];
      for (let dz = 0; dz <= side; dz += 2) {
        for (let dx = 0; dx <= side; dx += 2) {
          const height = floorAt(terrain, x + dx, z + dz);
          [low, high] = [Math.min(low, height), Math.max(high, height)];
        }
      }
      ranges.find(x, z, side);
      expect([ranges.low, ranges.high]).toEqual([expect.closeTo(low, 3), expect.closeTo(high, 3)]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
