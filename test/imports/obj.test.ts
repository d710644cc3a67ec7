import { areaOf, BOX_VOLUME, cornersOf, outwardOf, read, refusalOf } from "./reading";
import { shapeOf, trianglesOf, unreadable, volumeOf } from "./reading";
import { boxMtl, boxObj, quartersTga, type Files } from "./samples";

const TGA = quartersTga(2);
const CLEAN = { "box.obj": boxObj(), "box.mtl": boxMtl("box.tga"), "box.tga": TGA };
const TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

test("a box keeps its proportions, faces outward, and is not mirrored or upside down", async () => {
  const { model, warnings } = await read(CLEAN);
  expect(warnings).toEqual([]);
  expect(model.halfSize).toEqual([0.5, 0.25, 0.125]);
  expect(volumeOf(model.surfaces[0])).toBeCloseTo(BOX_VOLUME);
  // From +Z, in left-handed axes, +X is on the left. That is where the picture's top left belongs.
  expect(cornersOf(model)).toContain("0.5 0.25 0.125 | 0 0 1 | 0 0");
  expect(cornersOf(model)).toContain("0.5 0.25 0.125 | 1 0 0 | 1 0");
  expect(model.surfaces[0].positions).toHaveLength(24 * 3);
});

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const REWRITES: Record<string, (text: string) => Files[string]> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "a Windows code page": (text) => Buffer.from(text.replaceAll("paint", "peint\xe9"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "tabs and indents": (text) => text.replaceAll(" ", "\t ").replaceAll("\n", " \n\n  "),
  "no last newline": (text) => text.trimEnd(),
  continuations: (text) => text.replaceAll(" ", " \\\r\n"),
  comments: (text) => `# C:\\models\\\n${text.replace(/^[vf].*/gm, "$& # note")}`,
  "3ds Max's names": (text) => text.replaceAll("paint", "Material #25"),
  "decimal commas": (text) => text.replace(/^v .*/gm, (line) => line.replace(/\d/g, "$&,00")),
  "a far origin": (text) => text.replace(/^v (\d)/gm, "v 90000000$1"),
  "weights and exponents": (text) => text.replace(/^v .*/gm, "$&e+00 1.0"),
  groups: (text) => text.replace(/^f/gm, "o part\ng a b\ns off\nf"),
};

test.each(Object.keys(REWRITES))("files with %s load as clean ones do", async (name) => {
  const rewrite = REWRITES[name];
  const { model, warnings } = await read({
    ...CLEAN,
    "box.obj": rewrite(CLEAN["box.obj"]),
    "box.mtl": rewrite(CLEAN["box.mtl"]),
  });
  expect(warnings).toEqual([]);
  expect(model).toEqual((await read(CLEAN)).model);
});

test("negative indices count back from the last vertex so far", async () => {
  const backward = boxObj((position, uv, normal) => `${position - 9}/${uv - 5}/${normal - 7}`);
  const { model } = await read({ ...CLEAN, "box.obj": `${backward}${TRIANGLE}vt 9 9\nvn 1 1 1` });
  expect(cornersOf(model)).toEqual(cornersOf((await read(CLEAN)).model));
});

test.each([
  ["v//vn", boxObj((position, _, normal) => `${position}//${normal}`)],
  ["v/vt", boxObj((position, uv) => `${position}/${uv}`)],
  ["positions alone", boxObj((position) => `${position}`)],
  ["normals that are not numbers", boxObj().replace(/^vn.*/gm, "vn -1.#IND00 nan 0")],
])("faces with %s have the same shape and sharp normals", async (_, obj) => {
  const { model } = await read({ ...CLEAN, "box.obj": obj });
  expect(shapeOf(model)).toEqual(shapeOf((await read(CLEAN)).model));
});

test("a round surface with no normals is smooth", async () => {
  const sides = 24;
  const lines = Array.from({ length: sides }, (_, side) => {
    const [x, z] = [Math.sin, Math.cos].map((wave) => wave((2 * Math.PI * side) / sides));
    const [own, next] = [2 * side + 1, 2 * ((side + 1) % sides) + 1];
    return `v ${x} 0 ${z}\nv ${x} 1 ${z}\nf ${own} ${next} ${next + 1} ${own + 1}`;
  });
  const [{ positions, normals }] = (await read({ "tube.obj": lines.join("\n") })).model.surfaces;
  expect(positions).toHaveLength(2 * sides * 3);
  normals.forEach((part, at) => expect(part).toBeCloseTo(at % 3 === 1 ? 0 : 2 * positions[at], 1));
});

describe.each([
  ["an L", [2, 1, 1, 1, 1, 2, 0, 2, 0, 0, 2, 0], 3],
  ["an arrowhead", [0, 0, 1, 1, 2, 0, 1, 2], 1],
])("%s", (_, outline, area) => {
  const spellings = [(u, v) => `${u} ${v} 0`, (u, v) => `0 ${u} ${v}`, (u, v) => `${v} 0 ${u}`];
  test.each([0, 1, 2])("is filled exactly, on either side of plane %i", async (plane) => {
    const count = outline.length / 2;
    const corners = Array.from({ length: count }, (_, corner) => corner + 1);
    const points = corners.map((at) => `v ${spellings[plane](...outline.slice(2 * at - 2))}`);
    for (const side of [1, -1]) {
      const face = (side > 0 ? corners : corners.toReversed()).join(" ");
      const [surface] = (await read({ "a.obj": `${points.join("\n")}\nf ${face}` })).model.surfaces;
      expect(areaOf(surface)).toBeCloseTo(area / 4);
      const axis = (plane + 2) % 3;
      const facings = trianglesOf(surface).map((corners) => Math.sign(outwardOf(corners)[axis]));
      expect(new Set(facings)).toEqual(new Set([axis === 0 ? -side : side]));
    }
  });
});

test.each(["1 0.5 0", "255 127.5 0"])("the vertex colour %s is read as sRGB", async (colour) => {
  const obj = `${TRIANGLE.replaceAll("\n", ` ${colour}\n`)}f 1 2 3`;
  const [{ colours, paint }] = (await read({ "scan.obj": obj })).model.surfaces;
  expect([...colours!.slice(6)]).toEqual([1, expect.closeTo(0.214, 3), 0]);
  expect(paint.colour).toEqual([1, 1, 1]);
});

test("each material makes one surface, from any of several libraries", async () => {
  const faces = ["red", "Blue", "red"].map((name) => `o x\nusemtl ${name}\nf 1 2 3`).join("\n");
  const { model, warnings } = await read({
    "a.obj": `mtllib warm tones.mtl cool.mtl\n${TRIANGLE}${faces}`,
    "warm tones.mtl": "newmtl red\nKd 1 0 0\nKe 0.5",
    "cool.mtl": "newmtl blue\nkd 0 0 1",
  });
  expect(warnings).toEqual([]);
  expect(model.surfaces.map(({ paint, indices }) => [paint.colour, indices.length])).toEqual([
    [[1, 0, 0], 6],
    [[0, 0, 1], 3],
  ]);
  expect(model.surfaces[0].paint.glow).toEqual([0.5, 0.5, 0.5]);
});

test.each([
  "maps/old wood.tga",
  "Maps\\OLD WOOD.TGA",
  ".\\maps\\\\old wood.tga",
  "maps/old%20wood.tga",
  '"maps/old wood.tga"',
  "C:\\Users\\me\\Desktop\\old wood.tga",
  "/home/me/old wood.tga",
  "file:///C:/art/old%20wood.tga",
  "../../elsewhere/old wood.tga",
  "-s 1 1 1 -o 0 0 -bm 0.5 -mm 0 1 -blendu on old wood.tga",
])("the texture name %s finds its file", async (name) => {
  const { model, warnings } = await read({
    "kit/box.obj": boxObj().replace("box.mtl", "D:\\Old Kit\\BOX.MTL"),
    "kit/box.mtl": boxMtl(name),
    "kit/maps/old wood.tga": TGA,
  });
  expect(warnings).toEqual([]);
  expect(model.surfaces[0].paint.colourMap?.name).toBe("old wood.tga");
});

test("of two textures with one name, a model takes its own", async () => {
  const { model } = await read({
    "other/box.tga": quartersTga(8),
    "kit/box.obj": boxObj(),
    "kit/box.mtl": boxMtl("C:\\art\\box.tga"),
    "kit/maps/box.tga": quartersTga(4),
  });
  expect(model.surfaces[0].paint.colourMap?.width).toBe(4);
});

test("a map's scale and offset move the texture coordinates", async () => {
  const { model } = await read({ ...CLEAN, "box.mtl": boxMtl("-s 2 3 1 -o 0.5 0.25 box.tga") });
  expect(cornersOf(model)).toContain("-0.5 0.25 0.125 | 0 0 1 | 2.5 -2.25");
});

test.each([
  [{ "box.obj": boxObj() }, 'The material file "box.mtl" was not among the files.'],
  [{ ...CLEAN, "box.mtl": boxMtl("gone.png") }, 'The texture "gone.png" was not among the files.'],
  [{ ...CLEAN, "box.mtl": "newmtl other" }, 'The material "paint" is in no material file.'],
  [{ ...CLEAN, "box.tga": TGA.slice(0, -2) }, 'The texture "box.tga" is cut short.'],
])("what is missing is named, and the model loads: %#", async (files, warning) => {
  const { model, warnings } = await read(files);
  expect(warnings).toEqual([warning]);
  expect(volumeOf(model.surfaces[0])).toBeCloseTo(BOX_VOLUME);
});

test.each([
  ["", "it is empty"],
  ["<html>Not found</html>", "it has no vertices"],
  [`${TRIANGLE}l 1 2`, "it has no faces"],
  [`${TRIANGLE}f 1 2 4`, 'the face on line 4 uses vertex "4" of 3'],
  [`${TRIANGLE}f 0 1 2`, 'the face on line 4 uses vertex "0" of 3'],
  [`${TRIANGLE}f -1 -2 -4`, 'the face on line 4 uses vertex "-4" of 3'],
  [`v 0 zero 0\n${TRIANGLE}f 1 2 3`, 'the vertex on line 1 is not three numbers: "0 zero 0"'],
  [`${TRIANGLE}v 1e99 0 0\nf 1 2 4`, "not finite"],
  [`${TRIANGLE}f 1 1 1`, "all of its vertices are at one point"],
  [`${TRIANGLE}f 1 2 2`, "none of its triangles has any area"],
])("a broken file is refused with its cause: %j", async (text, cause) => {
  expect(await refusalOf({ "broken.obj": text })).toContain(cause);
});

test("too many triangles are refused before a single one is parsed", async () => {
  const polygon = `f ${"x ".repeat(1002)}\n`;
  const refusalWith = (extra: string) =>
    refusalOf({ "heavy.obj": TRIANGLE + polygon.repeat(2000) + extra });
  expect(await refusalWith("f x x x")).toBe("it has more than the limit of 2 million triangles");
  expect(await refusalWith("")).toContain("the face on line 4");
});

test("too many bytes are refused unread, but a file that is not used does not count", async () => {
  expect(await refusalOf({ "huge.obj": unreadable(100_000_001) })).toBe(
    "it comes to 100.1 MB, and the limit is 100 MB",
  );
  expect(await refusalOf({ ...CLEAN, "box.tga": unreadable(1e8) })).toContain("limit is 100 MB");
  expect(await refusalOf({ ...CLEAN, "film.mp4": unreadable(1e9) })).toBe("it was not refused");
});
