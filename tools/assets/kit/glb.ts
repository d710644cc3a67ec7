import { Document } from "@gltf-transform/core";
import type * as gltf from "@gltf-transform/core";
import { EXTTextureWebP } from "@gltf-transform/extensions";
import { weld } from "./mesh";
import type { Mesh } from "./mesh";
import { packGlb } from "./pack";
import { encodeWebp } from "./paint";
import type { Picture } from "./paint";
import { clamp, normalize } from "./vector";
import type { Vec3 } from "./vector";

/** Parts that use the same object share one glTF material. Colours are linear. */
export interface Material {
  name: string;
  color?: Vec3;
  texture?: Picture;
  normalTexture?: Picture;
  roughness?: number;
  metallic?: number;
  emissive?: Vec3;
  doubleSided?: boolean;
  /** Cuts away whatever the texture's alpha puts below this. */
  alphaCutoff?: number;
  /** Metres per repeat: the game projects the textures in world space and ignores the UVs. */
  triplanar?: number;
}

/** One primitive, and so one draw call. */
export interface Part {
  mesh: Mesh;
  material: Material;
}

export interface ModelNode {
  name: string;
  /** What is drawn. */
  parts?: Part[];
  /** Or bare geometry, such as a collider: welded, and written as positions and indices only. */
  shape?: Mesh;
  translation?: Vec3;
  children?: ModelNode[];
  extras?: Record<string, unknown>;
}

/** The points at which a straggling model meets the sand. Each gets a small contact shadow. */
export function touchesNode(points: Vec3[]): ModelNode {
  const children = points.map((translation, index) => ({ name: `touch${index}`, translation }));
  return { name: "touches", children };
}

const DEFAULT_ROUGHNESS = 0.8;
const MOST_16_BIT_VERTICES = 65535;

/** Names meshes of one material as levels of detail, nearest first. */
export function lodNodes(meshes: Mesh[], material: Material): ModelNode[] {
  return meshes.map((mesh, level) => ({ name: `lod${level}`, parts: [{ mesh, material }] }));
}

function remembering<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const value = made.get(key) ?? create(key);
    made.set(key, value);
    return value;
  };
}

function createPrimitive(document: Document, mesh: Mesh, material?: gltf.Material): gltf.Primitive {
  const [buffer] = document.getRoot().listBuffers();
  const accessor = (type: gltf.GLTF.AccessorType, array: gltf.TypedArray) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const { vertices, indices } = mesh;
  const Indices = vertices.length > MOST_16_BIT_VERTICES ? Uint32Array : Uint16Array;
  const positions = new Float32Array(vertices.flatMap(({ position }) => position));
  const primitive = document
    .createPrimitive()
    .setIndices(accessor("SCALAR", new Indices(indices)))
    .setAttribute("POSITION", accessor("VEC3", positions));
  if (!material) return primitive;

  const normals = new Float32Array(vertices.flatMap(({ normal }) => normalize(normal)));
  const uvs = new Float32Array(vertices.flatMap(({ uv }) => uv));
  const channels = vertices.flatMap(({ color, sky }) => [...color, sky]);
  const colors = Uint8Array.from(channels, (value) => Math.round(255 * clamp(value)));
  if (vertices.some(({ fin }) => fin)) {
    const reaches = new Float32Array(vertices.flatMap(({ fin = [0, 0] }) => fin));
    primitive.setAttribute("TEXCOORD_1", accessor("VEC2", reaches));
  }
  return primitive
    .setMaterial(material)
    .setAttribute("NORMAL", accessor("VEC3", normals))
    .setAttribute("TEXCOORD_0", accessor("VEC2", uvs))
    .setAttribute("COLOR_0", accessor("VEC4", colors).setNormalized(true));
}

/** Writes the top-level nodes of a model (`lod0`, `collider`, `shadow`...) as a binary glTF. */
export async function encodeGlb(nodes: ModelNode[]): Promise<Uint8Array> {
  const document = new Document();
  document.createBuffer();
  const pictures = new Map<gltf.Texture, Picture>();

  const textureFor = remembering((picture: Picture) => {
    const texture = document.createTexture().setMimeType("image/webp");
    pictures.set(texture, picture);
    return texture;
  });

  const materialFor = remembering((source: Material) => {
    const material = document
      .createMaterial(source.name)
      .setBaseColorFactor([...(source.color ?? [1, 1, 1]), 1])
      .setRoughnessFactor(source.roughness ?? DEFAULT_ROUGHNESS)
      .setMetallicFactor(source.metallic ?? 0)
      .setEmissiveFactor(source.emissive ?? [0, 0, 0])
      .setDoubleSided(source.doubleSided ?? false);
    if (source.texture) material.setBaseColorTexture(textureFor(source.texture));
    if (source.normalTexture) material.setNormalTexture(textureFor(source.normalTexture));
    if (source.alphaCutoff) material.setAlphaMode("MASK").setAlphaCutoff(source.alphaCutoff);
    if (source.triplanar) material.setExtras({ triplanar: source.triplanar });
    return material;
  });

  function createNode(source: ModelNode): gltf.Node {
    const { name, parts = [], shape, translation, children = [], extras } = source;
    const node = document.createNode(name);
    const primitives = parts.map(({ mesh, material }) =>
      createPrimitive(document, mesh, materialFor(material)),
    );
    if (shape) primitives.push(createPrimitive(document, weld(shape)));
    if (primitives.length > 0) {
      const mesh = document.createMesh(name);
      for (const primitive of primitives) mesh.addPrimitive(primitive);
      node.setMesh(mesh);
    }
    if (translation) node.setTranslation(translation);
    if (extras) node.setExtras(extras);
    for (const child of children) node.addChild(createNode(child));
    return node;
  }

  const scene = document.createScene();
  document.getRoot().setDefaultScene(scene);
  for (const node of nodes) scene.addChild(createNode(node));
  for (const [texture, picture] of pictures) texture.setImage(await encodeWebp(picture));
  if (pictures.size > 0) document.createExtension(EXTTextureWebP).setRequired(true);
  return packGlb(document);
}
