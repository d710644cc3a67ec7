import { compassMarksOf } from "../../src/app/gui/compass-marks";
import { goTo } from "../../src/sim/commands";
import { goalOf } from "../../src/sim/expedition/goal";
import { expeditionReadingsOf } from "../../src/sim/expedition/readings";
import { newRecord, restoreRecord } from "../../src/sim/expedition/record";
import { radians, wrapAngle } from "../../src/sim/math";
import { readingsOf } from "../../src/sim/report";
import { floorAt } from "../../src/sim/terrain/terrain";
import { buildWorld, run } from "../sim/setup";

const LEGS = ["reef", "cave", "dropoff"];

let world;
beforeAll(async () => {
  world = await buildWorld();
});

const labels = () =>
  compassMarksOf(expeditionReadingsOf(world), readingsOf(world)).map(({ label }) => label);

test("the mark turns smoothly as the chest comes into sight through the breach", () => {
  restoreRecord(world, { ...newRecord(), beacons: LEGS, pieces: LEGS });
  const bearings = Array.from({ length: 21 }, (_, step) => {
    goTo(world, { position: [4 + 0.1 * step, -13.2, 204.2], yaw: 0, pitch: 0 });
    return goalOf(world).bearing;
  });
  const turns = bearings
    .slice(1)
    .map((bearing, step) => Math.abs(wrapAngle(bearing - bearings[step])));
  expect(Math.max(...turns)).toBeLessThan(radians(15));
});

test("with little air the compass shows only the way to the surface, and out of the hold first", () => {
  const withAir = (where, air) => {
    goTo(world, where);
    restoreRecord(world, { ...newRecord(), pieces: LEGS, chestOpen: true, air });
    run(world, 0.1);
    return labels();
  };
  const open = { position: [16, -12, 203], yaw: 0, pitch: 0 };
  expect(withAir(open, 1).join()).toContain("Coin");
  expect(withAir(open, 0.2)).toEqual(["Air: go up"]);
  expect(withAir("hold", 0.2)).toEqual(["Air: the way out"]);
});

test("a boat on a sloping beach has nothing under its keel", () => {
  let z = 60;
  while (floorAt(world.terrain, 0, z) < 0.5) z--;
  goTo(world, { position: [0, 20, z], yaw: 0, pitch: 0 }, { x: 0, z, yaw: 0 });
  expect(readingsOf(world).depthUnderKeel).toBeCloseTo(0);
});
