import sharp from "sharp";
import { COLOUR } from "../../src/ui/theme";
import { expect, test } from "./fixture";

test.use({ viewport: { width: 300, height: 480 }, deviceScaleFactor: 2 });

test("on a dense screen the first picture has the whole title", async ({ page, player }) => {
  await player.open({ fish: 0 });
  const controls = await page.evaluate(() => window.shoalwater.controls());
  const { x, y, height } = controls.find(({ label }) => label === "Dive in");
  const clip = { x: x + 12, y: y + height / 2, width: 1, height: 1 };
  const pixel = await sharp(await page.screenshot({ clip }))
    .raw()
    .toBuffer();
  expect(`#${pixel.toString("hex", 0, 3)}`).toBe(COLOUR.accent);
});
