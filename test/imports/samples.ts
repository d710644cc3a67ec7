import { Document, Logger, WebIO, type GLTF } from "@gltf-transform/core";
import { ALL_EXTENSIONS } from "@gltf-transform/extensions";
import { EXTMeshoptCompression, KHRDracoMeshCompression } from "@gltf-transform/extensions";
import draco from "draco3dgltf";
import { MeshoptEncoder } from "meshoptimizer/encoder";
import sharp from "sharp";

/** Files by their paths. */
export type Files = Record<string, string | Uint8Array>;

export const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];

/** Red and green above, blue and yellow below: a picture that shows every flip and turn. */
export function quarters(side: number): number[][] {
  return Array.from({ length: side * side }, (_, pixel) => {
    const isRight = pixel % side >= side / 2;
    if (pixel < (side * side) / 2) return isRight ? GREEN : RED;
    return isRight ? YELLOW : BLUE;
  });
}

export function encode(pixels: number[][], format: "png" | "jpeg" | "webp"): Promise<Buffer> {
  const side = Math.sqrt(pixels.length);
  const raw = { width: side, height: side, channels: pixels[0].length };
  return sharp(Buffer.from(pixels.flat()), { raw }).toFormat(format).toBuffer();
}

export function tgaHeader(kind: number, side: number, depth: number, flags: number): number[] {
  const size = [side % 256, side >> 8];
  return [0, 0, kind, ...Array(9).fill(0), ...size, ...size, depth, flags];
}

/** The quarters as most tools write a TGA: in runs, blue first, from the bottom row up. */
export function quartersTga(side: number): Uint8Array {
  const row = (...halves: number[][]) =>
    halves.flatMap((colour) => [127 + side / 2, ...colour.toReversed()]);
  const rows = Array.from({ length: side }, (_, y) =>
    y < side / 2 ? row(BLUE, YELLOW) : row(RED, GREEN),
  );
  return Uint8Array.from([...tgaHeader(10, side, 24, 0), ...rows.flat()]);
}

/** A box of 4 by 2 by 1. Each side's corners run anticlockwise from its bottom left. */
export const BOX = {
  corners: [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [4 * (bits & 1), bits & 2, bits >> 2]),
  sides: [
    { corners: [4, 5, 7, 6], normal: [0, 0, 1] },
    { corners: [1, 0, 2, 3], normal: [0, 0, -1] },
    { corners: [5, 1, 3, 7], normal: [1, 0, 0] },
    { corners: [0, 4, 6, 2], normal: [-1, 0, 0] },
    { corners: [6, 7, 3, 2], normal: [0, 1, 0] },
    { corners: [0, 1, 5, 4], normal: [0, -1, 0] },
  ],
};

/** `corner` spells one corner of a face, from indices that count from 1. */
export function boxObj(
  corner = (position: number, uv: number, normal: number) => `${position}/${uv}/${normal}`,
): string {
  return [
    "mtllib box.mtl",
    ...BOX.corners.map((position) => `v ${position.join(" ")}`),
    ...["vt 0 0", "vt 1 0", "vt 1 1", "vt 0 1"],
    ...BOX.sides.map(({ normal }) => `vn ${normal.join(" ")}`),
    "usemtl paint",
    ...BOX.sides.map(
      ({ corners }, side) =>
        `f ${corners.map((position, at) => corner(position + 1, at + 1, side + 1)).join(" ")}`,
    ),
    "",
  ].join("\n");
}

export const boxMtl = (texture: string) => `newmtl paint\nKd 0.8 0.8 0.8\nmap_Kd ${texture}\n`;

/** A scene with one node, which shows one primitive. */
export function sceneOf(attributes: Record<string, number[][]>, indices?: number[]) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (array: Float32Array | Uint16Array, type: GLTF.AccessorType) =>
    document.createAccessor().setBuffer(buffer).setArray(array).setType(type);
  const primitive = document.createPrimitive();
  for (const [name, rows] of Object.entries(attributes)) {
    const Numbers = name.startsWith("JOINTS") ? Uint16Array : Float32Array;
    primitive.setAttribute(name, accessor(new Numbers(rows.flat()), `VEC${rows[0].length}`));
  }
  if (indices) primitive.setIndices(accessor(new Uint16Array(indices), "SCALAR"));
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  const scene = document.createScene().addChild(node);
  return { document, scene, node, primitive, accessor };
}

/** The same box as `boxObj`, with its picture if it is given one. */
export function boxScene(png?: Uint8Array) {
  const uvs = [0, 1, 2, 3].map((at) => [Number(at === 1 || at === 2), Number(at < 2)]);
  const built = sceneOf(
    {
      POSITION: BOX.sides.flatMap(({ corners }) => corners.map((corner) => BOX.corners[corner])),
      NORMAL: BOX.sides.flatMap(({ corners, normal }) => corners.map(() => normal)),
      TEXCOORD_0: BOX.sides.flatMap(() => uvs),
    },
    BOX.sides.flatMap((_, side) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * side + corner)),
  );
  if (png) {
    const { document, primitive } = built;
    const texture = document.createTexture().setImage(png).setMimeType("image/png");
    const material = document.createMaterial().setMetallicFactor(0);
    primitive.setMaterial(material.setBaseColorTexture(texture.setURI("box.png")));
  }
  return built;
}

function createWriter(): WebIO {
  const logger = new Logger(Logger.Verbosity.ERROR);
  return new WebIO().setLogger(logger).registerExtensions(ALL_EXTENSIONS);
}

export async function glbOf(document: Document, packing?: "draco" | "meshopt") {
  const io = createWriter();
  if (packing === "draco") {
    io.registerDependencies({ "draco3d.encoder": await draco.createEncoderModule() });
    document.createExtension(KHRDracoMeshCompression).setRequired(true);
  } else if (packing === "meshopt") {
    await MeshoptEncoder.ready;
    io.registerDependencies({ "meshopt.encoder": MeshoptEncoder });
    const method = EXTMeshoptCompression.EncoderMethod.FILTER;
    document.createExtension(EXTMeshoptCompression).setRequired(true).setEncoderOptions({ method });
  }
  return io.writeBinary(document);
}

/** `box.gltf` with its files, after `edit` has had its way with the JSON. */
export async function gltfOf(document: Document, edit?: (json: GLTF.IGLTF) => void) {
  const io = createWriter();
  const { json, resources } = await io.writeJSON(document, { basename: "box" });
  edit?.(json);
  return { "box.gltf": JSON.stringify(json), ...resources } as Files;
}

/** A square, 2 by 2, that faces +Z. */
export function squareScene() {
  const corners = [
    [-1, 1],
    [1, 1],
    [-1, -1],
    [1, -1],
  ];
  const attributes = {
    POSITION: corners.map(([x, y]) => [x, y, 0]),
    NORMAL: corners.map(() => [0, 0, 1]),
    TEXCOORD_0: corners.map(([x, y]) => [(x + 1) / 2, (1 - y) / 2]),
  };
  const built = sceneOf(attributes, [0, 2, 1, 1, 2, 3]);
  const material = built.document.createMaterial().setMetallicFactor(0);
  built.primitive.setMaterial(material);
  return { ...built, material };
}

/** Adds an animation of one of a node's properties. `keys` has a list of numbers for each time. */
export function animate(
  { document, accessor },
  node,
  path,
  times: number[],
  keys: number[][],
  interpolation = "LINEAR",
) {
  const sampler = document
    .createAnimationSampler()
    .setInput(accessor(new Float32Array(times), "SCALAR"))
    .setOutput(accessor(new Float32Array(keys.flat()), `VEC${keys[0].length}`))
    .setInterpolation(interpolation);
  const channel = document
    .createAnimationChannel()
    .setSampler(sampler)
    .setTargetNode(node)
    .setTargetPath(path);
  document.createAnimation().addSampler(sampler).addChannel(channel);
}
