import { percentile } from "../../src/app/frame-times";
import { Governor, type Rung } from "../../src/app/governor";

const AUTO = { quality: "auto", resolution: "auto" } as const;
const REFRESH = 1 / 60;
const WORK = { low: 0.5, medium: 1, high: 2.5 };

/** Plays on a 60 Hz screen with a GPU that takes `cost` seconds at medium. Returns each change. */
function play(governor: Governor, cost: number, seconds: number): Rung[] {
  const changes: Rung[] = [];
  for (let time = 0; time < seconds;) {
    const { rung } = governor;
    const frame = REFRESH * Math.ceil((cost * WORK[rung.quality] * rung.resolution ** 2) / REFRESH);
    governor.observe(frame);
    time += frame;
    if (governor.rung !== rung) changes.push(governor.rung);
  }
  return changes;
}

test("auto starts at medium, at full resolution", () => {
  expect(new Governor(AUTO).rung).toEqual({ quality: "medium", resolution: 1 });
});

test("a fast machine rises to high and stays", () => {
  expect(play(new Governor(AUTO), 0.004, 600)).toEqual([{ quality: "high", resolution: 1 }]);
});

test("a slow machine steps down until it holds the frame rate", () => {
  const governor = new Governor(AUTO);
  play(governor, 0.06, 20);
  expect(governor.rung).toEqual({ quality: "low", resolution: 0.65 });
});

test("a machine with no GPU reaches the cheapest picture within ten frames", () => {
  const governor = new Governor(AUTO);
  for (let frame = 0; frame < 10; frame++) governor.observe(1);
  expect(governor.rung).toEqual({ quality: "low", resolution: 0.5 });
});

test("a machine between two rungs tries the upper one ever more seldom", () => {
  const governor = new Governor(AUTO);
  expect(play(governor, 0.012, 3600).length).toBeLessThanOrEqual(6);
  expect(governor.rung).toEqual({ quality: "medium", resolution: 1 });
});

test("one long hitch changes nothing", () => {
  const governor = new Governor(AUTO);
  governor.observe(5);
  expect(play(governor, 0.012, 4)).toEqual([]);
});

test("what the player chose is never changed", () => {
  const fixedQuality = new Governor({ ...AUTO, quality: "high" });
  const fixedResolution = new Governor({ ...AUTO, resolution: 0.9 });
  play(fixedQuality, 1, 200);
  play(fixedResolution, 1, 200);
  expect(fixedQuality.rung).toEqual({ quality: "high", resolution: 0.5 });
  expect(fixedResolution.rung).toEqual({ quality: "low", resolution: 0.9 });
});

test("percentiles go by nearest rank", () => {
  const values = [50, 15, 40, 20, 35];
  expect([5, 30, 40, 50, 100].map((percent) => percentile(values, percent))).toEqual([
    15, 20, 20, 35, 50,
  ]);
});
