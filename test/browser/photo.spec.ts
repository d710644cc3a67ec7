import { readFile } from "node:fs/promises";
import sharp from "sharp";
import { wrapAngle, type Pose } from "../../src/sim/math";
import { expect, test } from "./fixture";
import { shareChanged, type Player } from "./player";

const WINDOW = { width: 800, height: 600 };
const SKY: Pose = { position: [0, 30, 200], yaw: 0, pitch: 1.2 };
const TURTLE = "green turtle";
const WHALE = "humpback whale";

test.use({ viewport: WINDOW, permissions: ["clipboard-read", "clipboard-write"] });

/** Gives what the viewfinder then says. */
async function takePhoto(player: Player): Promise<string> {
  await player.page.keyboard.press("KeyX");
  await player.page.evaluate(() => window.shoalwater.step(0));
  return (await player.spoken("lines")).join(" ");
}

async function downloadBy(player: Player, label: string, name: RegExp): Promise<Buffer> {
  const [file] = await Promise.all([player.page.waitForEvent("download"), player.click(label)]);
  expect(file.suggestedFilename()).toMatch(name);
  return readFile(await file.path());
}

async function logOf(player: Player): Promise<string[]> {
  return Object.keys(JSON.parse((await player.storedSave())!).log);
}

/** From so many metres south of the first of a species, a little above it. */
function poseFacing(player: Player, name: string, metres = 3): Promise<Pose> {
  return player.page.evaluate(
    ({ name, metres }): Pose => {
      const { species, position } = window.shoalwater.fish();
      const [x, y, z] = position.subarray(3 * species.indexOf(name));
      return { position: [x, y + 0.5, z - metres], yaw: 0, pitch: -Math.atan2(0.5, metres) };
    },
    { name, metres },
  );
}

test("photo mode fills the log, saves a PNG and shares its view", async ({ page, player }) => {
  await player.open({ fish: 1000, resolution: 0.25, shadows: "off", seed: 7, fov: 70 });
  await player.click("Dive in");
  await player.freePointer();
  let downloads = 0;
  page.on("download", () => downloads++);

  await test.step("an empty frame is saved without the GUI, and logs nothing", async () => {
    await player.goTo(SKY);
    await player.tap("KeyP");
    expect(await player.spoken("lines")).toEqual(["Nothing to log: go closer or zoom"]);
    expect(await takePhoto(player)).toContain("No animal is near enough");
    expect(downloads).toBe(0);
    await player.tap("KeyJ");
    const photo = await downloadBy(player, "Download", /^shoalwater-.*\.png$/);
    await player.click("Back");
    await player.tap("KeyP");
    await player.freePointer();
    await player.tap("KeyP");
    expect(await sharp(photo).metadata()).toMatchObject({ format: "png", ...WINDOW });
    expect(await logOf(player)).toEqual([]);
    expect(await shareChanged(photo, await page.screenshot())).toBeGreaterThan(0.01);
    await player.set("hud", 0);
    expect(await player.labels()).toContain("200 mm");
    await player.tap("KeyP");
    expect(await shareChanged(photo, await player.picture())).toBeLessThan(0.002);
    await player.tap("KeyP");
    await player.set("hud", 1);
  });

  await test.step("the wheel zooms between the lenses, and stops on the next", async () => {
    await player.click("20 mm");
    await page.mouse.move(400, 300);
    await page.mouse.wheel(0, -100);
    await expect.poll(async () => (await player.settings()).fov).toBeLessThan(84);
    expect((await player.settings()).fov).toBeGreaterThan(60);
    await page.mouse.wheel(0, -1000);
    await expect.poll(async () => (await player.settings()).fov).toBe(54);
  });

  await test.step("a long lens slows the look, and leaving hands it back", async () => {
    await player.click("200 mm");
    await player.drag(200, 0);
    expect((await player.settings()).fov).toBe(10);
    expect((await player.state()).camera.yaw).toBeCloseTo(0.05);
    await player.tap("KeyP");
    expect((await player.settings()).fov).toBe(70);
  });

  await test.step("a turtle in frame enters the log, with its photo and its true name", async () => {
    await player.goTo(await poseFacing(player, TURTLE));
    await player.wait(48);
    expect(await player.spoken("prompts")).toContain("Photograph: Green turtle: P");
    await player.tap("KeyP");
    await player.goTo(await poseFacing(player, TURTLE));
    expect(await player.spoken("lines")).toContainEqual(
      expect.stringMatching(/^Green turtle.* \(new\)$/),
    );
    expect(await takePhoto(player)).toMatch(/of 5 stars. New in the log./);
    expect(await logOf(player)).toEqual([TURTLE]);
    const print = await page.evaluate(
      (name) => Object.entries(localStorage).find(([key]) => key.includes(name))![1],
      TURTLE,
    );
    const { channels } = await sharp(Buffer.from(print.split(",")[1], "base64")).stats();
    expect(channels[1].stdev).toBeGreaterThan(5);

    await player.tap("KeyJ");
    await player.click("Keep");
    await expect.poll(() => player.labels()).toContain("Remove");
    await player.click("Back");
    await player.tap("KeyP");
    await player.freePointer();
    await player.tap("KeyJ");
    await player.click("Unknown 1");
    expect((await player.spoken("panel"))[0]).toContain("Silver clouds");
    await player.click("Previous");
    for (let turn = 0; turn < 17; turn++) await player.click("Next");
    expect((await player.spoken("panel"))[0]).toContain("Chelonia mydas");
    await player.tap("Escape");
    expect(await player.spoken("focus")).toEqual(["Green turtle, button"]);
    await player.tap("Escape");
  });

  await test.step("the copied link restores the view and the scene, and no more", async () => {
    for (const [name, value] of Object.entries({ weather: "rain", sea: 3, sensitivity: 2 })) {
      await player.set(name, value);
    }
    await player.tap("KeyP");
    await player.tap("BracketRight");
    await player.wait(99);
    await player.click("Copy link to this view");
    await expect.poll(() => player.spoken("notices")).toContainEqual(expect.stringMatching(/link/));
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const { camera, boat } = await player.state();
    const { hour } = await page.evaluate(() => window.shoalwater.journal());
    expect(new URL(link).searchParams.get("seed")).toBe("7");

    await page.evaluate(() => {
      navigator.clipboard.writeText = () => Promise.reject(new DOMException("Refused"));
    });
    await page.keyboard.press("KeyU");
    expect((await player.spoken("panel"))[0]).toContain(link);

    await page.goto(`${link}&paused=1&quality=low&resolution=0.25`);
    await page.evaluate(() => window.shoalwater.ready);
    const restored = await player.state();
    expect(restored.camera.position).toEqual(camera.position.map((part) => expect.closeTo(part)));
    expect(wrapAngle(restored.camera.yaw - camera.yaw)).toBeCloseTo(0);
    expect(restored.boat.position[2]).toBeCloseTo(boat.position[2]);
    const settings = await player.settings();
    expect(settings).toMatchObject({
      fov: 54,
      sea: 3,
      fish: 1000,
      dayCycle: false,
      weather: "rain",
      sensitivity: 1,
    });
    expect(settings.hour).toBeCloseTo(hour, 3);
    expect(hour).toBeGreaterThan(11);
  });
});

test("a whale that fills the frame is logged, and what the pixels do not show is not @long", async ({
  page,
  player,
}) => {
  await player.open({ fish: 1000, resolution: 0.25, shadows: "off" });
  await player.click("Dive in");
  await player.freePointer();
  await player.tap("KeyP");

  await test.step("the deep hides what the viewfinder's geometry can still find", async () => {
    await player.goTo("deep");
    await player.wait(60);
    await player.goTo(await poseFacing(player, "chambered nautilus", 1.5));
    await player.tap("KeyL");
    expect(await takePhoto(player)).toContain("too dark to make out. Switch the lamp on");
    expect(await logOf(player)).toEqual([]);
  });

  await test.step("by day and from close by, it is the one subject", async () => {
    await player.goTo("dropoff");
    await player.goTo(await poseFacing(player, WHALE, 7));
    expect(await takePhoto(player)).toContain("New in the log");
    expect(await logOf(player)).toEqual([WHALE]);
  });

  await test.step("a kept photo outlasts the page, and is exported with the save", async () => {
    await player.tap("KeyJ");
    await player.click("Keep");
    await expect.poll(() => player.spoken("panel")).toEqual([expect.stringMatching(/your album/)]);
    await player.open({ fish: 0, resolution: 0.25, shadows: "off" });
    await player.click("Saves");
    const { photos } = JSON.parse(String(await downloadBy(player, "Export save", /json$/)));
    expect(photos.album).toMatchObject([{ species: WHALE }]);
    const image = Buffer.from(photos.album[0].image.split(",")[1], "base64");
    expect(await sharp(image).metadata()).toMatchObject(WINDOW);
  });

  await test.step("its card gives each caught behaviour a row of its own", async () => {
    const save = JSON.parse((await player.storedSave())!);
    const caught = ["Breaching", "Blowing"];
    for (const name of caught) save.behaviours[`${WHALE}/${name}`] = { taken: 1, score: 60 };
    await page.addInitScript(
      (text) => localStorage.setItem("shoalwater.save", text),
      JSON.stringify(save),
    );
    await player.open({ fish: 0, resolution: 0.25, shadows: "off", place: "reef" });
    await player.tap("KeyJ");
    await player.click("Logged");
    await player.click("Humpback whale");
    await player.picture();
    const rows = (await player.controls()).filter(({ label }) => caught.includes(label));
    expect(rows).toHaveLength(2);
    expect(rows[1].y).toBeGreaterThanOrEqual(rows[0].y + rows[0].height);
  });

  await test.step("the guide lists every species with its behaviours", async () => {
    const guide = await page.evaluate(() => window.shoalwater.guide());
    expect(guide.length).toBeGreaterThanOrEqual(50);
    expect(guide.find(({ name }) => name === WHALE).behaviours).toContain("Breaching");
  });
});
