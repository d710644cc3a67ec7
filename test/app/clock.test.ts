import { advanceClock } from "../../src/app/clock";
import { IDLE, type Intent } from "../../src/sim/intent";
import { createRandom, randomBetween } from "../../src/sim/random";
import { stateOf } from "../../src/sim/report";
import { tickWorld } from "../../src/sim/systems";
import { buildWorld } from "../sim/setup";

const SECONDS = 3;
const CHEAP_TICK = 0.001;

function intentAt(tick: number): Intent {
  const random = createRandom(7, Math.floor(tick / 20));
  const axis = () => randomBetween(random, -1, 1);
  return { ...IDLE, forward: 1, right: axis(), up: axis(), turn: 0.02 * axis() };
}

async function playAt(hertz: number) {
  const world = await buildWorld({ fish: 100 });
  const clock = { blend: 0 };
  for (let frame = 0; frame < SECONDS * hertz; frame++) {
    for (let due = advanceClock(clock, 1 / hertz, CHEAP_TICK); due > 0; due--) {
      tickWorld(world, intentAt(world.tick));
    }
  }
  return stateOf(world);
}

test("the same seed and intents give the same hash at 30, 60 and 144 Hz", async () => {
  const at60 = await playAt(60);
  expect(at60.tick).toBe(180);
  expect(await playAt(30)).toEqual(at60);
  expect(await playAt(144)).toEqual(at60);
}, 120_000);

test("what is left of a frame becomes the blend, and is not lost", () => {
  const clock = { blend: 0 };
  expect(advanceClock(clock, 0.025, CHEAP_TICK)).toBe(1);
  expect(clock.blend).toBeCloseTo(0.5);
  expect(advanceClock(clock, 0.025, CHEAP_TICK)).toBe(2);
  expect(clock.blend).toBeCloseTo(0);
});

test("an hour away is caught up by half a second, and the rest forgotten", () => {
  const clock = { blend: 0 };
  expect(advanceClock(clock, 3600, CHEAP_TICK)).toBe(30);
  expect(advanceClock(clock, 1 / 60, CHEAP_TICK)).toBe(1);
});

test.each([0.02, 0.04, 0.2])("ticks that cost %s s each do not spiral", (tickCost) => {
  const drawCost = 0.01;
  const clock = { blend: 0 };
  let frame = 1;
  for (let count = 0; count < 100; count++) {
    frame = drawCost + tickCost * advanceClock(clock, frame, tickCost);
  }
  expect(frame).toBeGreaterThan(tickCost);
  expect(frame).toBeLessThanOrEqual(drawCost + Math.max(0.05, tickCost));
});

test("when drawing is what is slow, a frame still runs many ticks", () => {
  expect(advanceClock({ blend: 0 }, 0.4, 0.005)).toBe(24);
});
