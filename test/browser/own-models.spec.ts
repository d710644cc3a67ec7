import { readFileSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import sharp from "sharp";
import { boxMtl, boxObj, boxScene, encode, glbOf, gltfOf } from "../imports/samples";
import { quarters, quartersTga, type Files } from "../imports/samples";
import { drop } from "./drop";
import { listed, told, write } from "./model-files";
import { expect, test } from "./fixture";
import { shareChanged, type Player } from "./player";

const [WIDTH, HEIGHT] = [800, 600];
test.use({ viewport: { width: WIDTH, height: HEIGHT } });

const QUERY = { fish: 0, bubbles: 0, shafts: 0, shadows: "off", resolution: 0.25, hour: 12 };
/** Over open, flat sand. */
const [X, Z] = [-71, 146];
/** Metres. The box comes 2 by 1 by 0.5, and the diver is a sphere. */
const DIVER_RADIUS = 0.6;
const MIDDLE = { left: WIDTH / 2 - 40, top: HEIGHT / 2 - 10, width: 80, height: 20 };
const UPRIGHT = ["red", "green", "blue", "yellow"];
const OWN_CODE = /own-models|model-reader|draco/;

async function press(player: Player, ...labels: string[]): Promise<void> {
  for (const label of labels) await player.click(label);
}

async function openPanel(player: Player): Promise<void> {
  await player.tap("m");
  await press(player, "Game", "Your models");
  await listed(player, "Add files");
}

/** Puts the diver 2.5 m over the sand, facing +Z. */
async function goToSand(player: Player, pitch = 0): Promise<void> {
  const floor = await player.page.evaluate(([x, z]) => window.shoalwater.floorAt(x, z), [X, Z]);
  await player.goTo({ position: [X, floor + 2.5, Z], yaw: 0, pitch });
}

/** Metres that the diver gets by swimming ahead for three seconds. */
async function swimAhead(player: Player): Promise<number> {
  await player.hold(["w"], 180);
  const { camera } = await player.state();
  await goToSand(player);
  return camera.position[2] - Z;
}

/** What shows in the four quarters round the middle of the view, in reading order. */
async function quartersSeen(player: Player): Promise<string[]> {
  const pixels = await sharp(await player.picture())
    .removeAlpha()
    .raw()
    .toBuffer();
  return [-1, 1].flatMap((down) =>
    [-1, 1].map((right) => {
      const at = 3 * ((HEIGHT / 2 + 40 * down) * WIDTH + WIDTH / 2 + 30 * right);
      const [red, green, blue] = pixels.subarray(at, at + 3);
      if (blue > 1.5 * Math.max(red, green)) return "blue";
      if (blue > 0.8 * Math.max(red, green)) return "water";
      if (red > green) return green > 0.7 * red ? "yellow" : "red";
      return red > 0.5 * green ? "yellow" : "green";
    }),
  );
}

/** The share of the middle of the view that changes with a setting. */
async function effectOf(player: Player, name: string, value: string | number, before: Buffer) {
  const was = (await player.settings())[name];
  await player.set(name, value);
  const share = await shareChanged(before, await player.picture(), MIDDLE);
  await player.set(name, was);
  return share;
}

test("a dropped model is lit, solid, adjustable and kept, and a link leaves it alone @long", async ({
  player,
  page,
}) => {
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  await player.open(QUERY);
  await goToSand(player);
  expect(requested.filter((address) => OWN_CODE.test(address))).toEqual([]);

  await test.step("a folder is dropped", async () => {
    const [obj] = write("kit", {
      "box.obj": `\ufeff${boxObj((position, uv) => `${position}/${uv}`).replaceAll("\n", "\r\n")}`,
      "Box.MTL": boxMtl("-s 1 1 1 C:\\Art\\Four Colours.TGA"),
      "maps/four colours.tga": quartersTga(16),
    });
    await drop(page, [path.dirname(obj)]);
    await listed(player, "box.obj");
    expect(await quartersSeen(player)).toEqual(UPRIGHT);
    const fetched = requested.flatMap((address) => OWN_CODE.exec(address) ?? []);
    expect(fetched).toEqual(["own-models", "model-reader"]);
  });

  const gap = await swimAhead(player);
  expect(gap).toBeGreaterThan(1);
  expect(gap).toBeLessThan(3);

  await test.step("it takes caustics and fog, and casts in every mode", async () => {
    await press(player, ...Array(3).fill("Tip back"));
    const tipped = await player.picture();
    expect(await effectOf(player, "caustics", 0, tipped)).toBeGreaterThan(0.2);
    expect(await effectOf(player, "fogDensity", 3, tipped)).toBeGreaterThan(0.2);
    await goToSand(player, -Math.atan2(2.5, gap + DIVER_RADIUS + 0.25));
    const sand = await player.picture();
    for (const mode of ["maps", "projected", "volumetric"]) {
      expect(await effectOf(player, "shadows", mode, sand), mode).toBeGreaterThan(0.5);
    }
    await goToSand(player);
    await press(player, ...Array(3).fill("Tip forward"));
  });

  await test.step("it is moved, scaled and turned", async () => {
    await press(player, "Farther");
    expect(await swimAhead(player)).toBeCloseTo(gap + 0.5, 1);
    await press(player, "Bigger", ...Array(6).fill("Turn left"));
    expect(await swimAhead(player)).toBeCloseTo(gap + 0.5 + 0.25 - 1.25, 1);
  });

  await test.step("a link neither shows nor stores models", async () => {
    await player.open({ ...QUERY, place: "anchorage" });
    await goToSand(player);
    expect(await swimAhead(player)).toBeGreaterThan(gap + 1);
    await drop(page, write("link", { "passing.glb": await glbOf(boxScene().document) }));
    await listed(player, "passing.glb");
  });

  await test.step("the next visit has it where it was left, until it is removed", async () => {
    await player.open(QUERY);
    await goToSand(player);
    expect(await swimAhead(player)).toBeCloseTo(gap - 0.5, 1);
    await openPanel(player);
    expect((await player.labels()).filter((label) => label.includes("."))).toEqual(["box.obj"]);
    await press(player, "Remove");
    await player.answer("Remove the model");
    expect(await quartersSeen(player)).toEqual(Array(4).fill("water"));
    expect(await swimAhead(player)).toBeGreaterThan(gap + 1);
    await goToSand(player, -Math.atan2(2.5, gap + DIVER_RADIUS + 0.25));
    expect(await effectOf(player, "shadows", "projected", await player.picture())).toBe(0);
  });
});

/** Counts, from outside the game, the buffers and textures that it holds on the GPU. */
function countGpuObjects() {
  const { prototype } = WebGL2RenderingContext;
  window.gpuObjects = new Set();
  for (const kind of ["Buffer", "Texture"]) {
    const [create, destroy] = [prototype[`create${kind}`], prototype[`delete${kind}`]];
    prototype[`create${kind}`] = function () {
      const object = create.call(this);
      window.gpuObjects.add(object);
      return object;
    };
    prototype[`delete${kind}`] = function (object) {
      window.gpuObjects.delete(object);
      destroy.call(this, object);
    };
  }
}

test("picked files load in every packing, and bad ones are refused with the cause", async ({
  player,
  page,
}) => {
  // An opaque material ignores its picture's alpha.
  const clear = quarters(16).map((colour) => [...colour, 0]);
  const png = await encode(clear, "png");
  await page.addInitScript(countGpuObjects);
  await player.open({ ...QUERY, place: "anchorage" });
  await goToSand(player);
  await player.picture();
  const gpuObjects = () => page.evaluate(() => window.gpuObjects.size);
  const heldBefore = await gpuObjects();

  async function pick(button: string, files: Files): Promise<void> {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), player.click(button)]);
    await chooser.setFiles(write("picked", files));
    await listed(player, Object.keys(files)[0]);
  }

  await player.tap("m");
  await player.click("Game");
  for (const packing of ["draco", "meshopt"]) {
    const glb = await glbOf(boxScene(png).document, packing);
    await pick(packing === "draco" ? "Add a model" : "Add files", { [`${packing}.glb`]: glb });
    expect(await quartersSeen(player), packing).toEqual(UPRIGHT);
    // Remove is the last button, at the bottom right.
    const keys = [...Array(9).fill("ArrowDown"), "ArrowRight", "ArrowRight", "Enter"];
    for (const key of [...keys, "ArrowRight", "Enter"]) await page.keyboard.press(key);
    expect(await player.labels()).not.toContain(`${packing}.glb`);
  }
  expect(await gpuObjects()).toBe(heldBefore);

  await test.step("a model outlives the WebGL context", async () => {
    await pick("Add files", await gltfOf(boxScene(await encode(quarters(64), "jpeg")).document));
    await page.evaluate(async () => {
      const canvas = document.querySelector("canvas");
      const context = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      const after = (type, act) =>
        new Promise((resolve) => act(canvas.addEventListener(type, () => setTimeout(resolve))));
      await after("webglcontextlost", () => context.loseContext());
      await after("webglcontextrestored", () => context.restoreContext());
    });
    await expect.poll(() => quartersSeen(player)).toEqual(UPRIGHT);
  });

  await test.step("what is missing is named as text, and never fetched", async () => {
    const asked: string[] = [];
    const server = createServer((request, response) => response.end(void asked.push(request.url)));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const remote = `http://127.0.0.1:${server.address().port}/<b>skin.png`;
    const { document } = boxScene(png);
    const files = await gltfOf(document, (json) => (json.images[0].uri = remote));
    await drop(
      page,
      write("far", { "&amp;.gltf": files["box.gltf"], "box.bin": files["box.bin"] }),
    );
    await told(player, `The texture "${remote}" was not among the files.`);
    server.close();
    expect(await player.labels()).toContain("&amp;.gltf");
    expect(asked).toEqual([]);
  });

  await test.step("refusals", async () => {
    const bad = write("bad", {
      "huge.glb": "glTF",
      "cut.glb": (await glbOf(boxScene().document)).slice(0, 100),
      "dense.obj": `v 0 0 0\n${`f ${"1 ".repeat(1003)}\n`.repeat(2000)}`,
    });
    truncateSync(bad[0], 101_000_000);
    await drop(page, bad);
    await told(player, '"huge.glb" was not loaded: it comes to 101 MB, and the limit is 100 MB.');
    await told(player, '"cut.glb" was not loaded: it is cut short');
    await told(player, '"dense.obj" was not loaded: it has more than the limit of 2 million');
    // The notices are full, so the panel has to say this one.
    await drop(page, write("other", { "ship.fbx": "Kaydara" }));
    await expect
      .poll(async () => (await player.spoken("panel")).join())
      .toContain('"ship.fbx" is not a model');
  });
});

test("a model that the first release stored still opens", async ({ player, page }) => {
  const fixture = readFileSync(path.join(__dirname, "../storage/models-v1.json"), "utf8");
  await player.open(QUERY);
  await goToSand(player);
  const [x, y, z] = (await player.state()).camera.position;
  await page.evaluate(
    async ({ fixture, position }) => {
      const { model, placement } = JSON.parse(fixture, (_, value) =>
        value?.array ? window[value.array].from(value.of) : value,
      );
      const opening = indexedDB.open("shoalwater.models", 1);
      opening.onupgradeneeded = () => {
        opening.result.createObjectStore("models").put(model, "1");
        opening.result.createObjectStore("placements").put({ ...placement, position }, "1");
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    { fixture, position: [x, y, z + 2.5] },
  );
  await player.open(QUERY);
  await goToSand(player);
  expect(await quartersSeen(player)).toEqual(UPRIGHT);
});
