import { execSync } from "node:child_process";
import { chromium, type Browser, type Page } from "@playwright/test";
import { chromiumLaunchOptions } from "../browser";
import { heapBytesOf } from "../heap";
import { serveFolder } from "../static-server";
import { benchLoading } from "./loading";
import { median } from "./measure";
import { judge } from "./verdict";
import { watchPage } from "./watch-page";

export interface FramePlan {
  peer?: string;
  places: string[];
  qualities: string[];
  shadows: string[];
}

const VIEWPORT = { width: 1280, height: 720 };
const FIRST_PLACE = "baitball";
const SHADOWS_PLACE = "boat-over-wreck";
const FISH = 10_000;
/** Turns that each page takes at the first place, and frames in a turn, of which one more is drawn first. */
const ROUNDS = 5;
const FRAMES = 4;
/** Frames that are drawn first at each place, while the driver compiles and the script warms up. */
const WARM_UP = 4;
/** Milliseconds that the other page is given to fill its scene once its files have come. */
const SETTLING = 5000;

/** Frame time over the other page's, by quality. */
const MOST_RATIO: Record<string, number> = { low: 0.5, medium: 1, high: 2.5 };
const MOST_OVER_FIRST_PLACE = 1.5;
const MOST_CALLS_ON_MEDIUM = 150;
const MOST_HEAP_MEGABYTES = 300;

/** Times whole frames of the production build, and of another page in turn with them. */
export async function benchFrames(plan: FramePlan): Promise<void> {
  execSync("npm run --silent build", { stdio: "inherit" });
  const server = await serveFolder("dist");
  const url = `${server.url}?paused=1&quality=low&resolution=1&fish=${FISH}&place=${FIRST_PLACE}`;
  await benchLoading(url, VIEWPORT);
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const game = await open(browser, url);
    await game.evaluate(() => window.shoalwater.ready);
    console.log(`\nFrames in Chromium ${browser.version()}, ${await describe(game)}`);

    const peer = plan.peer === undefined ? undefined : await openPeer(browser, plan.peer);
    for (const quality of plan.qualities) await benchQuality(game, peer, quality, plan.places);
    for (const mode of plan.shadows) await benchShadows(game, mode);
  } finally {
    await browser.close();
    server.close();
  }
}

async function benchQuality(game: Page, peer: Page | undefined, quality: string, places: string[]) {
  console.log(`\nOn ${quality}`);
  await game.evaluate((quality) => window.shoalwater.set("quality", quality), quality);
  const [ours, theirs] = await timeAt(FIRST_PLACE, game, peer, peer ? ROUNDS : 1);
  console.log(`  ${FIRST_PLACE}: ${figuresOf(ours)}`);
  if (theirs) {
    console.log(`  the other page: ${figuresOf(theirs)}`);
    const ratio = ours.time / theirs.time;
    judge(`${ratio.toFixed(2)} times its frame time`, ratio <= MOST_RATIO[quality]);
  }

  let mostCalls = ours.calls;
  for (const place of places.filter((name) => name !== FIRST_PLACE)) {
    const [there, beside] = await timeAt(place, game, peer);
    // A shared machine's speed drifts over minutes, and the other page's drifts with it.
    const drift = beside ? beside.time / theirs.time : 1;
    const ratio = there.time / drift / ours.time;
    const overPeer = beside
      ? `, ${(there.time / beside.time).toFixed(2)} times the other page`
      : "";
    judge(
      `${place}: ${figuresOf(there)}, ${ratio.toFixed(2)} times ${FIRST_PLACE}${overPeer}`,
      ratio <= MOST_OVER_FIRST_PLACE,
    );
    mostCalls = Math.max(mostCalls, there.calls);
  }
  if (quality === "medium")
    judge(`at most ${mostCalls} draw calls`, mostCalls <= MOST_CALLS_ON_MEDIUM);
  if (quality === "high") {
    const megabytes = (await heapBytesOf(game)) / 1e6;
    judge(
      `${megabytes.toFixed(0)} MB of JavaScript heap and buffers`,
      megabytes < MOST_HEAP_MEGABYTES,
    );
  }
}

async function benchShadows(game: Page, mode: string): Promise<void> {
  await game.evaluate((mode) => {
    window.shoalwater.set("quality", "medium");
    window.shoalwater.set("shadows", mode);
  }, mode);
  const [figures] = await timeAt(SHADOWS_PLACE, game);
  console.log(`shadows=${mode} at ${SHADOWS_PLACE} on medium: ${figuresOf(figures)}`);
}

interface Figures {
  time: number;
  calls: number;
}

/** The game's median frame, with its tick, and the other page's. */
async function timeAt(place: string, game: Page, peer?: Page, rounds = 1): Promise<Figures[]> {
  await game.evaluate((place) => window.shoalwater.goTo(place), place);
  await game.evaluate(
    (count) => window.watcher.time(() => window.shoalwater.step(1), count),
    WARM_UP,
  );
  const ours: Figures[] = [];
  const theirs: Figures[] = [];
  for (let round = 0; round < rounds; round++) {
    const own = await game.evaluate(
      (count) => window.watcher.time(() => window.shoalwater.step(1), count),
      FRAMES + 1,
    );
    const other = await peer?.evaluate(
      (count) => window.watcher.time(window.watcher.runFrame, count),
      FRAMES + 1,
    );
    ours.push(...own.slice(1));
    theirs.push(...(other?.slice(1) ?? []));
  }
  return (peer ? [ours, theirs] : [ours]).map((frames) => ({
    time: median(frames.map(({ time }) => time)),
    calls: median(frames.map(({ calls }) => calls)),
  }));
}

async function open(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT, serviceWorkers: "block" });
  await page.addInitScript(watchPage);
  await page.goto(url, { timeout: 0 });
  return page;
}

async function openPeer(browser: Browser, url: string): Promise<Page> {
  const page = await open(browser, url);
  await page.waitForLoadState("networkidle", { timeout: 0 });
  await page.waitForTimeout(SETTLING);
  await page.evaluate(() => window.watcher.hold());
  console.log(`  The other page draws ${await describe(page)}`);
  return page;
}

const describe = (page: Page) => page.evaluate(() => window.watcher.describe());
const figuresOf = ({ time, calls }: Figures) => `${time.toFixed(0)} ms, ${calls} draw calls`;
