import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { animate, boxObj, encode, glbOf, squareScene } from "../imports/samples";
import { drop } from "./drop";
import { expect, test } from "./fixture";
import { listed, told, write } from "./model-files";

test.use({ viewport: { width: 800, height: 600 } });

const QUERY = {
  fish: 0,
  bubbles: 0,
  shafts: 0,
  caustics: 0,
  shadows: "off",
  resolution: 0.25,
  hour: 12,
};
/** In open water, with nothing behind the model. */
const POSE = "-71,-5,146,0,0";
const MIDDLE = { left: 380, top: 280, width: 40, height: 40 };

const caseFile = (name: string) => readFileSync(path.join(__dirname, "../imports/cases", name));
const distance = (a: number[], b: number[]) => Math.hypot(...a.map((part, at) => part - b[at]));
const flat = (colour: number[]) => encode(Array(16).fill(colour), "png");

test("a model is drawn as its file says @long", async ({ page, player }) => {
  await player.open({ ...QUERY, pose: POSE, quality: "medium" });

  async function colourInMiddle(): Promise<number[]> {
    const middle = await sharp(await player.picture())
      .extract(MIDDLE)
      .toBuffer();
    return (await sharp(middle).stats()).channels.slice(0, 3).map(({ mean }) => mean);
  }

  /** Adds a model, looks at it, and removes it. */
  async function seen<Result = number[]>(
    files,
    look: () => Promise<Result> = colourInMiddle,
  ): Promise<Result> {
    await drop(page, write("models", files));
    await listed(player, "Remove");
    const result = await look();
    await player.click("Remove");
    await player.answer("Remove the model");
    return result;
  }

  async function square(change: (built: ReturnType<typeof squareScene>) => unknown) {
    const built = squareScene();
    built.material.setBaseColorFactor([1, 0, 0, 1]).setDoubleSided(true);
    await change(built);
    return { "square.glb": await glbOf(built.document) };
  }

  const water = await colourInMiddle();
  const red = await seen(await square(() => {}));
  expect(distance(red, water)).toBeGreaterThan(80);

  await test.step("an alpha of 0.1 hides little, and one over its cutoff hides all", async () => {
    const faint = await seen({ "blend.gltf": caseFile("blend-factor.gltf") });
    expect(distance(faint, water)).toBeGreaterThan(3);
    expect(distance(faint, water)).toBeLessThan(0.4 * distance(red, water));
    expect(
      distance(await seen({ "mask.gltf": caseFile("mask-cutoff.gltf") }), water),
    ).toBeGreaterThan(40);
  });

  await test.step("the back of a sheet is lit as its front would be in the same place", async () => {
    const tipped = (angle: number) =>
      square(({ node }) => node.setRotation([Math.sin(angle / 2), 0, 0, Math.cos(angle / 2)]));
    const front = await seen(await tipped(-0.9));
    expect(distance(front, await seen(await tipped(0.9)))).toBeGreaterThan(20);
    expect(distance(front, await seen(await tipped(Math.PI - 0.9)))).toBeLessThan(2);
  });

  await test.step("a map of roughness and metalness does what the same factors do", async () => {
    const metal = await seen(
      await square(({ material }) => material.setMetallicFactor(1).setRoughnessFactor(0.4)),
    );
    const mapped = (texel: number[]) =>
      square(async ({ document, material }) => {
        const map = document
          .createTexture()
          .setImage(await flat(texel))
          .setMimeType("image/png");
        material.setMetallicFactor(1).setMetallicRoughnessTexture(map);
      });
    expect(distance(metal, red)).toBeGreaterThan(5);
    expect(distance(await seen(await mapped([0, 102, 255])), metal)).toBeLessThan(1);
    expect(distance(await seen(await mapped([0, 255, 0])), red)).toBeLessThan(1);
  });

  await test.step("an animation plays, and starts again", async () => {
    const keys = [0, 3, 0].map((y) => [0, y, 0]);
    const rising = await square((built) =>
      animate(built, built.node, "translation", [0, 1, 2], keys),
    );
    const isCovered = await seen(rising, async () => {
      const covered = [];
      for (let second = 0; second < 4; second++) {
        covered.push(distance(await colourInMiddle(), water) > 60);
        await player.wait(60);
      }
      return covered;
    });
    expect(isCovered).toEqual([true, false, true, false]);
  });

  await test.step("a zip opens, and a bump map of heights is named", async () => {
    const zip = zipSync({
      "box.obj": Buffer.from(boxObj()),
      "box.mtl": Buffer.from("newmtl paint\nmap_Bump heights.png\n"),
      "heights.png": await flat([90, 90, 90]),
    });
    await seen({ "box.zip": zip }, () => told(player, '"heights.png" holds heights'));
  });

  await test.step("in a small window a refusal shows in the panel, which hides the notices", async () => {
    await page.setViewportSize({ width: 375, height: 553 });
    await drop(page, write("models", { "later.gltf": caseFile("min-version.gltf") }));
    await expect.poll(async () => (await player.spoken("panel")).join()).toContain("needs glTF");
  });
});
