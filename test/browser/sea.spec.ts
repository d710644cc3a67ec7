import { expect, test } from "./fixture";
import { brightness, mean, openBare, rayThrough, readScene, readScreen } from "./readback";

test.use({ viewport: { width: 480, height: 270 } });

const FOV = 84;
const OFFSHORE = { x: 120, z: 420 };
const REEF_CREST = { x: 20, z: -286 };
const OFF_THE_BEACH = { x: -40, z: 33 };
const LAGOON = { x: -8, z: 66 };

async function hoverAt(player, { x, z }, height, pitch) {
  const surface = await player.page.evaluate(([x, z]) => window.shoalwater.surfaceAt(x, z), [x, z]);
  await player.goTo({ position: [x, surface + height, z], yaw: 0.4, pitch });
}

/** The most, in metres, by which the water in a lattice of pixels misses `surfaceAt`. */
async function surfaceError(player) {
  const scene = await readScene(player);
  const { camera } = await player.state();
  const points = [];
  for (let y = 5; y < scene.height; y += 13) {
    for (let x = 5; x < scene.width; x += 13) {
      const ray = rayThrough(camera, FOV, scene, x, y);
      points.push(camera.position.map((part, axis) => part + ray[axis] * scene.at(x, y)[3]));
    }
  }
  const errors = await player.page.evaluate(
    (points) => points.map(([x, y, z]) => Math.abs(y - window.shoalwater.surfaceAt(x, z))),
    points,
  );
  return Math.max(...errors);
}

test("the drawn surface is within 2 cm of surfaceAt near the camera", async ({ player }) => {
  await openBare(player, { place: "anchorage", land: 0, shadows: "off" });
  await player.wait(200);
  const cases = [
    { at: OFFSHORE, sea: 2 },
    { at: OFFSHORE, weather: "storm" },
    { at: OFFSHORE, sea: 5, weather: "clear" },
    { at: LAGOON, sea: 5, tide: -1.5 },
    { at: { x: 50_000, z: -30_000 }, sea: 4, tide: 2 },
    { at: REEF_CREST, sea: 2, tide: 0 },
    { at: OFF_THE_BEACH },
    { at: OFFSHORE, waves: "straight", sea: 4, tide: 2 },
    { at: OFFSHORE, waves: "circular" },
    { at: OFFSHORE, waves: "frozen", sea: 5, quality: "high" },
  ];
  for (const { at, ...settings } of cases) {
    for (const [name, value] of Object.entries(settings)) await player.set(name, value);
    await hoverAt(player, at, 2, -1.2);
    const error = await surfaceError(player);
    console.log(`surface error ${(error * 100).toFixed(2)} cm with`, settings);
    expect(error).toBeLessThan(0.02);
  }
});

test("Snell's window has the half-angle of the refractive index", async ({ player }) => {
  await openBare(player, { place: "snell", sea: 0, shafts: 0, caustics: 0, shadows: "off" });
  await player.goTo({ position: [OFFSHORE.x, -6, OFFSHORE.z], yaw: 0, pitch: Math.PI / 2 });
  await player.set("fov", 122);
  const screen = await readScreen(player);
  const { camera } = await player.state();

  // Along rows to either side, find where the picture darkens most sharply.
  const angles = [-60, -30, 0, 30, 60].flatMap((offset) =>
    [-1, 1].map((side) => {
      const y = screen.height / 2 + offset;
      const columns = Array.from(
        { length: 150 },
        (_, step) => screen.width / 2 + side * (80 + step),
      );
      const fall = (x) => brightness(screen.at(x - side, y)) - brightness(screen.at(x + side, y));
      const edge = columns.reduce((best, x) => (fall(x) > fall(best) ? x : best));
      return (Math.acos(rayThrough(camera, 122, screen, edge, y)[1]) * 180) / Math.PI;
    }),
  );
  console.log(`window half-angle ${mean(angles).toFixed(2)} degrees`);
  expect(Math.abs(mean(angles) - (Math.asin(1 / 1.333) * 180) / Math.PI)).toBeLessThan(1.5);
});

test("caustics move light about without adding any", async ({ player }) => {
  await openBare(player, { pose: "-78,-2,142,0,-1.3", shadows: "off", fog: "off", shafts: 0 });
  for (const quality of ["low", "high"]) {
    await player.set("quality", quality);
    await player.set("caustics", false);
    const plain = (await readScene(player)).pixels.map(brightness);
    await player.set("caustics", true);
    const focused = (await readScene(player)).pixels.map(brightness);
    console.log(`caustics on ${quality}: mean light x ${(mean(focused) / mean(plain)).toFixed(3)}`);
    expect(Math.abs(mean(focused) / mean(plain) - 1)).toBeLessThan(0.1);
    expect(mean(focused.map((light, pixel) => Math.abs(light / plain[pixel] - 1)))).toBeGreaterThan(
      0.15,
    );
  }
});

test("a far object converges on the water's colour, in every fog @long", async ({ player }) => {
  await openBare(player, { place: "wreck", fov: 10, shafts: 0, shadows: "off" });
  /** By distance, a bearing from which no reef hides the wreck. */
  const bearings = new Map();
  /** How far the wreck's side, seen from a distance, is from empty water in the same direction. */
  async function contrastFrom(distance) {
    let wreck, water, drawn;
    for (const yaw of bearings.get(distance) ?? [1.57, -1.57, -1.8, -2.05, 2, -2.3, 2.3]) {
      const position = [-distance * Math.sin(yaw), -11.5, 200 - distance * Math.cos(yaw)];
      await player.goTo({ position, yaw, pitch: 0 });
      await player.set("land", true);
      wreck = await readScene(player);
      await player.set("land", false);
      water = await readScene(player);
      drawn = wreck.pixels.flatMap((pixel, index) =>
        Math.abs(pixel[3] - distance) < 6 && water.pixels[index][3] > distance + 6 ? [index] : [],
      );
      bearings.set(distance, [yaw]);
      if (drawn.length > wreck.pixels.length / 20) break;
    }
    expect(drawn.length).toBeGreaterThan(wreck.pixels.length / 20);
    return mean(
      drawn.flatMap((index) =>
        [0, 1, 2].map((part) => Math.abs(wreck.pixels[index][part] - water.pixels[index][part])),
      ),
    );
  }

  for (const fog of ["physical", "exp2", "exp", "linear"]) {
    await player.set("fog", fog);
    const [near, middle, far] = [
      await contrastFrom(12),
      await contrastFrom(32),
      await contrastFrom(63),
    ];
    expect(near).toBeGreaterThan(0.05);
    expect(middle).toBeLessThan(near);
    expect(far).toBeLessThan(0.002);
  }
});

test("the lens crosses a rough surface with no gap", async ({ player }) => {
  await openBare(player, { place: "anchorage", sea: 5, shadows: "off" });
  await player.page.keyboard.press("KeyF");
  await player.wait(90);
  let splitFrames = 0;
  for (const height of [0.3, 0.12, 0.04, 0, -0.04, -0.12, -0.3]) {
    await hoverAt(player, OFFSHORE, height, 0);
    const scene = await readScene(player);
    const { camera } = await player.state();
    // A ray that meets nothing must be one that goes up through air, or along through water.
    const open = [];
    for (let y = 1; y < scene.height; y += 3) {
      for (let x = 1; x < scene.width; x += 11) {
        if (scene.at(x, y)[3] < 50_000) continue;
        const ray = rayThrough(camera, FOV, scene, x, y);
        const toLens = 0.25 / (ray[0] * Math.sin(camera.yaw) + ray[2] * Math.cos(camera.yaw));
        const onLens = camera.position.map((part, axis) => part + ray[axis] * toLens);
        open.push({ onLens, rise: ray[1], isSky: scene.at(x, y)[0] > 0.03 });
      }
    }
    const depths = await player.page.evaluate(
      (open) => open.map(({ onLens: [x, y, z] }) => window.shoalwater.surfaceAt(x, z) - y),
      open,
    );
    const gaps = open.filter(({ rise, isSky }) => (isSky ? rise < -0.01 : rise > 0.01));
    const misplaced = open.filter(({ isSky }, at) =>
      isSky ? depths[at] > 0.02 : depths[at] < -0.02,
    );
    expect(gaps.length / open.length).toBeLessThan(0.002);
    expect(misplaced).toEqual([]);
    if (open.some(({ isSky }) => isSky) && open.some(({ isSky }) => !isSky)) splitFrames++;
  }
  expect(splitFrames).toBeGreaterThan(0);
});

test("a ray that rises from the wet part of the lens meets the surface", async ({ player }) => {
  const [LENS, RIPPLES] = [0.25, 0.005];
  await openBare(player, { place: "waterline" });
  await player.wait(120);
  const scene = await readScene(player);
  const { camera } = await player.state();
  const forward = rayThrough(camera, FOV, scene, scene.width / 2, scene.height / 2);
  const rising = [];
  for (let y = 0; y < scene.height; y++) {
    for (let x = 5; x < scene.width; x += 13) {
      const ray = rayThrough(camera, FOV, scene, x, y);
      const reach = LENS / ray.reduce((sum, part, axis) => sum + part * forward[axis], 0);
      const start = camera.position.map((part, axis) => part + ray[axis] * reach);
      if (ray[1] > 0.02) rising.push({ start, range: scene.at(x, y)[3] });
    }
  }
  const depths = await player.page.evaluate(
    (starts) => starts.map(([x, y, z]) => window.shoalwater.surfaceAt(x, z) - y),
    rising.map(({ start }) => start),
  );
  const wet = rising.filter((_, index) => depths[index] > RIPPLES);
  expect(wet.length).toBeGreaterThan(50);
  // No crest is 0.6 m over this eye, so by 30 m every one is out of the water.
  expect(wet.filter(({ range }) => range > 30).length).toBe(0);
});

test(
  "with half floats or none the sea looks much the same",
  { tag: "@long" },
  async ({ player, page }) => {
    async function views() {
      await openBare(player, { place: "waterline", quality: "medium" });
      const waterline = await readScreen(player);
      await player.goTo("chase");
      return [...waterline.pixels, ...(await readScreen(player)).pixels];
    }
    const usual = await views();
    async function differenceWithout(extensions) {
      await page.addInitScript((denied) => {
        const { getExtension } = WebGL2RenderingContext.prototype;
        WebGL2RenderingContext.prototype.getExtension = function (name) {
          return name.match(denied) ? null : getExtension.call(this, name);
        };
      }, extensions);
      const other = await views();
      return mean(usual.map((pixel, at) => Math.abs(brightness(pixel) - brightness(other[at]))));
    }
    const withHalves = await differenceWithout("color_buffer_float|float_linear|float_blend");
    expect(withHalves).toBeLessThan(1);
    const withBytes = await differenceWithout("color_buffer|float_linear");
    expect(withBytes).toBeGreaterThan(withHalves);
    expect(withBytes).toBeLessThan(4);
  },
);
