import { Clock, type Costs } from "../../src/app/clock";
import { IDLE, type Intent } from "../../src/sim/intent";
import { createRandom, randomBetween } from "../../src/sim/random";
import { stateOf } from "../../src/sim/report";
import { tickWorld } from "../../src/sim/systems";
import { buildWorld } from "../sim/setup";

const SECONDS = 3;
const CHEAP: Costs = { tick: 0.001, draw: 0.003 };

function intentAt(tick: number): Intent {
  const random = createRandom(7, Math.floor(tick / 20));
  const axis = () => randomBetween(random, -1, 1);
  return { ...IDLE, forward: 1, right: axis(), up: axis(), turn: 0.02 * axis() };
}

async function playAt(hertz: number) {
  const world = await buildWorld({ fish: 100 });
  const clock = new Clock();
  for (let frame = 0; frame < SECONDS * hertz; frame++) {
    for (let due = clock.advance(1 / hertz, CHEAP); due > 0; due--) {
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
  const clock = new Clock();
  expect(clock.advance(0.025, CHEAP)).toBe(1);
  expect(clock.blend).toBeCloseTo(0.5);
  expect(clock.advance(0.025, CHEAP)).toBe(2);
  expect(clock.blend).toBeCloseTo(0);
});

test("an hour away is caught up by half a second at most, and the rest forgotten", () => {
  const clock = new Clock();
  expect(clock.advance(3600, { tick: 0.0001, draw: 0.003 })).toBe(30);
  expect(clock.advance(1 / 60, CHEAP)).toBe(1);
});

interface Machine extends Costs {
  /** Frames end at the screen's next refresh. Without one, as soon as the work is done. */
  hertz?: number;
  gpu?: number;
  /** Seconds that something else adds to the frame with this number. */
  hitch?: (frame: number) => number;
}

/** Each frame's seconds, and the game's seconds for each real one. */
function simulate({ hertz, gpu = 0, hitch, ...costs }: Machine, count = 600) {
  const clock = new Clock();
  const frames: number[] = [];
  let ticksRun = 0;
  for (let frame = 0; frame < count; frame++) {
    const ticks = clock.advance(frames.at(-1) ?? 0, costs);
    const work = Math.max(gpu, costs.draw + ticks * costs.tick) + (hitch?.(frame) ?? 0);
    frames.push(hertz ? Math.ceil(work * hertz) / hertz : work);
    ticksRun += ticks;
  }
  return { frames, speed: ticksRun / 60 / frames.reduce((sum, frame) => sum + frame) };
}

test.each<[string, Machine]>([
  ["a 30 Hz screen", { ...CHEAP, hertz: 30 }],
  ["a 30 Hz screen with time to spare for dear ticks", { tick: 0.007, draw: 0.01, hertz: 30 }],
  ["a 240 Hz screen", { ...CHEAP, hertz: 240 }],
  ["a slow GPU", { ...CHEAP, hertz: 60, gpu: 0.09 }],
  ["no GPU", { tick: 0.005, draw: 0.02, gpu: 0.4 }],
  ["slow drawing", { tick: 0.001, draw: 0.08 }],
  ["uneven frames", { ...CHEAP, hertz: 144, hitch: (frame) => (frame % 2) * 0.06 }],
])("%s plays at true speed", (_name, machine) => {
  expect(simulate(machine).speed).toBeCloseTo(1, 1.8);
});

test.each([0.001, 0.004, 0.008, 0.012])("with ticks of %s s, a hitch is one frame long", (tick) => {
  const hitch = (frame: number) => (frame === 100 ? 0.2 : 0);
  const { frames } = simulate({ tick, draw: 0.004, hertz: 60, hitch });
  expect(frames.filter((frame) => frame > 1 / 59)).toHaveLength(1);
});

test.each([0.008, 0.02, 0.04, 0.2])("ticks of %s s do not pile on to slow drawing", (tick) => {
  const draw = 0.03;
  const hitch = (frame: number) => (frame >= 100 && frame < 105 ? 0.5 : 0);
  const { frames } = simulate({ tick, draw, hitch });
  expect(Math.max(...frames.slice(0, 100))).toBeCloseTo(draw + tick, 6);
  for (let frame = 105; frame < frames.length; frame++) {
    expect(frames[frame]).toBeLessThanOrEqual(frames[frame - 1]);
  }
  expect(frames.at(-1)).toBeCloseTo(draw + tick, 6);
});

test("jitter at 60 Hz loses no time, though only one tick fits in a frame", () => {
  const clock = new Clock();
  let ticks = 0;
  for (let frame = 0; frame < 600; frame++) {
    ticks += clock.advance(1 / 60 + (frame % 2 ? 0.001 : -0.001), { tick: 0.01, draw: 0.004 });
  }
  expect(ticks).toBeGreaterThanOrEqual(599);
});
