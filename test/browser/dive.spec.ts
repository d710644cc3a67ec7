import { wrapAngle, type Vec3 } from "../../src/sim/math";
import { expect, test } from "./fixture";
import { shareChanged, type Player } from "./player";

/** Radians for each pixel of a drag. */
const SENSITIVITY = 0.0025;
const WRECK = [0, -15, 200];
const JETTY = [5, 0, 54];
const PIECES: Vec3[] = [
  [72.4, -4.9, 108.8],
  [62, -10.8, 180],
  [-2, -30, 270],
];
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

test("a whole dive, from the title and back to it, by real keys and clicks", async ({ player }) => {
  await player.open();

  await test.step("the title shows the wreck, and leads to the boat by the jetty", async () => {
    expect(await player.labels()).toEqual(["Dive in", "Settings", "Saves", "Free dive", "Tours"]);
    expect(distance((await player.state()).camera.position, WRECK)).toBeLessThan(25);
    await player.click("Dive in");
    expect(await player.labels()).toEqual([]);
    await player.freePointer();
    const { mode, boat } = await player.state();
    expect(mode).toBe("helm");
    expect(distance(boat.position, JETTY)).toBeLessThan(15);
    expect(await player.spoken("lines")).toContainEqual(
      expect.stringContaining("A ship sank here"),
    );
    expect(await player.spoken("prompts")).toContain("Ahead, astern: W, S");
    expect(await player.spoken("prompts")).not.toContain("Dive in: E");
  });

  await test.step("drive to the first beacon and read it", async () => {
    await player.hold(["KeyW"], 180);
    for (let burst = 0; burst < 20; burst++) {
      if ((await player.spoken("prompts")).includes("Read the beacon: E")) break;
      await player.hold(["KeyW"], 15);
    }
    expect(await player.spoken("prompts")).toContain("Read the beacon: E");
    await player.tap("KeyE");
    expect(await player.spoken("lines")).toContain("Find the piece under the coral arch");
    expect(await player.spoken("captions")).toContain("The beacon chimes");
    await player.tap("KeyN");
    expect((await player.spoken("panel"))[0]).toMatch(/^Chart.*Jetty, Lagoon beacon/);
    await player.tap("Escape");
  });

  await test.step("drive, turn to starboard, and watch from astern", async () => {
    await player.goTo("helm");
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

  await test.step("dive in", async () => {
    await player.tap("KeyE");
    await player.hold(["KeyC"], 240);
    expect((await player.state()).mode).toBe("swim");
    expect(await depthOf(player)).toBeGreaterThan(2);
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

  await test.step("with the three pieces the chest opens, and no card hides the sight", async () => {
    await player.set("fish", 0);
    for (const position of PIECES) {
      await player.goTo({ position, yaw: 0, pitch: 0 });
      await player.tap("KeyE");
    }
    await player.goTo("hold");
    expect(await player.spoken("prompts")).toContain("Open the chest: E");
    await player.tap("KeyE");
    await player.wait(730);
    expect(await player.labels()).toEqual([]);
    const lines = await player.spoken("lines");
    expect(lines).toEqual([expect.stringContaining("The key turns"), "Swim out, and look up"]);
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
    expect(await player.labels()).toEqual([
      "Continue",
      "New dive",
      "Settings",
      "Saves",
      "Free dive",
      "Tours",
    ]);
    expect(JSON.parse((await player.storedSave())!).settings).toEqual({
      shadows: "off",
      caustics: false,
      bubbles: false,
    });

    await player.open();
    await player.click("Continue");
    expect(await player.labels()).toEqual([]);
    expect((await player.state()).camera).toEqual(left);
    expect(await player.settings()).toMatchObject({ shadows: "off", caustics: false, fish: 300 });
  });
});
