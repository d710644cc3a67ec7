import fc from "fast-check";
import { CONTENT } from "../../src/app/content";
import { createRandom } from "../../src/sim/random";
import { diamondSquare } from "../../src/sim/terrain/diamond-square";
import { createTerrain, floorAt, OPEN_SEA_FLOOR } from "../../src/sim/terrain/terrain";

test("diamond-square is a fractal: halving the distance scales the bumps by its roughness", () => {
  const cells = 256;
  const grid = diamondSquare(createRandom(1), cells, 64, 0.6);
  const bumpsAt = (step) => {
    let sum = 0;
    let count = 0;
    for (let row = 0; row <= cells; row++) {
      for (let column = step; column <= cells - step; column++, count++) {
        const at = row * (cells + 1) + column;
        sum += (grid[at - step] - 2 * grid[at] + grid[at + step]) ** 2;
      }
    }
    return Math.sqrt(sum / count);
  };
  expect(bumpsAt(4) / bumpsAt(8)).toBeGreaterThan(0.5);
  expect(bumpsAt(4) / bumpsAt(8)).toBeLessThan(0.7);
});

test("seeds give different ground, always with an island, level sites and open sea", () => {
  const terrains = [1, 2, 3].map((seed) => createTerrain(seed, CONTENT.terrain));
  expect(new Set(terrains.map((terrain) => floorAt(terrain, 150, 40))).size).toBe(3);
  for (const terrain of terrains) {
    expect(floorAt(terrain, CONTENT.terrain.island.x, CONTENT.terrain.island.z)).toBeGreaterThan(5);
    expect(floorAt(terrain, 50_000, -120)).toBe(OPEN_SEA_FLOOR);
    for (const { x, z, radius, floor } of CONTENT.terrain.sites) {
      expect(floorAt(terrain, x - radius / 4, z + radius / 4)).toBeCloseTo(floor, 1);
    }
  }
});

test("the ground has no steps", () => {
  const terrain = createTerrain(1, CONTENT.terrain);
  const halfMetres = fc.integer({ min: -1100, max: 1100 }).map((steps) => steps / 2);
  const property = fc.property(halfMetres, halfMetres, (x, z) => {
    const across = floorAt(terrain, x + 1e-4, z + 1e-4) - floorAt(terrain, x - 1e-4, z - 1e-4);
    expect(Math.abs(across)).toBeLessThan(0.002);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
