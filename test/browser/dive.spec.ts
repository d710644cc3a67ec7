import { wrapAngle } from "../../src/sim/math";
import { expect, test } from "./fixture";
import { shareChanged, type Player } from "./player";

/** Radians for each pixel of a drag. */
const SENSITIVITY = 0.0025;
const WRECK = [0, -15, 200];
const LEFT_OF_MENU = { left: 0, top: 100, width: 900, height: 500 };
const SHADOW_MODES = {
  "No shadows": "off",
  "Shadow maps": "maps",
  Projected: "projected",
  Volumetric: "volumetric",
  "Show volumes": "show-volumes",
};

function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

async function depthOf(player: Player): Promise<number> {
  return player.page.evaluate(() => {
    const [x, y, z] = window.shoalwater.state().camera.position;
    return window.shoalwater.surfaceAt(x, z) - y;
  });
}

async function swimToBoat(player: Player): Promise<void> {
  for (let stroke = 0; stroke < 30; stroke++) {
    const { camera, boat } = await player.state();
    if (distance(camera.position, boat.position) < 3.5) return;
    const east = boat.position[0] - camera.position[0];
    const north = boat.position[2] - camera.position[2];
    const turn = wrapAngle(Math.atan2(east, north) - camera.yaw);
    if (Math.abs(turn) > 0.1) await player.drag(Math.max(-1, Math.min(1, turn)) / SENSITIVITY, 0);
    await player.hold(["KeyW", "Space"], 40);
  }
  throw new Error("The diver never reached the boat.");
}

test("a whole dive, from the title and back to it, by real keys and clicks", async ({
  page,
  player,
}) => {
  await player.open({ fish: 1000 });

  await test.step("the title leads to the wreck, among fish", async () => {
    expect(await player.labels()).toEqual(["Dive in"]);
    const { camera: behindTitle } = await player.state();
    await player.click("Dive in");
    expect(await player.labels()).toEqual([]);
    await player.freePointer();
    await player.wait(1);
    const { mode, camera } = await player.state();
    expect([camera.yaw, camera.pitch]).toEqual([behindTitle.yaw, behindTitle.pitch]);
    expect(mode).toBe("swim");
    expect(distance(camera.position, WRECK)).toBeLessThan(25);
    const fishNearby = await page.evaluate(([x, y, z]) => {
      const { species, position: at } = window.shoalwater.fish();
      return species.filter(
        (_, i) => Math.hypot(at[3 * i] - x, at[3 * i + 1] - y, at[3 * i + 2] - z) < 25,
      ).length;
    }, camera.position);
    expect(fishNearby).toBeGreaterThan(20);
  });

  await test.step("swim", async () => {
    const { camera: before } = await player.state();
    await player.hold(["KeyW"], 90);
    const { camera: after } = await player.state();
    const east = after.position[0] - before.position[0];
    const north = after.position[2] - before.position[2];
    expect(east * Math.sin(before.yaw) + north * Math.cos(before.yaw)).toBeGreaterThan(1);
  });

  await test.step("drag to look", async () => {
    const { camera: before } = await player.state();
    await player.drag(100, -40);
    const { camera: after } = await player.state();
    expect(wrapAngle(after.yaw - before.yaw)).toBeCloseTo(0.25);
    expect(after.pitch - before.pitch).toBeCloseTo(0.1);
    expect(await player.isCaptured()).toBe(false);
  });

  await test.step("surface and board", async () => {
    await player.hold(["Space", "Shift"], 600);
    await swimToBoat(player);
    expect(await depthOf(player)).toBeLessThan(1.5);
    await player.tap("KeyE");
    expect((await player.state()).mode).toBe("helm");
  });

  await test.step("drive, turn to starboard, and watch from astern", async () => {
    const { boat: moored } = await player.state();
    await player.hold(["KeyW"], 240);
    const { boat: underWay } = await player.state();
    expect(underWay.speed).toBeGreaterThan(1.5);
    expect(distance(underWay.position, moored.position)).toBeGreaterThan(3);

    await player.hold(["KeyW", "KeyD"], 90);
    const { boat: turned, camera: aboard } = await player.state();
    expect(wrapAngle(turned.yaw - underWay.yaw)).toBeGreaterThan(0.2);
    expect(distance(aboard.position, turned.position)).toBeLessThan(3);

    await player.tap("KeyV");
    await player.wait(120);
    const { boat, camera } = await player.state();
    expect(distance(camera.position, boat.position)).toBeGreaterThan(4);
  });

  await test.step("dive in again", async () => {
    await player.tap("KeyE");
    await player.hold(["KeyC"], 240);
    expect((await player.state()).mode).toBe("swim");
    expect(await depthOf(player)).toBeGreaterThan(2);
  });

  await test.step("switch each shadow mode, caustics and bubbles", async () => {
    await player.goTo("anchorage");
    await player.tap("KeyM");
    const { camera } = await player.state();
    let picture = await player.picture();
    const expectChange = async (label: string) => {
      await player.click(label);
      const before = picture;
      picture = await player.picture();
      expect(await shareChanged(before, picture, LEFT_OF_MENU), label).toBeGreaterThan(0.0005);
    };
    for (const [label, mode] of Object.entries(SHADOW_MODES)) {
      await expectChange(label);
      expect((await player.settings()).shadows).toBe(mode);
    }
    await expectChange("Caustics");

    expect((await player.state()).counts.bubbles).toBeGreaterThan(0);
    await player.click("Bubbles");
    await player.wait(1);
    const after = await player.state();
    expect(after.counts.bubbles).toBe(0);
    expect([after.camera.yaw, after.camera.pitch]).toEqual([camera.yaw, camera.pitch]);
    expect(await player.isCaptured()).toBe(false);

    await player.click("No shadows");
    await player.tap("KeyM");
    expect(await player.labels()).toEqual([]);
    await player.freePointer();
  });

  await test.step("leave, come back another day, and continue", async () => {
    const { camera: left } = await player.state();
    await player.tap("KeyQ");
    expect(await player.labels()).toEqual(["Continue", "Dive in"]);
    expect(JSON.parse((await player.storedSave())!).settings).toEqual({
      shadows: "off",
      caustics: false,
      bubbles: false,
    });

    await player.open();
    await player.click("Dive in");
    expect(await player.labels()).toEqual(["Start over", "Cancel"]);
    await player.click("Cancel");
    await player.click("Continue");
    expect(await player.labels()).toEqual([]);
    expect((await player.state()).camera).toEqual(left);
    expect(await player.settings()).toMatchObject({ shadows: "off", caustics: false, fish: 300 });
  });
});
