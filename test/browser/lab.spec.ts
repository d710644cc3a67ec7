import { emptyDraws } from "../../tools/empty-draws";
import { TOURS } from "../../src/app/lab/tours";
import { expect, test } from "./fixture";
import { mean, openBare, rayThrough, readScreen } from "./readback";

const FOV = 84;

/** The mean difference between two pictures in these columns, in steps of 255. */
function differenceIn([from, to], one, other) {
  const steps = [];
  for (let y = 0; y < one.height; y++) {
    for (let x = from; x < to; x++) steps.push(Math.abs(one.at(x, y)[1] - other.at(x, y)[1]));
  }
  return mean(steps);
}

test.describe("by pixels", () => {
  test.use({ viewport: { width: 480, height: 270 } });

  test("each side of the wipe equals that mode drawn alone", async ({ player }) => {
    await openBare(player, { place: "anchorage", fish: 2000, shadows: "maps" });
    const maps = await readScreen(player);
    await player.set("shadows", "volumetric");
    const volumes = await readScreen(player);
    const [left, right] = [
      [0, 216],
      [216, 480],
    ];
    for (const side of [left, right])
      expect(differenceIn(side, maps, volumes)).toBeGreaterThan(0.05);

    await player.set("compare", "maps");
    await player.set("wipe", 0.45);
    const both = await readScreen(player);
    expect([differenceIn(left, both, volumes), differenceIn(right, both, maps)]).toEqual([0, 0]);

    // The boat's shadow is one volume deep, and the stencil view tints just what that darkens.
    await player.set("compare", "none");
    await player.set("inspect", "stencil");
    const counts = await readScreen(player);
    const [red, , blue] = counts.at(200, 130);
    expect(blue - red).toBeGreaterThan(100);
    expect([...counts.at(60, 20)]).toEqual([...volumes.at(60, 20)]);
  });

  test("drawn rays land where Snell's law says", async ({ page, player }) => {
    const eye = [-70, -3, 141];
    await openBare(player, {
      pose: `${eye},0,-0.35`,
      sea: 0,
      land: 0,
      inspect: "caustic-rays",
      shadows: "off",
    });
    const { camera } = await player.state();
    const floorAt = (x, z) => page.evaluate(([x, z]) => window.shoalwater.floorAt(x, z), [x, z]);
    const floor = await floorAt(-70, 150);
    for (const hour of [8, 14]) {
      await player.set("hour", hour);
      const screen = await readScreen(player);
      const dots = screen.pixels.flatMap(([red, green], at) => {
        if (red < 200 || green > 110) return [];
        const ray = rayThrough(camera, FOV, screen, at % 480, Math.floor(at / 480));
        return [ray.map((part, axis) => eye[axis] + (part * (floor - eye[1])) / ray[1])];
      });
      // The middle ray passes a point level with the eye, 1.35 depths ahead, and goes on down from there.
      const turn = ((hour - 6) / 12) * Math.PI;
      const [east, north] = [Math.cos(turn), Math.sin(turn) * Math.cos((75 * Math.PI) / 180)];
      const incidence = Math.asin(Math.hypot(east, north));
      const reach = (eye[1] - floor) * Math.tan(Math.asin(Math.sin(incidence) / 1.333));
      const ahead = -1.35 * (await floorAt(eye[0], eye[2]));
      const expected = [eye[0], eye[2] + ahead].map(
        (start, axis) => start - (reach * [east, north][axis]) / Math.sin(incidence),
      );
      const xs = dots.map(([x]) => x);
      expect(Math.abs((Math.min(...xs) + Math.max(...xs)) / 2 - expected[0])).toBeLessThan(0.2);
      expect(Math.abs(mean(dots.map(([, , z]) => z)) - expected[1])).toBeLessThan(0.2);
    }
  });
});

test.describe("by hand", () => {
  test.use({ viewport: { width: 900, height: 600 } });
  test.beforeEach(({ page }) => page.addInitScript(emptyDraws));
  const draw = (page) => page.evaluate(() => window.shoalwater.step(0));

  test("the lab loads when it is opened, and its controls work", async ({ page, player }) => {
    const fetched = [];
    page.on("request", (request) => fetched.push(request.url()));
    const labFiles = () => fetched.filter((url) => /\/lab\.\w+\.js/.test(url));
    await player.open({ place: "chase", shadows: "off" });
    expect(labFiles()).toEqual([]);
    await player.tap("KeyY");
    await draw(page);
    expect(labFiles()).toHaveLength(1);

    await player.set("compare", "off");
    await player.pointAt("Drag the wipe");
    await page.mouse.down();
    await page.mouse.move(225, 320, { steps: 3 });
    await page.mouse.up();
    expect((await player.settings()).wipe).toBeCloseTo(0.25, 2);

    await player.click("Time");
    await player.pointAt("Sun", 0.8);
    await page.mouse.down();
    await page.mouse.up();
    expect((await player.settings()).hour).toBeCloseTo(18, 0);
    const { tick } = await player.state();
    await player.click("Step one tick");
    expect([(await player.state()).tick, (await player.settings()).timeScale]).toEqual([
      tick + 1,
      0,
    ]);

    await page.mouse.click(400, 420);
    expect((await player.settings()).pick).toBe("boat");
    await player.click("Places");
    await player.click("reef");
    expect((await player.state()).camera.position[0]).toBeCloseTo(64, 0);
    await player.click("Shoal");
    await player.click("All off");
    expect(await player.settings()).toMatchObject({
      compare: "none",
      pick: "none",
      timeScale: 1,
      hour: 11,
    });
  });

  test("a frozen game can be looked round, and a slow one runs slowly", async ({
    page,
    player,
  }) => {
    await player.open({ place: "reef", shadows: "off", paused: 0, timeScale: 0 });
    const before = await player.state();
    await page.mouse.move(400, 300);
    await page.mouse.down();
    await page.mouse.move(520, 300, { steps: 3 });
    await page.mouse.up();
    await expect
      .poll(async () => (await player.state()).camera.yaw)
      .toBeGreaterThan(before.camera.yaw + 0.1);
    expect((await player.state()).tick).toBe(before.tick);
    const start = Date.now();
    await player.set("timeScale", 0.1);
    await page.waitForFunction((tick) => window.shoalwater.state().tick >= tick + 7, before.tick);
    expect(Date.now() - start).toBeGreaterThan(900);
  });

  async function takeTour(page, player, name) {
    const { title, steps } = TOURS[name];
    await player.click(title);
    for (const [index, { says, source }] of steps.entries()) {
      await draw(page);
      expect((await player.settings()).tour).toBe(`${name}.${index + 1}`);
      const [spoken] = await player.spoken("panel");
      for (const words of [says, source]) expect(spoken).toContain(words);
      await player.click(index === steps.length - 1 ? "Finish" : "Next");
    }
  }

  for (const [tag, names] of [
    ["", ["flocking"]],
    [" @long", Object.keys(TOURS)],
  ]) {
    test(`from the title, ${names} can be taken to the end${tag}`, async ({ page, player }) => {
      await player.open({ fish: 3000 });
      const before = await player.settings();
      await player.click("Tours");
      await draw(page);
      for (const name of names) await takeTour(page, player, name);
      expect(await player.settings()).toEqual(before);
    });
  }

  test("in a low window the menu leaves most of the picture in view", async ({ page, player }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await player.open({ place: "reef", shadows: "off" });
    await player.tap("KeyM");
    const lefts = (await player.controls()).map(({ x }) => x);
    expect(Math.min(...lefts)).toBeGreaterThan(0.55 * 844);
  });

  test("a lab that cannot be fetched says so, and leaves time running @long", async ({
    page,
    player,
    faults,
  }) => {
    await page.route(/\/lab\.\w+\.js/, (route) => route.abort());
    await player.open({ place: "reef", shadows: "off", timeScale: 0 });
    expect((await player.spoken("notices")).join()).toContain("The lab could not be loaded");
    expect((await player.settings()).timeScale).toBe(1);
    expect(faults.splice(0).every((fault) => fault.includes("Failed to load resource"))).toBe(true);
  });
});
