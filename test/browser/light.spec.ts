import sharp from "sharp";
import { daylightAt } from "../../src/render/sky/daylight";
import { expect, test } from "./fixture";
import {
  brightness,
  mean,
  openBare,
  rayThrough,
  readOcclusion,
  readScene,
  readScreen,
} from "./readback";

test.use({ viewport: { width: 400, height: 224 } });

const FOV = 84;

const floorAt = (player, x, z) =>
  player.page.evaluate(([x, z]) => window.shoalwater.floorAt(x, z), [x, z]);

/** Each pixel's light with a setting at one value, over its light with it at another. */
async function changeBy(player, name, [from, to], read = readScene) {
  await player.set(name, from);
  const before = (await read(player)).pixels.map(brightness);
  await player.set(name, to);
  return (await read(player)).pixels.map((pixel, at) => brightness(pixel) / before[at]);
}

test("the boat's shadow darkens the water under it, along the refracted sun", async ({
  player,
}) => {
  await openBare(player, { place: "anchorage", quality: "medium", sea: 0, land: 0 });
  const [x, , z] = (await player.state()).boat.position;
  await player.goTo({ position: [x, -5, z - 7], yaw: 0, pitch: 0 });
  const change = await changeBy(player, "shadows", ["off", "maps"], readScreen);
  const row = change.slice(112 * 400, 113 * 400);
  const shade = row.map((share) => Math.max(0.98 - share, 0));
  const middle = mean(shade.map((dark, column) => dark * column)) / mean(shade);

  const { lightInWater: sun } = daylightAt(11);
  const [aside, ahead] = [(-5 * sun[0]) / sun[1], 7 - (5 * sun[2]) / sun[1]];
  const expected = 200 + (200 * aside) / ahead / Math.tan((FOV * Math.PI) / 360);
  expect(Math.abs(middle - expected)).toBeLessThan(20);
  expect(row[Math.round(expected)]).toBeLessThan(0.97);
  expect(mean([...row.slice(0, 30), ...row.slice(-30)])).toBeCloseTo(1, 2);
});

test("with deeper water a shadow's edge grows softer, and caustics broader @long", async ({
  player,
}) => {
  await openBare(player, { place: "start", quality: "medium", sea: 1, fog: "off", shafts: 0 });
  const [x, , z] = (await player.state()).boat.position;
  const floor = await floorAt(player, x, z);
  const seen = [];
  for (const tide of [-0.8, 3]) {
    await player.set("tide", tide);
    await player.set("caustics", false);
    await player.set("shadows", "off");
    await player.wait(240);
    const sun = daylightAt(11).lightInWater;
    const [eastward, , northward] = sun.map((part) => ((floor - tide) * part) / sun[1]);
    const position = [x + eastward, floor + 2, z + northward];
    await player.goTo({ position, yaw: 0, pitch: -Math.PI / 2 });
    const focused = await changeBy(player, "caustics", [false, true]);
    const crossings = focused.filter((share, at) => share > 1 !== focused[at + 1] > 1).length;
    await player.set("caustics", false);
    const shadow = await changeBy(player, "shadows", ["off", "maps"]);
    const darkest = shadow.toSorted((one, other) => one - other)[shadow.length / 20];
    const between = shadow.map((share) => (share - darkest) / (1 - darkest));
    seen.push({ crossings, edge: between.filter((lit) => lit > 0.15 && lit < 0.85).length });
  }
  const [shallow, deep] = seen;
  expect(deep.edge).toBeGreaterThan(1.8 * shallow.edge);
  expect(shallow.crossings).toBeGreaterThan(1.25 * deep.crossings);
});

test("the surface's underside has no caustics, and mirrors the seabed", async ({ player }) => {
  const pose = "-116,-2,42,0.6,0.1";
  await openBare(player, { pose, quality: "medium", sea: 1, shadows: "off", shafts: 0 });
  const scene = await readScene(player);
  const { camera } = await player.state();
  // From 17 to 29 degrees up, which is well outside Snell's window.
  const onSurface = scene.pixels.flatMap(([, , , range], at) => {
    const rise = rayThrough(camera, FOV, scene, at % 400, Math.floor(at / 400))[1];
    return rise > 0.3 && rise < 0.48 && Math.abs(rise * range - 2) < 0.2 ? [at] : [];
  });
  expect(onSurface.length).toBeGreaterThan(5000);
  const upset = (change) => mean(onSurface.map((at) => Math.abs(change[at] - 1)));
  expect(upset(await changeBy(player, "land", [true, false]))).toBeGreaterThan(0.05);
  expect(upset(await changeBy(player, "caustics", [true, false]))).toBeLessThan(0.001);
});

test("ambient occlusion leaves open sand alone, and shades the reef @long", async ({ player }) => {
  await openBare(player, { pose: "-78,-6,142,0,-0.9", quality: "ultra", shadows: "off" });
  const tenthAndMedian = async () => {
    const left = (await readOcclusion(player)).pixels.map(([red]) => red).sort((a, b) => a - b);
    return [0.1, 0.5].map((share) => left[Math.floor(share * left.length)]);
  };
  expect((await tenthAndMedian())[0]).toBeGreaterThan(0.97);
  await player.goTo("reef");
  const [darkest, median] = await tenthAndMedian();
  expect(darkest).toBeLessThan(0.75);
  expect(median).toBeGreaterThan(0.75);
});

test("photo mode blurs the far island as a thin lens would, even on low", async ({
  page,
  player,
}) => {
  await page.setViewportSize({ width: 960, height: 540 });
  const lens = { fov: 54, focus: 1, aperture: 1.4 };
  await openBare(player, { pose: "15,3,110,3.14,0.1", shadows: "off", ...lens });
  const area = { left: 200, top: 110, width: 560, height: 130 };
  const grey = (picture) => picture.extract(area).extractChannel("green").raw().toBuffer();
  const plain = await player.picture();
  await player.tap("KeyP");
  await player.tap("Backslash");
  expect((await player.settings()).aperture).toBe(2.8);
  const blurred = await grey(sharp(await player.picture()));

  const errors = [];
  for (let radius = 1; radius <= 10; radius++) {
    const side = 2 * radius + 1;
    const kernel = Array.from({ length: side * side }, (_, at) =>
      Number(Math.hypot((at % side) - radius, Math.floor(at / side) - radius) <= radius),
    );
    const whole = await sharp(plain).convolve({ width: side, height: side, kernel }).toBuffer();
    const byDisc = await grey(sharp(whole));
    errors.push(mean(Array.from(blurred, (light, at) => Math.abs(light - byDisc[at]))));
  }
  // The blur of a point at infinity is f² / (N s) across, on a frame 36 mm wide.
  const focalLength = 18 / Math.tan((27 * Math.PI) / 180);
  const expected = ((focalLength ** 2 / (2.8 * 1000) / 36) * 960) / 2;
  expect(Math.abs(1 + errors.indexOf(Math.min(...errors)) - expected)).toBeLessThan(1.5);
});
