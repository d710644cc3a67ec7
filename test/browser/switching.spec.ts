import { emptyDraws } from "../../tools/empty-draws";
import { expect, test } from "./fixture";
import { shareChanged } from "./player";

test.use({ viewport: { width: 480, height: 300 } });

/**
 * Stands in for a driver that compiles in the background. While `driver.isBusy`, no new program is
 * complete, and asking for its link status, which would hold the page up, is counted.
 */
function compileInParallel() {
  const COMPLETION_STATUS_KHR = 0x91b1;
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, linkProgram, getProgramParameter } = prototype;
  const unfinished = new WeakSet();
  const driver = (window.driver = { isBusy: false, started: 0, waits: 0 });
  prototype.getExtension = function (name) {
    if (name === "KHR_parallel_shader_compile") return { COMPLETION_STATUS_KHR };
    return getExtension.call(this, name);
  };
  prototype.linkProgram = function (program) {
    if (driver.isBusy) unfinished.add(program);
    driver.started += Number(driver.isBusy);
    linkProgram.call(this, program);
  };
  prototype.getProgramParameter = function (program, name) {
    const isUnfinished = driver.isBusy && unfinished.has(program);
    if (name === COMPLETION_STATUS_KHR) return !isUnfinished;
    driver.waits += Number(isUnfinished);
    return getProgramParameter.call(this, program, name);
  };
}

/** Lists how many programs were linked in each frame that linked any. */
function countLinksByFrame() {
  const { prototype } = WebGL2RenderingContext;
  const { linkProgram, fenceSync } = prototype;
  let links = 0;
  window.linksByFrame = [];
  prototype.linkProgram = function (program) {
    links++;
    linkProgram.call(this, program);
  };
  prototype.fenceSync = function (...parameters) {
    if (links > 0) window.linksByFrame.push(links);
    links = 0;
    return fenceSync.apply(this, parameters);
  };
}

/** Stands in for a driver that rejects every shader with this line in it. */
function rejectShaders(line) {
  const { prototype } = WebGL2RenderingContext;
  const { shaderSource } = prototype;
  prototype.shaderSource = function (shader, source) {
    shaderSource.call(this, shader, source.includes(line) ? `${source}\n#error rejected` : source);
  };
}

/** Babylon logs each shader that fails. */
function excuseCompilerErrors(faults) {
  expect(faults.length).toBeGreaterThan(0);
  faults.splice(
    0,
    faults.length,
    ...faults.filter((fault) => !fault.includes("console error: BJS")),
  );
}

const qualityOf = async (player) => (await player.state()).picture.quality;

test("while a driver compiles in the background, the old picture is drawn and the keys work", async ({
  page,
  player,
}) => {
  await page.addInitScript(emptyDraws);
  await page.addInitScript(compileInParallel);
  await player.open({ paused: 0, place: "anchorage" });
  await page.evaluate(() => (window.driver.isBusy = true));
  await player.set("quality", "high");
  await player.set("shadows", "volumetric");
  await expect.poll(() => page.evaluate(() => window.driver.started)).toBeGreaterThan(0);

  const [startX, , startZ] = (await player.state()).camera.position;
  const callsBefore = await page.evaluate(() => window.drawCalls);
  await page.keyboard.down("KeyW");
  await expect
    .poll(async () => {
      const [x, , z] = (await player.state()).camera.position;
      return Math.hypot(x - startX, z - startZ);
    })
    .toBeGreaterThan(1);
  await expect.poll(() => page.evaluate(() => window.drawCalls)).toBeGreaterThan(callsBefore + 200);
  expect(await qualityOf(player)).toBe("low");
  expect(await page.evaluate(() => window.driver.waits)).toBe(0);

  await page.evaluate(() => (window.driver.isBusy = false));
  await expect.poll(() => qualityOf(player)).toBe("high");
});

test("a driver that cannot compile in the background is given the work over many frames", async ({
  page,
  player,
}) => {
  await page.addInitScript(emptyDraws);
  await page.addInitScript(countLinksByFrame);
  await player.open({ paused: 0, place: "anchorage" });
  await page.evaluate(() => (window.linksByFrame.length = 0));
  await player.set("quality", "medium");
  await expect.poll(() => qualityOf(player)).toBe("medium");
  const links = await page.evaluate(() => window.linksByFrame);
  const total = links.reduce((sum, count) => sum + count, 0);
  expect(total).toBeGreaterThan(30);
  expect(Math.max(...links)).toBeLessThan(total / 5);
});

test("a choice whose shaders do not compile is undone, said so, and not saved", async ({
  page,
  player,
  faults,
}) => {
  await page.setViewportSize({ width: 960, height: 540 });
  await page.addInitScript(rejectShaders, "#define SHADOW_MASK");
  await player.open();
  await player.click("Dive in");
  await player.freePointer();
  await player.tap("KeyM");
  const picture = { left: 0, top: 250, width: 100, height: 100 };
  const before = await player.picture();
  await player.click("Projected");
  expect((await player.settings()).shadows).toBe("projected");

  expect(await shareChanged(before, await player.picture(), picture)).toBe(0);
  expect((await player.settings()).shadows).toBe("maps");
  expect(await player.storedSave()).not.toContain("projected");
  await player.tap("KeyM");
  expect((await player.spoken("notices")).join()).toMatch(/could not compile.*projected/);
  excuseCompilerErrors(faults);
});

test("auto starts on another quality if the first does not compile", async ({
  page,
  player,
  faults,
}) => {
  await page.addInitScript(emptyDraws);
  await page.addInitScript(rejectShaders, "#define QUALITY 1");
  await player.open({ quality: "auto", place: "anchorage" });
  expect(await qualityOf(player)).not.toBe("medium");
  expect((await player.spoken("notices")).join()).toMatch(/could not compile.*medium/);
  excuseCompilerErrors(faults);
});
