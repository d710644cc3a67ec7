import { Probe } from "../../src/app/lab/probe";
import { componentReadings } from "../../src/app/lab/readings";
import { goTo, startle } from "../../src/sim/commands";
import { IDLE } from "../../src/sim/intent";
import { PERCEPTION } from "../../src/sim/life/constants";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { vectorOf } from "../../src/sim/physics/body";
import { stateOf } from "../../src/sim/report";
import { tickWorld } from "../../src/sim/systems";
import { distance, minus, positionOf } from "./geometry";
import { buildWorld, change, run, SETTINGS } from "./setup";
import { centreOf, gapsIn, mean, median, polarisationOf, stockOnly } from "./shoal";

let world;
const schoolOf = (fish) => world.components.Schooling.school[fish];
const stockBall = () =>
  stockOnly(world, "baitball", 3000, (_, fish) => world.schools[schoolOf(fish)].mills);

beforeAll(async () => {
  world = await buildWorld({ bubbles: false });
});
afterEach(() => change(world, { ...SETTINGS, bubbles: false }));

/** The mean of a measure, taken each second for a while, once a change has had time to tell. */
function after(settings, measure) {
  change(world, settings);
  run(world, 12);
  return mean(Array.from({ length: 6 }, () => (run(world, 1), measure())));
}

function probed(probe, ticks, onSystem?) {
  for (let tick = 0; tick < ticks; tick++) {
    probe.beforeTick();
    tickWorld(world, IDLE, (name) => {
      probe.afterSystem(name);
      onSystem?.(name);
    });
  }
}

test("without alignment a school's polarisation falls, and with it again it recovers", () => {
  const cruising = world.schools.findIndex(({ population }) => population.stretch === 3);
  const school = stockOnly(world, "wreck", 5000, (_, fish) => schoolOf(fish) === cruising);
  const [before, without, again] = [1, 0, 1].map((alignment) =>
    after({ alignment }, () => polarisationOf(world, school)),
  );
  expect(Math.min(before, again)).toBeGreaterThan(0.8);
  expect(without).toBeLessThan(0.55);
});

test("separation holds neighbours apart, and cohesion holds the ball together", () => {
  const ball = stockBall();
  const gap = () => median(gapsIn(world, ball.slice(0, 600)));
  expect(after({ separation: 2 }, gap)).toBeGreaterThan(1.05 * after({ separation: 0 }, gap));
  const radius = () => {
    const centre = centreOf(world, ball);
    return median(ball.map((fish) => distance(positionOf(world, fish), centre)));
  };
  const together = after({ separation: 1 }, radius);
  expect(after({ cohesion: 0 }, radius)).toBeGreaterThan(2 * together);
});

test("a startled fish's alarm spreads outward through the ball", () => {
  const ball = stockBall();
  run(world, 2);
  const { alarm } = world.components.Nerves;
  const first = ball[0];
  const reach = () => {
    const gaps = ball.map((fish) => distance(positionOf(world, fish), positionOf(world, first)));
    return Math.max(...gaps.filter((_, index) => alarm[ball[index]] > 0.2));
  };
  startle(world, first);
  expect(reach()).toBe(0);
  run(world, 0.6);
  expect(reach()).toBeGreaterThan(PERCEPTION);
});

test("a probe's arrows add up to the fish's urge, and its rules are Reynolds' by brute force", () => {
  const [fish] = stockBall();
  run(world, 2);
  const probe = new Probe(world, fish);
  const { Urge, Velocity } = world.components;
  let thoughts = 0;
  let urgeBefore;
  probed(probe, 60, (name) => {
    if (name === "gatherLife") urgeBefore = vectorOf(Urge, fish);
    if (name !== "flock" || distance(urgeBefore, vectorOf(Urge, fish)) < 1e-3) return;
    thoughts++;
    const { neighbours, forces } = probe;
    const offsets = neighbours.map((other) =>
      minus(positionOf(world, other), positionOf(world, fish)),
    );
    expect(Math.max(...offsets.map((offset) => Math.hypot(...offset)))).toBeLessThan(
      PERCEPTION + 0.01,
    );
    const rule = (wanted) => forces.find(({ name }) => name === wanted).vector;
    for (const axis of [0, 1, 2]) {
      const speed = mean(neighbours.map((other) => vectorOf(Velocity, other)[axis]));
      expect(rule("cohesion")[axis]).toBeCloseTo(
        0.25 * mean(offsets.map((offset) => offset[axis])),
        3,
      );
      expect(rule("alignment")[axis]).toBeCloseTo(0.45 * (speed - urgeBefore[axis]), 2);
      const sum = forces.reduce((total, { vector }) => total + vector[axis], 0);
      expect(sum).toBeCloseTo(vectorOf(Urge, fish)[axis], 3);
    }
  });
  expect(thoughts).toBeGreaterThan(2);
  const listed = componentReadings(world, fish).map(({ name }) => name);
  expect(listed).toEqual(expect.arrayContaining(["Transform", "Schooling", "Urge"]));
  expect(listed).not.toContain("Outboard");
});

test("watching a fish changes nothing in the world", async () => {
  const hashes = [];
  for (const isWatched of [false, true]) {
    world = await buildWorld({ fish: 2000, bubbles: false });
    goTo(world, "baitball");
    const [fish] = stockBall();
    if (isWatched) probed(new Probe(world, fish), 60);
    else run(world, 1);
    hashes.push(stateOf(world).hash);
  }
  expect(hashes[1]).toBe(hashes[0]);
});

test("the waves, taken one at a time, add up to the sea", () => {
  const heightWith = (wave) => {
    change(world, { sea: 1, wave });
    return surfaceAt(world.ocean, 900, 700);
  };
  const parts = Array.from({ length: 32 }, (_, index) => heightWith(index + 1));
  // Trochoids also move water sideways, so the sum is near and not exact.
  expect(Math.abs(32 * mean(parts) - heightWith(0))).toBeLessThan(0.004);
  expect(mean(parts.map(Math.abs))).toBeGreaterThan(0.0005);
});
