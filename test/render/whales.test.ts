import { CONTENT } from "../../src/app/content";
import { actsOf, createLap, placeOnLap } from "../../src/render/life/breaching";
import { placeOfWhale, WHALE_SOUNDING } from "../../src/render/life/whales";
import { boilsOf } from "../../src/render/wake/boils";
import { bottomAt } from "../../src/sim/collision/bottom";
import { GRAVITY } from "../../src/sim/constants";
import { frameAt, toWorld } from "../../src/sim/physics/frame";
import { buildWorld } from "../sim/setup";

const MOMENT = 0.02;
const laps = CONTENT.scenery.whales.map((whale) => createLap(CONTENT.terrain, whale));

/** Points along its spine, from snout to flukes. */
function spineOf({ x, y, z, yaw, pitch, roll }, length) {
  const frame = frameAt([x, y, z], yaw, pitch, roll);
  return Array.from({ length: 21 }, (_, at) => toWorld(frame, [0, 0, length * (0.5 - at / 20)]));
}

function timesOf({ period }, step) {
  return Array.from({ length: Math.ceil((1.5 * period) / step) }, (_, at) => at * step);
}

test("a whale moves with no jump, and never falls faster than it would freely", () => {
  for (const lap of laps) {
    for (const time of timesOf(lap, MOMENT)) {
      const [before, now, after] = [-MOMENT, 0, MOMENT].map((dt) => placeOnLap(lap, time + dt));
      expect((before.y + after.y - 2 * now.y) / MOMENT ** 2).toBeGreaterThan(-GRAVITY);
      // A humpback's top speed is about 8 m/s.
      const moved = Math.hypot(after.x - now.x, after.y - now.y, after.z - now.z);
      expect(moved / MOMENT).toBeLessThan(8);
      expect(Math.hypot(after.pitch - now.pitch, after.roll - now.roll) / MOMENT).toBeLessThan(2);
    }
  }
});

test("a breach has at least 40% of it in the air, and the dive after a breath lifts its flukes", () => {
  for (const lap of laps) {
    const { breach, breath } = actsOf(lap, 100);
    const aloftAt = (time) => spineOf(placeOnLap(lap, time), lap.length).map(([, y]) => y > 0);
    expect(aloftAt(breach).filter(Boolean).length / 21).toBeGreaterThan(0.4);
    const diving = aloftAt(breath + 2 * lap.pace);
    expect([diving[0], diving[20]]).toEqual([false, true]);
  }
});

test.each(["boat", "diver"])("it keeps clear of a %s that waits on its circuit", async (body) => {
  const world = await buildWorld({ fish: 0 });
  const { Transform } = world.components;
  for (const lap of laps) {
    for (const met of Object.values(actsOf(lap, 0))) {
      const { x, z } = placeOnLap(lap, met);
      const y = body === "boat" ? 0 : -6;
      [Transform.x[world[body]], Transform.y[world[body]], Transform.z[world[body]]] = [x, y, z];
      const gaps = timesOf(lap, 0.1)
        .flatMap((time) => spineOf(placeOfWhale(world, lap, time), lap.length))
        .map((point) => Math.hypot(point[0] - x, point[1] - y, point[2] - z));
      // Its flippers reach a third of its length.
      expect(Math.min(...gaps)).toBeGreaterThan(lap.length / 3 + 2.5);
    }
  }
});

test.each([1, 2, 7])("with seed %d no whale sounds into the bottom", async (seed) => {
  const { bottom } = await buildWorld({ fish: 0 }, seed);
  for (const lap of laps) {
    const floors = timesOf(lap, 0.5)
      .map((time) => placeOnLap(lap, time))
      .map(({ x, z }) => bottomAt(bottom, x, z));
    expect(Math.max(...floors)).toBeLessThan(WHALE_SOUNDING.y - lap.length / 3);
  }
});

test("a whale's foam outlasts a crowd of small splashes, and then it too is gone", () => {
  const splash = { kind: "crown", tick: 0, size: 1, drift: [0, 0, 0] };
  const splashes = [
    ...Array(40).fill({ ...splash, position: [5, 0, 5], scale: 1, tick: 60 }),
    { ...splash, position: [-30, 0, 20], scale: 5 },
  ];
  const livingAt = (time) => {
    const boils = boilsOf([splashes], time, { x: 0, z: 0 });
    return [...boils].flatMap((spent, at) => (at % 4 === 3 && spent < 1 ? [boils[at - 3]] : []));
  };
  expect(livingAt(-1)).toEqual([]);
  expect(livingAt(1.5)).toEqual(expect.arrayContaining([5, -30]));
  expect(livingAt(6)).toEqual([-30]);
  expect(livingAt(10)).toEqual([]);
});
