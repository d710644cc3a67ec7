import { addComponent, Not, query } from "bitecs";
import { goTo, returnToBoat } from "../../src/sim/commands";
import { putInWater, spawnDiver } from "../../src/sim/diver/diver";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { floorAt } from "../../src/sim/terrain/terrain";
import { distance, place, positionOf } from "./geometry";
import { buildWorld, buildWorldWith, change, run } from "./setup";

// The site "wreck" is at (0, 200), under 15 m of water.
const SQUARE = [
  [30, -30],
  [30, 10],
  [-30, 10],
  [-30, -30],
];
const FAR_OFF = { x: 0, z: 400, yaw: 0 };

async function withBoat(boat) {
  const world = await buildWorldWith(({ scenery }) =>
    scenery.boats.push({ site: "wreck", ...boat }),
  );
  goTo(world, { position: [0, -5, 400], yaw: 0, pitch: 0 }, FAR_OFF);
  return { world, other: world.queries.hulls.find((hull) => hull !== world.boat)! };
}

describe("a second boat, added by data", () => {
  test("rides the waves at anchor, and rises with the tide", async () => {
    const { world, other } = await withBoat({ at: [20, 0] });
    const heights: number[] = [];
    const watch = () => {
      const [x, y, z] = positionOf(world, other);
      heights.push(y);
      expect(Math.abs(y - surfaceAt(world.ocean, x, z))).toBeLessThan(0.3);
      expect(Math.hypot(x - 20, z - 200)).toBeLessThan(0.1);
    };
    run(world, 10, {}, watch);
    expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(0.1);
    change(world, { tide: 1.5 });
    run(world, 2, {}, watch);
    expect(heights.at(-1)).toBeGreaterThan(1);
  });

  test("goes round its route at its speed, whatever the player presses", async () => {
    const { world, other } = await withBoat({ at: [0, -30], yaw: 1.57, route: SQUARE, speed: 5 });
    returnToBoat(world);
    const rounded: number[] = [];
    let fastest = 0;
    run(world, 55, { forward: -1, right: 1 }, () => {
      const [x, , z] = positionOf(world, other);
      const corner = SQUARE.findIndex(([east, north]) => Math.hypot(x - east, z - 200 - north) < 7);
      if (corner >= 0 && corner !== rounded.at(-1)) rounded.push(corner);
      const { Velocity } = world.components;
      fastest = Math.max(fastest, Math.hypot(Velocity.x[other], Velocity.z[other]));
    });
    expect(rounded.slice(0, 5)).toEqual([0, 1, 2, 3, 0]);
    expect(fastest).toBeCloseTo(5, 0);
  });

  test("runs aground short of a route's point on the island", async () => {
    const { world, other } = await withBoat({ at: [-60, -100], yaw: 3.14, route: [[-60, -300]] });
    run(world, 60);
    const [x, , z] = positionOf(world, other);
    expect(z).toBeLessThan(60);
    expect(floorAt(world.terrain, x, z)).toBeLessThan(0);
    expect(floorAt(world.terrain, x, z)).toBeGreaterThan(-3);
  });

  test("stops the player's boat, and a diver", async () => {
    const { world, other } = await withBoat({ at: [20, 0], yaw: Math.PI / 2 });
    goTo(world, { position: [20, 0.2, 196], yaw: 0, pitch: 0 }, { x: 20, z: 180, yaw: 0 });
    let nearest = Infinity;
    run(world, 3, { forward: 1 }, () => {
      nearest = Math.min(
        nearest,
        distance(positionOf(world, world.diver), positionOf(world, other)),
      );
    });
    expect(nearest).toBeGreaterThan(0.7);
    expect(nearest).toBeLessThan(2);

    returnToBoat(world);
    let bumps = 0;
    run(world, 7, { forward: 1 }, () => {
      bumps += world.events.filter(({ kind }) => kind === "bump").length;
      const yaw = world.components.Transform.yaw[world.boat];
      const [x, , z] = place([0, 0, 2.3], {
        position: positionOf(world, world.boat),
        yaw,
        pitch: 0,
        roll: 0,
      });
      // The other lies east and west, 4.5 m long and 1.7 m wide. The bow stays out of its middle.
      expect(Math.abs(x - 20) > 1.5 || Math.abs(z - 200) > 0.7).toBe(true);
    });
    expect(bumps).toBeGreaterThan(0);
  });
});

test("a second diver swims as it is steered, breathes, and is stopped by the sand", async () => {
  const world = await buildWorld();
  const { Steering, Air } = world.components;
  const buddy = spawnDiver(world);
  putInWater(world, buddy, [-70, -3, 150]);
  [Steering.climb[buddy], Steering.speed[buddy]] = [-Math.PI / 2, 2];
  run(world, 8);
  const [x, y, z] = positionOf(world, buddy);
  expect(y - floorAt(world.terrain, x, z)).toBeCloseTo(0.6, 1);
  expect(Air.left[buddy]).toBeLessThan(1 - 8 / 300);
});

test("a query with a Not follows bitECS however often the component comes and goes", async () => {
  const world = await buildWorld();
  const { Diver, Aboard, Buoyancy, Hull } = world.components;
  for (let round = 0; round < 3; round++) {
    returnToBoat(world);
    expect(world.queries.diversInWater).toEqual([]);
    goTo(world, "reef");
    expect(world.queries.diversInWater).toEqual([world.diver]);
  }
  addComponent(world, world.diver, Hull);
  expect(world.queries.diversInWater).toEqual([...query(world, [Diver, Not(Aboard)])]);
  expect(new Set(world.queries.buoyantPoints)).toEqual(
    new Set(query(world, [Buoyancy, Not(Hull)])),
  );
});
