import { readFileSync } from "node:fs";
import path from "node:path";
import { frameAt, toLocal, toWorld } from "../../src/sim/physics/frame";
import { expect, test } from "./fixture";
import { mean, openBare, rayThrough, readScene, readWake } from "./readback";

test.use({ viewport: { width: 320, height: 180 } });

const KELVIN = (Math.asin(1 / 3) * 180) / Math.PI;

/** Works the throttle key to hold a speed, as a player must who has no lever. */
async function cruise(player, speed, seconds) {
  const { keyboard } = player.page;
  let last = 0;
  for (let spell = 0; spell < 6 * seconds; spell++) {
    const now = (await player.state()).boat.speed;
    await (now + 3 * (now - last) < speed ? keyboard.down("KeyW") : keyboard.up("KeyW"));
    last = now;
    await player.wait(10);
  }
  await keyboard.up("KeyW");
}

/** The slope of the best line through points. */
function slopeOf(points) {
  const [meanX, meanY] = [0, 1].map((axis) => mean(points.map((point) => point[axis])));
  return (
    mean(points.map(([x, y]) => (x - meanX) * (y - meanY))) /
    mean(points.map(([x]) => (x - meanX) ** 2))
  );
}

const hullOf = ({ position, yaw, pitch, roll }) => frameAt(position, yaw, pitch, roll);
const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

test("the wake has Kelvin's angle at any speed, rings spread from a splash, and none comes back @long", async ({
  player,
}) => {
  await openBare(player, { place: "helm", sea: 0, land: 0, shadows: "off", reflections: 0 });
  await player.set("quality", "medium");
  for (const speed of [2, 3]) {
    await player.goTo("helm");
    await cruise(player, speed, 16);
    const wake = await readWake(player);
    const [x, , z] = (await player.state()).boat.position;
    // Height and velocity are a quarter turn apart, so together they give a wave's envelope.
    const frequency = (Math.sqrt(1.5) * 9.81) / speed;
    const envelope = (aside, astern) =>
      mean(
        [-aside, aside].map((dx) => {
          const { height, velocity } = wake.at(x + dx, z - astern);
          return Math.hypot(height, velocity / frequency);
        }),
      );
    // The Airy function that describes the wedge's edge has two thirds of its peak on the line.
    const edges = range(5, 6 * speed, 0.5).map((astern) => {
      const row = range(0, 14, 0.125).map((aside) => [aside, envelope(aside, astern)]);
      const peak = Math.max(...row.map(([, size]) => size));
      return [astern, row.findLast(([, size]) => size > 0.66 * peak)[0]];
    });
    const angle = (Math.atan(slopeOf(edges)) * 180) / Math.PI;
    console.log(`wake half-angle ${angle.toFixed(1)} degrees at ${speed} m/s`);
    expect(Math.abs(angle - KELVIN)).toBeLessThan(3);

    const highest = (aheads) =>
      Math.max(...aheads.map((ahead) => Math.abs(wake.at(x, z + ahead).height)));
    expect(highest(range(6, 14, 0.25))).toBeLessThan(highest(range(-14, -6, 0.25)) / 8);
  }

  await player.set("quality", "low");
  await player.goTo("helm");
  await player.tap("KeyE");
  await player.wait(60);
  const [x, , z] = (await player.state()).camera.position;
  const ringRadius = async () => {
    const wake = await readWake(player);
    const energies = range(0, 20, 0.25).map((radius) => [
      radius,
      radius * wake.at(x + radius, z).height ** 2,
    ]);
    return (
      mean(energies.map(([radius, energy]) => radius * energy)) /
      mean(energies.map(([, energy]) => energy))
    );
  };
  const early = await ringRadius();
  await player.wait(180);
  expect((await ringRadius()) / early).toBeGreaterThan(2.5);
});

test("no sea is drawn inside the hull", async ({ player }) => {
  await openBare(player, { place: "helm", land: 0, shadows: "off", reflections: 0, fov: 100 });
  const inHull = ([x, y, z]) =>
    Math.abs(x) < 0.45 && Math.abs(z + 0.4) < 1.3 && y > -0.08 && y < 0.42;
  let belowSea = 0;

  async function check() {
    const wet = await readScene(player);
    await player.set("water", false);
    const dry = await readScene(player);
    await player.set("water", true);
    const { camera, boat } = await player.state();
    const surface = await player.page.evaluate(
      ([x, , z]) => window.shoalwater.surfaceAt(x, z),
      boat.position,
    );
    const hit = (scene, pixel) => {
      const ray = rayThrough(
        camera,
        100,
        scene,
        pixel % scene.width,
        Math.floor(pixel / scene.width),
      );
      return ray.map((part, axis) => camera.position[axis] + part * scene.pixels[pixel][3]);
    };
    const aboard = (point) => toLocal(hullOf(boat), point);
    const flooded = wet.pixels.filter(
      (pixel, index) => pixel[3] !== dry.pixels[index][3] && inHull(aboard(hit(wet, index))),
    );
    expect(flooded.length).toBe(0);
    belowSea += dry.pixels.filter(
      (_, index) => inHull(aboard(hit(dry, index))) && hit(dry, index)[1] < surface,
    ).length;
  }

  await player.set("levelHorizon", true);
  for (const sea of [0, 5]) {
    await player.set("sea", sea);
    for (const [from, pitch] of [
      [[0.3, 3, -1], -1.3],
      [[0, 1.15, -1.5], -0.7],
      [[0, 0.6, -0.9], -0.8],
      [[0, 0.3, -0.9], -0.4],
    ]) {
      await player.wait(97);
      await player.goTo({ position: [0, 9, 0], yaw: 0, pitch: 0 });
      const { boat } = await player.state();
      await player.goTo({ position: toWorld(hullOf(boat), from), yaw: boat.yaw, pitch });
      await check();
    }
  }
  await player.goTo("chase");
  await player.hold(["KeyW", "KeyA", "ShiftLeft"], 200);
  await check();
  // Those are the pixels that the sea would have covered.
  expect(belowSea).toBeGreaterThan(5000);
});

test("fifty kilometres out, the boat is as steady before the helmsman as at home", async ({
  player,
  page,
}) => {
  const save = JSON.parse(readFileSync(path.join(__dirname, "../storage/save-v1.json"), "utf8"));
  const boat = { x: 40_000.3, z: -30_000.7, yaw: 0 };
  const diver = { position: [boat.x, 1, boat.z], yaw: 0, pitch: -0.1 };
  Object.assign(save, { settings: {}, resume: { ...save.resume, mode: "helm", boat, diver } });
  await page.addInitScript(
    (text) => localStorage.setItem("shoalwater.save", text),
    JSON.stringify(save),
  );
  await openBare(player, { sea: 0, land: 0, shadows: "off" });
  await player.tap("Enter");
  await player.freePointer();
  // A voyage's tide would lift the boat differently in the two drives.
  await player.set("dayCycle", 0);

  const drive = async () => {
    await player.hold(["KeyW"], 47);
    return (await readScene(player)).pixels.map((pixel) => pixel[3]);
  };
  const far = await drive();
  expect((await player.state()).boat.position[0]).toBeCloseTo(boat.x, 0);
  await player.goTo("helm");
  const home = await drive();
  // A millimetre's shift moves every edge of the boat into other pixels.
  const moved = home.filter((range, pixel) => range < 4 && Math.abs(far[pixel] - range) > 0.02);
  expect(moved.length).toBeLessThan(15);
  expect(home.filter((range) => range < 4).length).toBeGreaterThan(5000);
});

test(
  "a GPU with only half-float targets has the same wake",
  { tag: "@long" },
  async ({ player, page }) => {
    async function heights() {
      await openBare(player, { place: "helm", sea: 0, land: 0, shadows: "off", reflections: 0 });
      await page.keyboard.down("KeyW");
      // Frame by frame, since each step rounds the waves anew.
      await page.evaluate(async () => {
        for (let frame = 0; frame < 40; frame++) await window.shoalwater.step(6);
      });
      await page.keyboard.up("KeyW");
      const wake = await readWake(player);
      const [x, , z] = (await player.state()).boat.position;
      return range(-16, 0, 0.5).flatMap((dz) =>
        range(-5, 5, 0.5).map((dx) => wake.at(x + dx, z + dz).height),
      );
    }
    const whole = await heights();
    await page.addInitScript(() => {
      const { getExtension } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.getExtension = function (name) {
        return /color_buffer_float|float_linear|float_blend/.test(name)
          ? null
          : getExtension.call(this, name);
      };
    });
    const halves = await heights();
    const size = (values) => Math.sqrt(mean(values.map((value) => value * value)));
    expect(size(whole)).toBeGreaterThan(0.01);
    expect(size(halves.map((height, at) => height - whole[at])) / size(whole)).toBeLessThan(0.2);
  },
);
