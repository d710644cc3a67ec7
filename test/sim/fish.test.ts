import { query } from "bitecs";
import { goTo } from "../../src/sim/commands";
import { SPECIES } from "../../src/sim/life/species";
import { findTarget } from "../../src/sim/life/target";
import type { Vec3 } from "../../src/sim/math";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { quickCos, quickSin } from "../../src/sim/physics/quick-sine";
import { fishOf, stateOf } from "../../src/sim/report";
import { floorAt } from "../../src/sim/terrain/terrain";
import type { World } from "../../src/sim/world";
import { angleBetween, crosses, distance, minus, positionOf, sceneryAround } from "./geometry";
import { buildWorld, change, run } from "./setup";

let world: World;
const allFish = () => Array.from(query(world, [world.components.Fish]));
const fishNear = (point: Vec3, range: number) =>
  allFish().filter((fish) => distance(positionOf(world, fish), point) < range);

function restock(fish: number): void {
  change(world, { fish: 0, sea: 2, tide: 0 });
  change(world, { fish });
}

beforeAll(async () => {
  world = await buildWorld({ bubbles: false });
});

test("the count follows the setting at once, and leaves the remaining fish alone", () => {
  restock(5000);
  const many = fishOf(world);
  expect(new Set(many.species).size).toBe(SPECIES.length);
  change(world, { fish: 1200 });
  expect(stateOf(world).counts.fish).toBe(1200);
  expect(fishOf(world).position).toEqual(many.position.slice(0, 3 * 1200));
});

test.each(["wreck", "reef"])("5,000 fish fill the %s view, at first and ten minutes on", (name) => {
  goTo(world, name);
  const { position, yaw } = stateOf(world).camera;
  for (const minutes of [0, 10]) {
    world.tick = minutes * 3600;
    restock(5000);
    const ranges = allFish()
      .map((fish) => minus(positionOf(world, fish), position))
      .filter(
        ([x, y, z]) =>
          Math.abs(angleBetween(Math.atan2(x, z), yaw)) < 0.7 &&
          Math.abs(y) < 0.5 * Math.hypot(x, z),
      )
      .map((offset) => Math.hypot(...offset));
    expect(ranges.filter((range) => range < 30).length).toBeGreaterThan(800);
    expect(ranges.filter((range) => range > 1.5 && range < 4).length).toBeGreaterThan(5);
    expect(fishNear([-70, -5, 150], 22)).toEqual([]);
  }
});

test("fish turn within their limit, bank into turns, swim forward and beat their tails by distance", () => {
  const { Transform, Previous, Fish } = world.components;
  goTo(world, "reef");
  restock(200);
  const school = allFish();
  const worst = { turn: 0, step: 0, backward: 0, beat: 0 };
  let banking = 0;
  let phases = Fish.tailPhase.slice(0, 2000);
  run(world, 5, { forward: 1 }, () => {
    for (const fish of school) {
      const { turnLimit, speed } = SPECIES[Fish.species[fish]];
      const yaw = Transform.yaw[fish];
      const turn = angleBetween(yaw, Previous.yaw[fish]) * 60;
      const step = minus(positionOf(world, fish), [
        Previous.x[fish],
        Previous.y[fish],
        Previous.z[fish],
      ]);
      const beats = angleBetween(Fish.tailPhase[fish], phases[fish]) / (2 * Math.PI);
      worst.turn = Math.max(worst.turn, Math.abs(turn) / turnLimit);
      worst.step = Math.max(worst.step, (Math.hypot(...step) * 60) / speed[1]);
      worst.backward = Math.max(worst.backward, -step[0] * Math.sin(yaw) - step[2] * Math.cos(yaw));
      worst.beat = Math.max(
        worst.beat,
        Math.abs(beats * 0.7 * Fish.length[fish] * 60 - Fish.speed[fish]),
      );
      banking += Math.sign(turn * Transform.roll[fish]);
    }
    phases = Fish.tailPhase.slice(0, 2000);
  });
  expect(worst.turn).toBeLessThan(1.001);
  expect(worst.step).toBeLessThan(1.1);
  expect(worst.backward).toBe(0);
  expect(worst.beat).toBeLessThan(0.01);
  expect(banking / (200 * 300)).toBeGreaterThan(0.6);
});

test("fish that are left far behind their targets catch up, and sardines swim in step", () => {
  const { Transform, Fish, Schooling } = world.components;
  const lateness = () => {
    const gaps = allFish().map((fish) => {
      const target: Vec3 = [0, 0, 0];
      findTarget(world, fish, world.tick / 60, target);
      return distance(target, positionOf(world, fish));
    });
    return gaps.sort((a, b) => a - b)[Math.floor(0.75 * gaps.length)];
  };
  goTo(world, "wreck");
  restock(200);
  world.tick += 8 * 60;
  expect(lateness()).toBeGreaterThan(4);
  run(world, 20);
  expect(lateness()).toBeLessThan(1);

  const sardines = allFish().filter((fish) => Schooling.school[fish] === 0);
  const mean = (of: (yaw: number) => number) =>
    sardines.reduce((sum, fish) => sum + of(Transform.yaw[fish]), 0) / sardines.length;
  expect(SPECIES[Fish.species[sardines[0]]].name).toBe("sardine");
  expect(Math.hypot(mean(Math.sin), mean(Math.cos))).toBeGreaterThan(0.85);
});

test.each([
  [2, 0],
  [5, -3],
])("fish stay out of the ground, solids and air in sea state %d at tide %d", (sea, tide) => {
  const centres: Vec3[] = [
    [0, -12, 200],
    [67, -5, 101],
  ];
  const triangles = centres.map((centre) => sceneryAround(world, centre, 14));
  restock(400);
  change(world, { sea, tide });
  for (let look = 0; look < 4; look++) {
    const strays = allFish().filter((fish) => {
      const [x, y, z] = positionOf(world, fish);
      if (y < floorAt(world.terrain, x, z) || y > surfaceAt(world.ocean, x, z)) return true;
      const near = centres.findIndex((centre) => distance(centre, [x, y, z]) < 10);
      return near >= 0 && crosses([x, y, z], [x, 5, z], triangles[near]);
    });
    expect(strays).toEqual([]);
    run(world, 1.5);
  }
});

test("fish among the rocks keep moving", () => {
  const { Transform, Previous } = world.components;
  goTo(world, "reef");
  restock(600);
  run(world, 10);
  const reefFish = fishNear([70, -5, 105], 20);
  const held = reefFish.filter((fish) => Transform.x[fish] === Previous.x[fish]);
  expect(held.length / reefFish.length).toBeLessThan(0.02);
});

test("a cloud of fish parts round a diver", () => {
  restock(2000);
  const cloud = fishNear([63, -3.5, 100], 4).map((fish) => positionOf(world, fish));
  const crowdAt = (point: Vec3) => cloud.filter((other) => distance(point, other) < 0.7).length;
  const thickest = cloud.reduce((best, point) => (crowdAt(point) > crowdAt(best) ? point : best));
  expect(crowdAt(thickest)).toBeGreaterThan(10);
  goTo(world, { position: thickest, yaw: 0, pitch: 0 });
  run(world, 2.5);
  expect(fishNear(thickest, 0.7).length).toBeLessThan(0.2 * crowdAt(thickest));
});

test("the quick sine and cosine agree with the exact ones", () => {
  for (let angle = -50; angle < 50; angle += 0.173) {
    expect(Math.abs(quickSin(angle) - Math.sin(angle))).toBeLessThan(4e-6);
    expect(Math.abs(quickCos(angle) - Math.cos(angle))).toBeLessThan(4e-6);
  }
});
