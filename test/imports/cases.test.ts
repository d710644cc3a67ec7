import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { unpackArchives } from "../../src/imports/archives";
import { withoutExif } from "../../src/imports/pictures/exif";
import { areaOf, cornersOf, read, refusalOf } from "./reading";
import { boxMtl, boxObj, boxScene, encode, gltfOf, quarters } from "./samples";

const caseFiles = (...names: string[]) =>
  Object.fromEntries(
    names.map((name) => [name, readFileSync(path.join(__dirname, "cases", name))]),
  );
const modelOf = async (...names: string[]) => (await read(caseFiles(...names))).model;
const paintOf = async (...names: string[]) => (await modelOf(...names)).surfaces[0].paint;

async function unpack(files: Record<string, Uint8Array>) {
  const given = Object.entries(files).map(([path, bytes]) => ({
    path,
    content: new Blob([bytes]),
  }));
  const { files: unpacked, refusals } = await unpackArchives(given);
  return {
    files: Object.fromEntries(unpacked.map(({ path, content }) => [path, content])),
    refusals,
  };
}

test("a ball 4,000 km out is the same ball", async () => {
  const [far, near] = [await modelOf("far-node.gltf"), await modelOf("far-control.gltf")];
  expect(cornersOf(far)).toEqual(cornersOf(near));
  expect(areaOf(far.surfaces[0])).toBeCloseTo(Math.PI, 0);
});

test("a texture is not turned by its EXIF block", async () => {
  const seen = async (name: string) =>
    sharp((await paintOf(name)).colourMap.file)
      .autoOrient()
      .raw()
      .toBuffer();
  expect(await seen("exif-6.gltf")).toEqual(await seen("exif-control.gltf"));
});

test.each(["jpeg", "png", "webp"])("nor is a %s", async (format) => {
  const upright = await encode(quarters(16), format);
  const turned = await sharp(upright).withMetadata({ orientation: 6 }).toBuffer();
  const seen = (bytes) => sharp(bytes).autoOrient().raw().toBuffer();
  const asStored = await sharp(turned).raw().toBuffer();
  expect(await seen(turned)).not.toEqual(asStored);
  expect(await seen(withoutExif(turned, `image/${format}`))).toEqual(asStored);
});

test("a material's own alpha and cutoff are kept", async () => {
  expect((await paintOf("blend-factor.gltf")).cover).toEqual({ opacity: 0.1 });
  expect(await paintOf("mask-cutoff.gltf")).toMatchObject({ cutout: true, cover: { cutoff: 0.1 } });
  const { model } = await read({ "box.obj": boxObj(), "box.mtl": "newmtl paint\nd 0.25\n" });
  expect(model.surfaces[0].paint.cover).toEqual({ opacity: 0.25 });
});

test("a hidden node is not shown", async () => {
  expect(
    (await modelOf("hidden-node.gltf")).surfaces.flatMap(({ indices }) => [...indices]),
  ).toHaveLength(6);
});

test("a file that needs a later glTF is refused", async () => {
  expect(await refusalOf(caseFiles("min-version.gltf"))).toContain('needs glTF "2.1"');
});

test("a material file's name may have its spaces escaped", async () => {
  expect((await paintOf("escaped-spaces.obj", "escaped spaces.mtl")).colour).toEqual([1, 0, 0]);
});

test("a zip loads, also inside another, and a damaged one is named", async () => {
  const { "model.zip": zip } = caseFiles("model.zip");
  for (const bytes of [zip, zipSync({ "source/model.zip": zip })]) {
    const { model, warnings } = await read((await unpack({ "a.ZIP": bytes })).files);
    expect([model.surfaces.length > 0, warnings]).toEqual([true, []]);
  }
  expect((await unpack({ "cut.zip": zip.subarray(0, 900) })).refusals).toEqual([
    expect.stringMatching(/"cut.zip" was not opened: it is damaged/),
  ]);
});

test("a zip that says that it unpacks to too much is refused before it does", async () => {
  const zip = Buffer.from(zipSync({ "a.obj": new Uint8Array(100) }, { level: 0 }));
  zip.writeUInt32LE(2e9, zip.indexOf("PK\x01\x02") + 24);
  expect((await unpack({ "big.zip": zip })).refusals).toEqual([
    expect.stringContaining("more than 400 MB"),
  ]);
});

test("map_Bump is a normal map, and whatever else a Wavefront model has is named", async () => {
  const png = await encode(quarters(2), "png");
  const { model, warnings } = await read({
    "box.obj": `${boxObj()}\nl 1 2\n`,
    "box.mtl": `${boxMtl("a.png")}map_Bump -bm 1 b.png\nmap_Ks b.png\n`,
    ...{ "a.png": png, "b.png": png },
  });
  expect(model.surfaces[0].paint.normalMap.name).toBe("b.png");
  expect(warnings).toEqual(['Left out: points, lines and curves; its "map_ks" map.']);
});

test("whatever a glTF has that is not shown is named", async () => {
  const files = await gltfOf(boxScene(await encode(quarters(2), "png")).document, (json) => {
    json.meshes[0].primitives.push({ ...json.meshes[0].primitives[0], mode: 1 });
    json.materials[0].occlusionTexture = { index: 0 };
    json.materials[0].extensions = { KHR_materials_sheen: {} };
  });
  expect((await read(files)).warnings).toEqual([
    'Left out: points and lines; maps of occlusion; the material effect "sheen".',
  ]);
});
