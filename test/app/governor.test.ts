import { percentile } from "../../src/app/frame-times";
import { Governor } from "../../src/app/governor";
import type { Picture, Screen } from "../../src/app/picture-levels";

const AUTO = { quality: "auto", resolution: "auto" } as const;
const FULL_HD = { width: 1920, height: 1080, density: 1 };
const DENSE_4K = { width: 3840, height: 2160, density: 2 };
const PHONE = { width: 1170, height: 2532, density: 3 };
const GPU_WORK = { low: 0.5, medium: 1, high: 2.5, ultra: 6 };
const PROCESSOR_WORK = { low: 0.6, medium: 1, high: 1.4, ultra: 1.4 };
const MEDIUM = { quality: "medium", resolution: 1 };
const HIGH = { quality: "high", resolution: 1 };

/**
 * What the browser lets the game see of the GPU: its timer and its fences, fences alone, or
 * nothing, because the browser itself holds each frame back until the GPU has finished the last.
 */
const BROWSERS = ["timer", "fences", "blind"] as const;

interface Machine {
  browser: (typeof BROWSERS)[number];
  /** Seconds a frame at medium, in full HD. */
  gpu: number;
  processor?: number;
  /** Seconds of the main thread that no quality changes. */
  ticks?: number;
  hertz?: number;
  screen?: Screen;
}

/** Plays through a GPU that works on one frame while the next is made. Returns each change. */
function play(governor: Governor, machine: Machine, seconds: number): Picture[] {
  const { browser, processor = 0.003, ticks = 0, hertz = 60, screen = FULL_HD } = machine;
  const refreshAfter = (time: number) => Math.ceil(time * hertz - 1e-9) / hertz;
  const changes: Picture[] = [];
  let finishes = [0, 0];
  for (let time = 0; time < seconds;) {
    const { picture } = governor;
    const pixels = (screen.width * screen.height * picture.resolution ** 2) / (1920 * 1080);
    const gpu = machine.gpu * GPU_WORK[picture.quality] * pixels;
    const mainThread = ticks + processor * PROCESSOR_WORK[picture.quality];
    finishes = [finishes[1], Math.max(finishes[1] + gpu, time + gpu, time + mainThread)];
    const offered = refreshAfter(browser === "blind" ? finishes[1] : time + mainThread);
    const next = Math.max(offered, refreshAfter(finishes[0]));
    const gpuBacklog = finishes.filter((finish) => finish > offered + 1e-9).length;
    const timing = { interval: next - time, mainThread, tick: null, gpuBacklog };
    governor.observe({ ...timing, gpuWait: next - offered }, browser === "timer" ? gpu : null);
    time = next;
    if (governor.picture !== picture) changes.push(governor.picture);
  }
  return changes;
}

const start = (screen = FULL_HD) => new Governor(AUTO, screen);

test.each([
  ["timer", 60, "ultra"],
  ["fences", 144, "ultra"],
  ["fences", 60, "high"],
] as const)("an idle GPU seen by %s at %s Hz ends on %s", (browser, hertz, quality) => {
  expect(play(start(), { browser, gpu: 0.001, hertz }, 600).at(-1)).toEqual({ ...HIGH, quality });
});

describe.each(BROWSERS)("with %s", (browser) => {
  test.each([50, 60, 144, 240])("a fast machine at %s Hz rises to high and stays", (hertz) => {
    expect(play(start(), { browser, gpu: 0.004, hertz }, 600)).toEqual([HIGH]);
  });

  test("at a 30 Hz cap it climbs to high, and never steps down", () => {
    expect(play(start(), { browser, gpu: 0.004, hertz: 30 }, 600)).toEqual([HIGH]);
  });

  test.each([20, 30])("at a %s Hz cap that hides a working GPU, it ends no lower", (hertz) => {
    const governor = start();
    const machine = { browser, gpu: 0.024, hertz };
    play(governor, machine, 10);
    expect(governor.picture).toEqual(MEDIUM);
    expect(play(governor, machine, 3600).length).toBeLessThanOrEqual(6);
    expect(governor.picture).toEqual(MEDIUM);
  });

  test.each([60, 144])("a slow GPU at %s Hz steps down until it holds the frame rate", (hertz) => {
    const governor = start();
    play(governor, { browser, gpu: 0.08, hertz }, 20);
    const { quality, resolution } = governor.picture;
    expect(quality).toBe("low");
    expect(resolution).toBeLessThanOrEqual(0.65);
  });

  test("a GPU too slow even for a 30 Hz cap steps down, but not to the bottom", () => {
    const governor = start();
    play(governor, { browser, gpu: 0.06, hertz: 30 }, 30);
    expect(governor.picture).toEqual({ quality: "low", resolution: 0.8 });
  });

  test("a machine with no GPU reaches the cheapest picture in a few frames, and stays", () => {
    const governor = start();
    play(governor, { browser, gpu: 2 }, 15);
    expect(governor.picture).toEqual({ quality: "low", resolution: 0.5 });
    expect(play(governor, { browser, gpu: 2 }, 60)).toEqual([]);
  });

  test("a slow processor loses quality, and never resolution", () => {
    const changes = play(start(), { browser, gpu: 0.004, processor: 0.024 }, 600);
    expect(changes).toEqual([{ quality: "low", resolution: 1 }]);
  });

  test("a processor that a lower quality does not help gets its quality back", () => {
    const changes = play(start(), { browser, gpu: 0.004, ticks: 0.04 }, 600);
    expect(changes).toEqual([{ quality: "low", resolution: 1 }, MEDIUM]);
  });

  test("a machine between two levels tries the upper one ever more seldom", () => {
    const governor = start();
    expect(play(governor, { browser, gpu: 0.012 }, 3600).length).toBeLessThanOrEqual(6);
    expect(governor.picture).toEqual(MEDIUM);
  });

  test("a fast GPU earns every pixel of a 4K screen", () => {
    const governor = start(DENSE_4K);
    play(governor, { browser, gpu: 0.001, screen: DENSE_4K }, 60);
    expect(governor.picture).toEqual(HIGH);
  });

  test("what the player chose is never changed", () => {
    const fixedQuality = new Governor({ ...AUTO, quality: "high" }, FULL_HD);
    const fixedResolution = new Governor({ ...AUTO, resolution: 0.9 }, FULL_HD);
    play(fixedQuality, { browser, gpu: 1 }, 200);
    play(fixedResolution, { browser, gpu: 1 }, 200);
    expect(fixedQuality.picture).toEqual({ quality: "high", resolution: 0.5 });
    expect(fixedResolution.picture).toEqual({ quality: "low", resolution: 0.9 });
  });
});

test("auto starts at medium, with no more pixels than full HD, and fewer on a phone", () => {
  expect(start().picture).toEqual(MEDIUM);
  expect(start(DENSE_4K).picture).toEqual({ quality: "medium", resolution: 0.5 });
  expect(start(PHONE).picture).toEqual({ quality: "medium", resolution: 0.5 });
});

test("the pixel budget follows the window", () => {
  const governor = start();
  play(governor, { browser: "timer", gpu: 0.004 }, 60);
  governor.fit(DENSE_4K);
  expect(governor.picture).toEqual({ quality: "high", resolution: 0.5 });
  governor.fit(FULL_HD);
  expect(governor.picture).toEqual(HIGH);
});

const STALL = { interval: 5, mainThread: 5, tick: null, gpuBacklog: 2, gpuWait: 0 };

test("one long hitch changes nothing", () => {
  const governor = start();
  governor.observe(STALL, 5);
  expect(play(governor, { browser: "timer", gpu: 0.012 }, 4)).toEqual([]);
});

test("frames that it is told to ignore count against no picture", () => {
  const governor = start();
  for (let frame = 0; frame < 50; frame++) {
    governor.ignore();
    governor.observe(STALL, 5);
  }
  expect(play(governor, { browser: "timer", gpu: 0.004 }, 12)).toEqual([HIGH]);
});

test("a forbidden quality is left at once and passed over, unless the player chooses it", () => {
  const governor = start();
  governor.forbid("medium");
  expect(governor.picture).toEqual({ quality: "low", resolution: 1 });
  expect(play(governor, { browser: "timer", gpu: 0.004 }, 60)).toEqual([HIGH]);
  governor.want({ ...AUTO, quality: "medium" });
  expect(governor.picture).toEqual(MEDIUM);
  governor.want(AUTO);
  expect(governor.picture.quality).toBe("low");
});

test("percentiles go by nearest rank", () => {
  const values = [50, 15, 40, 20, 35];
  expect([5, 30, 40, 50, 100].map((percent) => percentile(values, percent))).toEqual([
    15, 20, 20, 35, 50,
  ]);
});
