import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_texture_webp";
import "@babylonjs/loaders/glTF/2.0/glTFLoader";
import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader";
import { Mesh } from "@babylonjs/core/Meshes/mesh";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode";
import type { Scene } from "@babylonjs/core/scene";
import type { IGLTF, IMaterial } from "@babylonjs/loaders/glTF/2.0/glTFLoaderInterfaces";
import type { IGLTFLoaderData } from "@babylonjs/loaders/glTF/glTFFileLoader";
import type { Shape } from "../gpu/geometry";
import type { Gpu } from "../gpu/gpu";
import type { LazyTexture } from "../gpu/lazy";
import { createImageTexture, decodeImage } from "../gpu/textures";
import { shapeOf } from "../instancing/shapes";
import { createFinish, LEAF_TRANSLUCENCY } from "./finish";
import { registerMeshopt } from "./meshopt";
import type { ModelNode, Part } from "./model";

registerMeshopt();

/** Where a model's textures are made, and what stands in where a material has none. */
export interface TextureShop {
  gpu: Gpu;
  white: LazyTexture;
}

type Paint = Omit<Part, "shape">;

/**
 * The tree of nodes in a .glb, in the game's axes. Babylon's loader unpacks the geometry into
 * `scene`, which needs no GPU. Its materials are skipped, since the game has its own.
 */
export async function readGlb(
  scene: Scene,
  bytes: Uint8Array,
  shop: TextureShop,
): Promise<ModelNode[]> {
  let file!: IGLTFLoaderData;
  let images!: Promise<LazyTexture[]>;
  const onParsed = (parsed: IGLTFLoaderData) => {
    file = parsed;
    images = readImages(parsed, shop.gpu);
    // It is awaited below, unless the geometry fails first.
    images.catch(() => undefined);
  };
  const container = await LoadAssetContainerAsync(bytes, scene, {
    pluginExtension: ".glb",
    pluginOptions: { gltf: { skipMaterials: true, onParsed } },
  });
  const gltf = file.json as IGLTF;
  const textures = await images;
  const paintOf = (node: string, primitive: number): Paint => {
    const mesh = gltf.nodes!.find(({ name }) => name === node)!.mesh!;
    const material = gltf.materials![gltf.meshes![mesh].primitives[primitive].material!];
    return readMaterial(gltf, material, textures, shop);
  };
  const nodes = readChildren(container.meshes[0], paintOf);
  container.dispose();
  return nodes;
}

function readImages({ json, bin }: IGLTFLoaderData, gpu: Gpu): Promise<LazyTexture[]> {
  const { images = [], bufferViews } = json as IGLTF;
  return Promise.all(
    images.map(async ({ bufferView, mimeType }) => {
      const { byteOffset = 0, byteLength } = bufferViews![bufferView!];
      const bytes = await bin!.readAsync(byteOffset, byteLength);
      const file = new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mimeType });
      return createImageTexture(gpu, await decodeImage(file));
    }),
  );
}

function readMaterial(
  gltf: IGLTF,
  material: IMaterial,
  images: LazyTexture[],
  { gpu, white }: TextureShop,
): Paint {
  const { pbrMetallicRoughness: pbr = {}, doubleSided = false } = material;
  const [colourMap, bumpMap] = [pbr.baseColorTexture, material.normalTexture].map((use) => {
    const texture = use && gltf.textures![use.index];
    return texture && images[texture.extensions?.EXT_texture_webp?.source ?? texture.source];
  });
  const triplanar: number | undefined = material.extras?.triplanar;
  const metalness = pbr.metallicFactor ?? 1;
  const finish = createFinish(gpu, {
    colourMap: colourMap ?? white,
    bumpMap: bumpMap ?? white,
    colour: pbr.baseColorFactor,
    emissive: material.emissiveFactor,
    roughness: pbr.roughnessFactor,
    metalness,
    translucency: doubleSided ? LEAF_TRANSLUCENCY : 0,
    triplanarRepeats: triplanar ? 1 / triplanar : 0,
  });
  const defines = {
    TRIPLANAR: triplanar !== undefined,
    BUMPED: triplanar === undefined && bumpMap !== undefined,
    CUTOUT: String(material.alphaMode) === "MASK",
  };
  return {
    finish,

    defines,
    doubleSided,
    isPlain: !colourMap && !bumpMap && !metalness,
  };
}

type PaintOf = (node: string, primitive: number) => Paint;

/** The loader gives a node with several materials one child mesh for each. */
function primitiveOf(node: TransformNode): number | undefined {
  const match = /_primitive(\d+)$/.exec(node.name);
  return match ? Number(match[1]) : undefined;
}

function readChildren(parent: TransformNode, paintOf: PaintOf): ModelNode[] {
  return parent
    .getChildTransformNodes(true)
    .filter((child) => primitiveOf(child) === undefined)
    .map((child) => readNode(child, paintOf));
}

function readNode(node: TransformNode, paintOf: PaintOf): ModelNode {
  const primitives = node
    .getChildTransformNodes(true)
    .filter((child) => primitiveOf(child) !== undefined);
  const result: ModelNode = {
    name: node.name,
    children: readChildren(node, paintOf),
    origin: [-node.position.x, node.position.y, node.position.z],
    parts: [],
  };
  for (const mesh of [node, ...primitives]) {
    if (!(mesh instanceof Mesh)) continue;
    const shape = readShape(mesh);
    if (shape.attributes.color) {
      result.parts.push({ shape, ...paintOf(node.name, primitiveOf(mesh) ?? 0) });
    } else {
      result.solid = { positions: shape.attributes.position, indices: shape.indices };
    }
  }
  return result;
}

/** glTF's axes are right-handed and the game's are left-handed, so x is mirrored. */
function readShape(mesh: Mesh): Shape {
  const others = ["normal", "uv", "uv2", "color"].flatMap((name) => {
    const values = mesh.getVerticesData(name);
    return values ? [[name, values]] : [];
  });
  const shape = shapeOf(
    mesh.getVerticesData("position")!,
    mesh.getIndices()!,
    Object.fromEntries(others),
  );
  const { position, normal = [] } = shape.attributes;
  for (const vectors of [position, normal]) {
    for (let x = 0; x < vectors.length; x += 3) vectors[x] *= -1;
  }
  return shape;
}
