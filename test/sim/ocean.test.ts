import fc from "fast-check";
import { CONTENT } from "../../src/app/content";
import { createKernel } from "../../src/sim/kernel/kernel";
import { advanceWaves, configureOcean, createOcean, surfaceAt } from "../../src/sim/ocean/ocean";
import { createRandom, randomBetween } from "../../src/sim/random";
import { createTerrain, floorAt } from "../../src/sim/terrain/terrain";

const terrain = createTerrain(1, CONTENT.terrain);
const OFFSHORE = 3000;

let kernel;

beforeAll(async () => {
  kernel = await createKernel();
});

function oceanOf(settings, seed = 1) {
  return createOcean(seed, terrain, { waves: "ocean", sea: 2, tide: 0, ...settings }, kernel);
}

/** Four standard deviations of a buoy's record, as oceanographers measure it. */
function measuredHeight(ocean, x, z) {
  const random = createRandom(5);
  const record = Array.from({ length: 1500 }, () => {
    ocean.time = randomBetween(random, 0, 3600);
    return surfaceAt(ocean, x, z);
  });
  const mean = record.reduce((sum, y) => sum + y) / record.length;
  return 4 * Math.sqrt(record.reduce((sum, y) => sum + (y - mean) ** 2, 0) / record.length);
}

test("sea state 0 is flat", () => {
  expect(measuredHeight(oceanOf({ sea: 0 }), OFFSHORE, 0)).toBe(0);
});

test.each([
  [1, 0, 0.1],
  [2, 0.1, 0.5],
  [3, 0.5, 1.25],
  [4, 1.25, 2.5],
  [5, 2.5, 4],
])("sea state %d has the WMO's %d to %d m in deep water", (sea, least, most) => {
  for (const seed of [1, 2, 3]) {
    const height = measuredHeight(oceanOf({ sea }, seed), OFFSHORE, 0);
    expect(height).toBeGreaterThan(least);
    expect(height).toBeLessThan(most);
  }
});

test("waves calm in the shallows", () => {
  const ocean = oceanOf({ sea: 5 });
  let z = 100;
  while (floorAt(terrain, 0, z) < -1) z--;
  expect(measuredHeight(ocean, 0, z)).toBeLessThan(0.3 * measuredHeight(ocean, OFFSHORE, 0));
});

test("a straight wave has the period that deep water gives its length", () => {
  const ocean = oceanOf({ waves: "straight", sea: 3 });
  const [{ x, z }] = ocean.table.waves;
  const spacingOfCrests = (heightAt, step) => {
    const crests = [];
    for (let at = 0; crests.length < 2; at += step) {
      if (heightAt(at) > heightAt(at - step) && heightAt(at) >= heightAt(at + step))
        crests.push(at);
    }
    return crests[1] - crests[0];
  };
  const length = spacingOfCrests(
    (along) => surfaceAt(ocean, OFFSHORE + x * along, z * along),
    0.02,
  );
  const period = spacingOfCrests((time) => surfaceAt({ ...ocean, time }, OFFSHORE, 0), 0.002);
  expect(period).toBeCloseTo(Math.sqrt((2 * Math.PI * length) / 9.81), 1);
});

test("circular waves are the same all round their source", () => {
  const ocean = oceanOf({ waves: "circular", sea: 3 });
  const ring = { ...ocean.table.waves[0], x: OFFSHORE, z: 0 };
  ocean.table.waves = [ring];
  const at = (radius, yaw) =>
    surfaceAt(ocean, OFFSHORE + radius * Math.sin(yaw), radius * Math.cos(yaw));
  expect(at(7, 2)).toBeCloseTo(at(7, 5), 6);
  expect(Math.abs(at(7, 2) - at(14, 2))).toBeGreaterThan(0.01);
});

test("surfaceAt finds the trochoid that passes over a point, in the steepest sea", () => {
  const ocean = oceanOf({ sea: 5 });
  const coordinate = fc.double({ min: OFFSHORE, max: 2 * OFFSHORE, noNaN: true });
  // Follow one parcel of water forward from its resting place, which needs no inversion.
  const property = fc.property(coordinate, coordinate, (restX, restZ) => {
    let [x, y, z] = [restX, 0, restZ];
    for (const wave of ocean.table.waves) {
      const phase = wave.wavenumber * (wave.x * restX + wave.z * restZ) + wave.phase;
      x -= wave.x * wave.amplitude * Math.sin(phase);
      z -= wave.z * wave.amplitude * Math.sin(phase);
      y += wave.amplitude * Math.cos(phase);
    }
    // Even 70 m of water takes half a percent off these waves.
    expect(Math.abs(surfaceAt(ocean, x, z) - y)).toBeLessThan(0.02);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("frozen water keeps its shape, and the tide lifts it", () => {
  const ocean = oceanOf({ waves: "frozen" });
  const before = surfaceAt(ocean, OFFSHORE, 0);
  for (let tick = 0; tick < 30; tick++) advanceWaves({ ocean });
  expect(before).not.toBe(0);
  expect(surfaceAt(ocean, OFFSHORE, 0)).toBe(before);
  configureOcean(ocean, { waves: "frozen", sea: 2, tide: 2 });
  expect(surfaceAt(ocean, OFFSHORE, 0)).toBeCloseTo(before + 2, 3);
});
