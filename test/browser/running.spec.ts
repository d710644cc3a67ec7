import { expect, test } from "./fixture";

test.use({ viewport: { width: 640, height: 400 } });

test("unpaused, the game runs by itself and answers the player", async ({ page, player }) => {
  await player.open({ paused: 0, quality: "auto", resolution: "auto" });
  await expect.poll(async () => (await player.state()).tick).toBeGreaterThan(10);

  await player.click("Dive in");
  await player.freePointer();
  const [startX, , startZ] = (await player.state()).camera.position;
  await page.keyboard.down("KeyW");
  await expect
    .poll(async () => {
      const [x, , z] = (await player.state()).camera.position;
      return Math.hypot(x - startX, z - startZ);
    })
    .toBeGreaterThan(0.5);
  await page.keyboard.up("KeyW");

  await page.keyboard.press("KeyM");
  await player.click("Caustics");
  expect((await player.settings()).caustics).toBe(false);
});

test("bench=1 flies through the places and ends with a panel", async ({ page, player }) => {
  await player.open({ bench: 1, fish: 0 });
  const places = await page.evaluate(() => window.shoalwater.places());
  const seen = new Set<string>();
  for (let leg = 0; leg < places.length; leg++) {
    expect(await player.labels()).toEqual([]);
    seen.add((await player.state()).camera.position.join());
    await player.wait(180);
  }
  expect(seen.size).toBe(places.length);
  expect(await player.labels()).toEqual(["Close"]);
});
