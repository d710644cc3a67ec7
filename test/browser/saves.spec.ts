import { readFile } from "node:fs/promises";
import type { Vec3 } from "../../src/sim/math";
import { expect, test, watchForFaults } from "./fixture";
import { Player } from "./player";

const LIGHT = { fish: 0, resolution: 0.25, shadows: "off" };
const UNDER_THE_ARCH: Vec3 = [72.4, -4.9, 108.8];
const OPEN_WATER: Vec3 = [0, -6, 170];
const AUTOSAVE_TICKS = 600;

test.use({ viewport: { width: 800, height: 600 } });

async function stored(player: Player) {
  return JSON.parse((await player.storedSave())!);
}

async function downloadBy(player: Player, label: string): Promise<string> {
  const [file] = await Promise.all([player.page.waitForEvent("download"), player.click(label)]);
  return readFile(await file.path(), "utf8");
}

async function importBytes(player: Player, buffer: Buffer): Promise<void> {
  const [chooser] = await Promise.all([
    player.page.waitForEvent("filechooser"),
    player.click("Import save"),
  ]);
  await chooser.setFiles({ name: "save.json", mimeType: "application/json", buffer });
}

test("a save outlives a reload, another tab, damage and an editor", async ({
  page,
  player,
  site,
  faults,
}) => {
  const panelText = async () => (await player.spoken("panel")).join();
  let exported = "";
  await player.open(LIGHT);

  await test.step("a discovery is saved at once, and the position as the page closes", async () => {
    await player.click("Dive in");
    await player.freePointer();
    await player.tap("KeyW");
    await player.goTo({ position: UNDER_THE_ARCH, yaw: 0, pitch: 0 });
    await player.tap("KeyE");
    expect((await stored(player)).resume.expedition.pieces).toEqual(["reef"]);

    await player.goTo({ position: OPEN_WATER, yaw: 1, pitch: 0 });
    await player.open(LIGHT);
    expect(await panelText()).toMatch(/1\spiece of the key/);
    await player.click("Continue");
    await player.freePointer();
    expect((await player.state()).camera.position).toEqual(OPEN_WATER);
  });

  await test.step("Return to the boat keeps it, and what was learnt is not taught again", async () => {
    await player.tap("KeyM");
    await player.click("Game");
    exported = await downloadBy(player, "Export save");
    await player.click("Return to the boat");
    await player.freePointer();
    expect((await player.state()).mode).toBe("helm");
    expect(await player.spoken("lines")).toEqual(["Steer for the reef beacon"]);
    const prompts = await player.spoken("prompts");
    expect(prompts).toContain("Steer: A, D");
    expect(prompts.join()).not.toContain("Ahead");
  });

  await test.step("a new game in a second tab asks first, and the first tab is told", async () => {
    const other = new Player(await page.context().newPage(), site);
    await watchForFaults(other.page, site, faults);
    await other.open(LIGHT);
    await other.click("New dive");
    expect((await stored(other)).resume.expedition.pieces).toEqual(["reef"]);
    await other.click("Start over");
    await other.page.close();

    await player.wait(AUTOSAVE_TICKS);
    expect(await player.spoken("notices")).toContainEqual(expect.stringContaining("Another tab"));
    expect((await stored(player)).resume.expedition.pieces).toEqual([]);
  });

  const unreadable = {
    "newer release": exported.replace('"version": 1', '"version": 99'),
    "not valid JSON": exported.slice(0, 200),
  };
  for (const [cause, text] of Object.entries(unreadable)) {
    await test.step(`a save is refused and kept: ${cause}`, async () => {
      await page.evaluate((save) => localStorage.setItem("shoalwater.save", save), text);
      await player.tap("KeyQ");
      expect(await panelText()).toContain("cannot be read");
      await player.click("Saves");
      expect(await panelText()).toContain(cause);
      expect(await downloadBy(player, "Download the unread save")).toBe(text);
      expect(await player.storedSave()).toBe(text);
    });
  }

  await test.step("set aside, it is still there; a file that is no save changes nothing", async () => {
    await player.click("Set it aside and save again");
    const kept = await page.evaluate(() => localStorage.getItem("shoalwater.set-aside.1"));
    expect(kept).toBe(unreadable["not valid JSON"]);
    const before = await player.storedSave();
    await importBytes(player, Buffer.from('{ "shopping": ["eggs"] }'));
    await expect.poll(panelText).toContain("not a Shoalwater save");
    expect(await player.storedSave()).toBe(before);
  });

  await test.step("the exported file comes back as UTF-16 with CRLF", async () => {
    const edited = Buffer.from(`\ufeff${exported.replaceAll("\n", "\r\n")}`, "utf16le");
    await Promise.all([page.waitForEvent("load"), importBytes(player, edited)]);
    await page.evaluate(() => window.shoalwater.ready);
    expect(await panelText()).toMatch(/1\spiece of the key/);
    await player.click("Continue");
    expect((await player.state()).camera.position).toEqual(OPEN_WATER);
  });
});
