import { CONTENT } from "../../src/app/content";
import { createKernel } from "../../src/sim/kernel/kernel";
import { surfLineOf } from "../../src/sim/ocean/breakers";
import { createOcean, surfaceAt } from "../../src/sim/ocean/ocean";
import { WIND_YAW } from "../../src/sim/ocean/wave-table";
import { createTerrain, floorAt } from "../../src/sim/terrain/terrain";

const terrain = createTerrain(1, CONTENT.terrain);
const line = surfLineOf(terrain, CONTENT.water.surf[0]);
const STEP = 0.1;

async function oceanOf(settings = {}) {
  const usual = { waves: "ocean", sea: 2, tide: 0 };
  return createOcean(1, terrain, { ...usual, ...settings }, await createKernel(), [line]);
}

/** A buoy's record, folded at a period so that the sea's own waves average out. */
function foldedRecord(ocean, [x, z], period) {
  return Array.from({ length: period / STEP }, (_, step) => {
    let sum = 0;
    for (let wave = 0; wave < 150; wave++) {
      ocean.time = wave * period + step * STEP;
      sum += surfaceAt(ocean, x, z);
    }
    return sum / 150;
  });
}

const heightOf = (record) => Math.max(...record) - Math.min(...record);
const crestTimeOf = (record) => STEP * record.indexOf(Math.max(...record));
const offReef = (metres) => [line.x - metres * line.alongZ, line.z + metres * line.alongX];

/** Where water of a depth is first met, going out from the island along a bearing. */
function offBeach(yaw, depth) {
  const at = (radius) => [
    terrain.island.x + radius * Math.sin(yaw),
    terrain.island.z + radius * Math.cos(yaw),
  ];
  let radius = 80;
  while (-floorAt(terrain, ...at(radius)) < depth) radius += 0.1;
  return at(radius);
}

test("swell grows toward the reef, with a face steeper than its back, and is spent across it", async () => {
  const ocean = await oceanOf();
  const [far, near, crest, beyond] = [-40, -12, 0, 35].map((metres) =>
    foldedRecord(ocean, offReef(metres), line.period),
  );
  expect(heightOf(crest)).toBeGreaterThan(0.6);
  expect(heightOf(near)).toBeLessThan(0.8 * heightOf(crest));
  expect(Math.max(heightOf(far), heightOf(beyond))).toBeLessThan(0.1);
  const rises = crest.map((y, step) => y - crest.at(step - 1));
  expect(Math.max(...rises)).toBeGreaterThan(-2 * Math.min(...rises));
});

test("waves run in toward the windward beach, and leave the lee alone", async () => {
  const ocean = await oceanOf();
  const [outer, inner] = [0.9, 0.6].map((depth) =>
    foldedRecord(ocean, offBeach(WIND_YAW + Math.PI, depth), 5.5),
  );
  expect(heightOf(inner)).toBeGreaterThan(0.1);
  expect((crestTimeOf(inner) - crestTimeOf(outer) + 5.5) % 5.5).toBeGreaterThan(0.3);
  expect((crestTimeOf(inner) - crestTimeOf(outer) + 5.5) % 5.5).toBeLessThan(2.75);
  expect(heightOf(foldedRecord(ocean, offBeach(WIND_YAW, 0.6), 5.5))).toBeLessThan(0.04);
});

test("nothing breaks in a calm", async () => {
  const ocean = await oceanOf({ sea: 0 });
  for (const place of [offReef(0), offBeach(WIND_YAW + Math.PI, 0.6)])
    expect(heightOf(foldedRecord(ocean, place, 8))).toBe(0);
});
