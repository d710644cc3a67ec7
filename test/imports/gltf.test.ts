import { EXTMeshGPUInstancing, KHRTextureTransform } from "@gltf-transform/extensions";
import { createServer } from "node:http";
import { BOX_VOLUME, cornersOf, outwardOf, read, refusalOf, shapeOf } from "./reading";
import { trianglesOf, unreadable, volumeOf } from "./reading";
import { boxMtl, boxObj, boxScene, encode, glbOf, gltfOf, quarters, sceneOf } from "./samples";

const QUARTER_TURN_ABOUT_Z = [0, 0, Math.SQRT1_2, Math.SQRT1_2];
let png: Uint8Array;
/** The box as the other reader gives it. */
let box: string[];

beforeAll(async () => {
  png = await encode(quarters(2), "png");
  box = cornersOf((await read({ "box.obj": boxObj() })).model);
});

async function modelOf({ document }, packing?: "draco" | "meshopt") {
  return (await read({ "a.glb": await glbOf(document, packing) })).model;
}

test.each([undefined, "draco", "meshopt"])("a .glb packed by %s is the same box", async (how) => {
  const model = await modelOf(boxScene(png), how);
  expect(cornersOf(model)).toEqual(box);
  expect(volumeOf(model.surfaces[0])).toBeCloseTo(BOX_VOLUME, 3);
  expect(model.surfaces[0].paint.colourMap).toMatchObject({ type: "image/png", width: 2 });
});

test("a .gltf finds its files by any spelling, in any encoding", async () => {
  const files = await gltfOf(boxScene(png).document, (json) => {
    json.buffers[0].uri = "Data\\MY%20BOX.bin";
    json.images[0].uri = "C:/art/caf%C3%A9.PNG";
  });
  const { model, warnings } = await read({
    "box.gltf": Buffer.from(`\ufeff${files["box.gltf"]}\r\n`, "utf16le"),
    "my box.bin": files["box.bin"],
    "cafe\u0301.png": png,
  });
  expect(warnings).toEqual([]);
  expect(cornersOf(model)).toEqual(box);
  expect(model.surfaces[0].paint.colourMap).toBeDefined();
});

test("data URIs need no other file", async () => {
  const files = await gltfOf(boxScene(png).document);
  const inline = (name: string) => `data:;base64,${Buffer.from(files[name]).toString("base64")}`;
  const text = (files["box.gltf"] as string).replace(/box\.(bin|png)/g, inline);
  const { model } = await read({ "box.gltf": text });
  expect(cornersOf(model)).toEqual(box);
  expect([...model.surfaces[0].paint.colourMap.file]).toEqual([...png]);
});

test("a node takes its parents' transforms", async () => {
  const built = boxScene();
  const parent = built.document.createNode().setRotation(QUARTER_TURN_ABOUT_Z);
  built.scene.addChild(parent.addChild(built.node.setScale([1, 1, 8])));
  const model = await modelOf(built);
  expect(model.halfSize.map((half) => 16 * half)).toEqual([2, 4, 8].map((n) => expect.closeTo(n)));
  // The side that faced +X now faces up, with the top left of its picture toward the file's -X.
  expect(cornersOf(model)).toContain("0.125 0.25 0.5 | 0 1 0 | 0 0");
});

test("a mirrored node is not inside out", async () => {
  const built = boxScene();
  built.node.setScale([-1, 1, 1]);
  const model = await modelOf(built);
  expect(volumeOf(model.surfaces[0])).toBeCloseTo(BOX_VOLUME);
  expect(shapeOf(model)).toEqual(shapeOf(await modelOf(boxScene())));
  expect(cornersOf(model)).toContain("-0.5 0.25 0.125 | 0 0 1 | 0 0");
});

test("nodes and instances that share a mesh join in one surface, and other scenes stay out", async () => {
  const built = boxScene();
  const { document, node, accessor } = built;
  const instances = document.createExtension(EXTMeshGPUInstancing).createInstancedMesh();
  instances.setAttribute("TRANSLATION", accessor(new Float32Array([0, 2, 0, 0, 4, 0]), "VEC3"));
  const copy = () => document.createNode().setMesh(node.getMesh());
  built.scene.addChild(copy().setExtension("EXT_mesh_gpu_instancing", instances));
  document.createScene().addChild(copy().setTranslation([99, 0, 0]));
  const { surfaces } = await modelOf(built);
  expect(surfaces).toHaveLength(1);
  expect(volumeOf(surfaces[0])).toBeCloseTo((4 * 6 * 1) / 6 ** 3);
});

test("a node with two parents shows under each, and a texture with no image is named", async () => {
  const files = await gltfOf(boxScene(png).document, (json) => {
    json.nodes.push({ children: [0] }, { children: [0], translation: [4, 0, 0] });
    json.scenes[0].nodes = [1, 2];
    delete json.images;
  });
  const { model, warnings } = await read(files);
  expect(model.halfSize).toEqual([0.5, 0.125, 0.0625]);
  expect(warnings).toEqual(["Its texture 0 has no image."]);
});

const points = (...flat: number[]) =>
  Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1], 0]);

test.each([
  ["strip", 5, points(0, 0, 1, 0, 0, 1, 1, 1)],
  ["fan", 6, points(0, 0, 1, 0, 1, 1, 0, 1)],
])("a %s with no indices, normals or material is a square that faces +Z", async (_, mode, at) => {
  const built = sceneOf({ POSITION: at });
  built.primitive.setMode(mode);
  const model = await modelOf(built);
  expect(trianglesOf(model.surfaces[0]).map((face) => outwardOf(face)[2])).toEqual([1, 1]);
  expect(shapeOf(model).map((corner) => corner.split(" | ")[1])).toEqual(Array(4).fill("0 0 1"));
});

test("quantised and sparse attributes read as plain ones", async () => {
  const built = boxScene();
  const quantise = (name: string, Numbers, unit: number) => {
    const accessor = built.primitive.getAttribute(name);
    accessor.setArray(Numbers.from(accessor.getArray(), (value) => value * unit));
    return accessor.setNormalized(true);
  };
  quantise("POSITION", Uint16Array, 16000);
  quantise("NORMAL", Int8Array, 127).setSparse(true);
  quantise("TEXCOORD_0", Uint8Array, 255);
  expect(cornersOf(await modelOf(built))).toEqual(box);
});

test("a texture's transform is applied to its coordinates", async () => {
  const built = boxScene(png);
  const transform = built.document.createExtension(KHRTextureTransform).createTransform();
  transform.setOffset([0.5, 1]).setScale([2, 3]);
  const info = built.primitive.getMaterial().getBaseColorTextureInfo().setWrapS(33071);
  info.setExtension("KHR_texture_transform", transform.setRotation(Math.PI / 2));
  const model = await modelOf(built);
  // (1, 1) is scaled to (2, 3), turned anticlockwise in the picture to (3, -2), and then shifted.
  expect(cornersOf(model)).toContain("-0.5 -0.25 0.125 | 0 0 1 | 3.5 -1");
  expect(model.surfaces[0].paint.wrap).toEqual(["clamp", "repeat"]);
});

test("a skinned mesh stands as its joints do, whatever its own node says", async () => {
  const built = sceneOf({
    POSITION: points(0, 0, 1, 0, 0, 1),
    JOINTS_0: [0, 0, 1].map((joint) => [joint, 0, 0, 0]),
    WEIGHTS_0: Array(3).fill([1, 0, 0, 0]),
  });
  const { document, scene, node, accessor } = built;
  const joints = [0, 5].map((y) => document.createNode().setTranslation([0, y, 0]));
  const unbind = (y: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1];
  const skin = document.createSkin().addJoint(joints[0]).addJoint(joints[1]);
  skin.setInverseBindMatrices(accessor(new Float32Array([...unbind(0), ...unbind(2)]), "MAT4"));
  scene.addChild(joints[0].addChild(joints[1]));
  node.setSkin(skin).setScale([7, 1, 1]);
  expect((await modelOf(built)).halfSize).toEqual([0.125, 0.5, 0]);
});

test.each([
  ["it is JSON, but not glTF", (json) => delete json.asset],
  ['it is glTF "1.0"', (json) => (json.asset.version = "1.0")],
  ['it needs the extension "ACME_voxels"', (json) => (json.extensionsRequired = ["ACME_voxels"])],
  ['"gone.bin", which was not among the files', (json) => (json.buffers[0].uri = "gone.bin")],
  ["its data is cut short", (json) => (json.bufferViews[0].byteLength = 1e6)],
  ["runs past the end of its data", (json) => (json.accessors[0].count = 999)],
  ["a triangle uses vertex 3 of 3", (json) => (json.accessors[0].count = 3)],
  ["it refers to mesh 7", (json) => (json.nodes[0].mesh = 7)],
  ["each other's parents", (json) => (json.nodes[0].children = [0])],
  ["missing or of the wrong kind", (json) => (json.meshes[0].primitives = {})],
  ["it has no triangles", (json) => (json.meshes[0].primitives[0].mode = 1)],
])("a .gltf is refused because %s", async (cause, edit) => {
  expect(await refusalOf(await gltfOf(boxScene().document, edit))).toContain(cause);
});

test("a damaged .glb is refused with its cause", async () => {
  const whole = await glbOf(boxScene().document);
  expect(await refusalOf({ "a.glb": whole.slice(0, 500) })).toBe(
    `it is cut short: it has 500 bytes of ${whole.length}`,
  );
  expect(await refusalOf({ "a.glb": png })).toBe("it is not a glTF file");
  expect(await refusalOf({ "a.glb": whole.fill(63, 30, 60) })).toContain("its JSON is broken");
  for (const packing of ["draco", "meshopt"]) {
    const packed = Buffer.from(await glbOf(boxScene().document, packing));
    const refusal = await refusalOf({ "a.glb": packed.fill(255, packed.indexOf("BIN\0") + 4) });
    expect(refusal.toLowerCase()).toBe(`its ${packing} data is damaged`);
  }
});

test("the limits are applied from the JSON, before any data is read", async () => {
  const copies = await gltfOf(boxScene().document, (json) => {
    json.accessors[json.meshes[0].primitives[0].indices].count = 3 * 700_000;
    json.scenes[0].nodes = [0, json.nodes.push({ mesh: 0 }) - 1, json.nodes.push({ mesh: 0 }) - 1];
  });
  expect(await refusalOf({ ...copies, "box.bin": unreadable(9) })).toContain("2 million triangles");
  const files = await gltfOf(boxScene(png).document);
  const heavy = { ...files, "box.bin": unreadable(6e7), "box.png": unreadable(6e7) };
  expect(await refusalOf(heavy)).toContain("the limit is 100 MB");
});

test("an address in a model is only a name, and is never asked for", async () => {
  const asked: string[] = [];
  const server = createServer((request, response) => response.end(void asked.push(request.url)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const elsewhere = `http://127.0.0.1:${server.address().port}`;
  try {
    const { document } = boxScene(png);
    const remoteImage = await gltfOf(
      document,
      (json) => (json.images[0].uri = `${elsewhere}/a.png`),
    );
    expect((await read(remoteImage)).warnings).toEqual([expect.stringContaining("/a.png")]);
    const remoteData = await gltfOf(
      document,
      (json) => (json.buffers[0].uri = `${elsewhere}/a.bin`),
    );
    expect(await refusalOf(remoteData)).toContain("/a.bin");
    const obj = `mtllib ${elsewhere}/a.mtl\n${boxObj()}`;
    const { warnings } = await read({ "a.obj": obj, "box.mtl": boxMtl(`${elsewhere}/a.png`) });
    expect(warnings).toHaveLength(2);

    await fetch(`${elsewhere}/listening`);
    expect(asked).toEqual(["/listening"]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
