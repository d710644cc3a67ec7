import { CONTENT } from "../../src/app/content";
import { DOLPHIN_SOUNDING } from "../../src/render/life/dolphins";
import { courseOf, createPod, crossingsOf } from "../../src/render/life/leaping";
import { soundingAt } from "../../src/render/life/sounding";
import { bottomAt } from "../../src/sim/collision/bottom";
import { GRAVITY } from "../../src/sim/constants";
import { createRandom } from "../../src/sim/random";
import { buildWorld } from "../sim/setup";

const MOMENT = 0.004;
const dolphins = CONTENT.scenery.pods.flatMap((pod) =>
  createPod(CONTENT.terrain, pod, createRandom(1)),
);

test("a dolphin falls freely in the air, and enters and leaves the water with no jolt", () => {
  for (const dolphin of dolphins) {
    let highest = 0;
    for (let time = -1; time < 8; time += MOMENT) {
      const [before, now, after] = [-MOMENT, 0, MOMENT].map((dt) => courseOf(dolphin, time + dt).y);
      const acceleration = (before + after - 2 * now) / MOMENT ** 2;
      if (Math.min(before, after) > 0) expect(acceleration).toBeCloseTo(-GRAVITY, 2);
      else expect(Math.abs(acceleration)).toBeLessThan(3 * GRAVITY);
      highest = Math.max(highest, now);
    }
    expect(highest).toBeGreaterThan(0.8);
  }
});

test("it splashes where it last went up through the surface, and down", () => {
  for (const dolphin of dolphins) {
    for (let time = 0; time < 20; time += 0.7) {
      const [up, down] = crossingsOf(dolphin, time);
      const isAloft = (at) => courseOf(dolphin, at).y > 0;
      expect([up - MOMENT, up + MOMENT].map(isAloft)).toEqual([false, true]);
      expect([down - MOMENT, down + MOMENT].map(isAloft)).toEqual([true, false]);
      expect(isAloft(time)).toBe(up > down);
      expect(Math.max(up, down)).toBeLessThanOrEqual(time);
    }
  }
});

test.each([1, 2, 7])("with seed %d no circuit is too shallow to sound in", async (seed) => {
  const { bottom } = await buildWorld({ fish: 0 }, seed);
  for (const dolphin of dolphins) {
    for (let time = 0; time < 25; time += 0.1) {
      const { x, z } = courseOf(dolphin, time);
      expect(bottomAt(bottom, x, z)).toBeLessThan(DOLPHIN_SOUNDING.y - 0.5);
    }
  }
});

test("a dolphin sounds for the boat and a shallow diver, but not for a deep one", async () => {
  const world = await buildWorld({ fish: 0 });
  const { Transform } = world.components;
  const { boat, diver } = world;
  const soundingOver = (x, z) => soundingAt(world, DOLPHIN_SOUNDING, x, z);
  expect(soundingOver(Transform.x[boat] + 2, Transform.z[boat])).toBe(1);
  expect(soundingOver(30, 300)).toBe(0);
  [Transform.x[diver], Transform.y[diver], Transform.z[diver]] = [30, -1, 300];
  expect(soundingOver(30, 300)).toBe(1);
  Transform.y[diver] = -8;
  expect(soundingOver(30, 300)).toBe(0);
});
