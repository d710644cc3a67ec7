import { query } from "bitecs";
import { schoolSpread } from "../../src/sim/life/school-spread";
import { createRandom, randomBetween } from "../../src/sim/random";
import { buildWorld } from "./setup";

test("a ball that fills a cube has its middle, and the spread of a cube", async () => {
  const world = await buildWorld({ fish: 6000 });
  const { Transform, Schooling } = world.components;
  const school = world.schools.findIndex(({ mills }) => mills);
  const members = [...query(world, [Schooling])].filter(
    (fish) => Schooling.school[fish] === school,
  );
  const [middle, halfSide, random] = [[40, -12, 300], 3, createRandom(1)];
  for (const fish of members) {
    [Transform.x, Transform.y, Transform.z].forEach((values, axis) => {
      values[fish] = middle[axis] + randomBetween(random, -halfSide, halfSide);
    });
  }

  const ball = schoolSpread(world, school);
  expect(ball.count).toBe(members.length);
  expect(ball.middle).toEqual(middle.map((value) => expect.closeTo(value, 0.5)));
  // Each axis adds a third of the square of the half side.
  expect(ball.spread).toBeCloseTo(halfSide, 1);
});
