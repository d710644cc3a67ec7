import { setTimeout as wait } from "node:timers/promises";
import { chromium, type ViewportSize } from "@playwright/test";
import { chromiumLaunchOptions } from "../browser";
import { median } from "./measure";
import { judge } from "./verdict";

const VISITS = 5;
/** Milliseconds that a new browser is given to finish its own start, as a player's has. */
const BROWSER_START = 2000;
const MOST_SECONDS_TO_PLAY = 10;

/** Times first visits, each in a new browser with nothing cached, up to the first frame on screen. */
export async function benchLoading(url: string, viewport: ViewportSize): Promise<void> {
  const times: number[] = [];
  while (times.length < VISITS) times.push(await secondsToPlay(url, viewport));
  console.log(`\nFirst visits: ${times.map((time) => time.toFixed(1)).join(", ")} s`);
  const seconds = median(times);
  judge(`playable on low after ${seconds.toFixed(1)} s`, seconds <= MOST_SECONDS_TO_PLAY);
}

async function secondsToPlay(url: string, viewport: ViewportSize): Promise<number> {
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    await wait(BROWSER_START);
    await page.goto(url);
    return await page.evaluate(() => window.shoalwater.ready.then(() => performance.now() / 1000));
  } finally {
    await browser.close();
  }
}
