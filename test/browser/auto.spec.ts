import type { Page } from "@playwright/test";
import { emptyDraws } from "../../tools/empty-draws";
import { expect, test } from "./fixture";

const AUTO = { quality: "auto", resolution: "auto", place: "reef", fish: 0 };

/** Every other frame of a 60 Hz screen, as under a battery saver. */
function capAt30Hertz(page: Page) {
  return page.addInitScript(() => {
    const request = requestAnimationFrame.bind(window);
    const waiting: FrameRequestCallback[] = [];
    let last = 0;
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    request(function serve(time) {
      request(serve);
      if (time - last < 30) return;
      last = time;
      for (const callback of waiting.splice(0)) callback(time);
    });
  });
}

test.describe("in a small window", () => {
  test.use({ viewport: { width: 320, height: 200 } });

  test("at a 30 Hz cap, auto climbs to the best picture @long", async ({ page, player }) => {
    await page.addInitScript(emptyDraws);
    await capAt30Hertz(page);
    await player.open({ ...AUTO, paused: 0, shadows: "off" });
    await expect
      .poll(async () => (await player.state()).picture, { timeout: 60_000 })
      .toEqual({ quality: "high", resolution: 1 });
  });
});

test.describe("on a dense screen", () => {
  test.use({ viewport: { width: 240, height: 320 }, deviceScaleFactor: 3 });

  test("auto starts below full density, and the state tells what is drawn", async ({
    page,
    player,
  }) => {
    await page.addInitScript(emptyDraws);
    await player.open({ ...AUTO, quality: "low" });
    expect((await player.state()).picture).toEqual({ quality: "low", resolution: 0.5 });
    await player.set("resolution", 0.3);
    expect((await player.state()).picture.resolution).toBe(0.5);
    await page.evaluate(() => window.shoalwater.step(0));
    expect((await player.state()).picture.resolution).toBe(0.3);
  });
});
