import fc from "fast-check";
import { pickPatches } from "../../src/render/patches/quadtree";

const LARGEST = 256;

function patchesRound(x, z, altitude, isVisible = () => true) {
  const patches = [];
  const take = (x, z, side) => patches.push({ x, z, side });
  pickPatches({ smallest: 1, largest: LARGEST, isVisible, take }, x, z, altitude);
  return patches;
}

const patchesOver = (patches, x, z) =>
  patches.filter(
    (patch) => x >= patch.x && x < patch.x + patch.side && z >= patch.z && z < patch.z + patch.side,
  );

test("patches cover the plane once, and neighbours differ by at most one level", () => {
  const coordinate = fc.integer({ min: -5e6, max: 5e6 }).map((centimetres) => centimetres / 100);
  const property = fc.property(coordinate, coordinate, fc.nat(20), (x, z, altitude) => {
    const patches = patchesRound(x, z, altitude);
    expect(patches.reduce((area, { side }) => area + side ** 2, 0)).toBe(9 * LARGEST ** 2);
    for (const patch of patches) {
      expect(patchesOver(patches, patch.x, patch.z)).toHaveLength(1);
      const beside = [
        ...patchesOver(patches, patch.x - 0.1, patch.z),
        ...patchesOver(patches, patch.x + patch.side, patch.z),
        ...patchesOver(patches, patch.x, patch.z - 0.1),
        ...patchesOver(patches, patch.x, patch.z + patch.side),
      ];
      expect(Math.max(...beside.map(({ side }) => side))).toBeLessThanOrEqual(2 * patch.side);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 8 });
});

test("the finest patches follow the eye, and what is out of view is left out", () => {
  const patches = patchesRound(50_000.5, 7.5, 0, (x, _, side) => x + side > 50_000);
  expect(patchesOver(patches, 50_000.5, 7.5)).toEqual([{ x: 50_000, z: 7, side: 1 }]);
  expect(patchesOver(patches, 49_990, 7.5)).toEqual([]);
});
