import { LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader";
import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture";
import { Mesh } from "@babylonjs/core/Meshes/mesh";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode";
import type { Scene } from "@babylonjs/core/scene";
import "@babylonjs/loaders/glTF/2.0/Extensions/EXT_texture_webp";
import "@babylonjs/loaders/glTF/2.0/Extensions/ExtrasAsMetadata";
import "@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization";
import "@babylonjs/loaders/glTF/2.0/glTFLoader";
import type { Vec3 } from "../../sim/math";
import type { Solid } from "../../sim/world";
import { newVerticesFirst } from "../instancing/triangle-order";
import type { ShaderInputs } from "../shading/inputs";
import { registerMeshopt } from "./meshopt";

registerMeshopt();

/** The share of light that shines through anything thin enough to be drawn with two sides. */
const LEAF_TRANSLUCENCY = 0.45;

/** One primitive: its triangles and what `paint-model.glsl` needs to paint them. */
export interface Part {
  shape: VertexData;
  inputs: ShaderInputs;
  doubleSided: boolean;
  /** It is matt and has no texture, so its vertices hold all that there is to see. */
  isPlain?: boolean;
}

export interface ModelNode {
  name: string;
  children: ModelNode[];
  /** In its parent's space. */
  origin: Vec3;
  parts: Part[];
  /** The triangles of a node that has no material, such as `collider`. */
  solid?: Solid;
}

/** A .glb in the game's axes. docs/assets.md says which nodes mean what. */
export interface Model {
  nodes: Record<string, ModelNode | undefined>;
  /** `lod0`, `lod1` and so on, as far as it has them. */
  levels: Part[][];
  /** The sphere round `lod0`. */
  centre: Vec3;
  radius: number;
  /** From that centre to its farthest vertex, which is less. */
  reach: number;
  /** Half the greater of its width and its length. */
  footprint: number;
  halfHeight: number;
}

/** `white` stands in where a material has no texture. */
export async function loadModel(
  scene: Scene,
  bytes: Uint8Array,
  white: BaseTexture,
): Promise<Model> {
  const container = await LoadAssetContainerAsync(bytes, scene, {
    pluginExtension: ".glb",
    pluginOptions: { gltf: { useSRGBBuffers: false } },
  });
  const nodes: Model["nodes"] = {};
  const register = (node: ModelNode): void => {
    nodes[node.name] = node;
    node.children.forEach(register);
  };
  readChildren(container.meshes[0], white).forEach(register);
  for (const mesh of container.meshes) mesh.dispose(true);
  for (const material of container.materials) material.dispose();

  const levels: Part[][] = [];
  for (let level = nodes.lod0; level; level = nodes[`lod${levels.length}`])
    levels.push(level.parts);
  if (levels.length === 0) throw new Error("it has no node named lod0");
  return { nodes, levels, ...boundsOf(levels[0]) };
}

/** The loader gives a node with several materials one child mesh for each. */
function isPrimitive(node: TransformNode): boolean {
  return /_primitive\d+$/.test(node.name);
}

function readChildren(parent: TransformNode, white: BaseTexture): ModelNode[] {
  return parent
    .getChildTransformNodes(true)
    .filter((child) => !isPrimitive(child))
    .map((child) => readNode(child, white));
}

function readNode(node: TransformNode, white: BaseTexture): ModelNode {
  const meshes = [node, ...node.getChildTransformNodes(true).filter(isPrimitive)];
  const result: ModelNode = {
    name: node.name,
    children: readChildren(node, white),
    origin: [-node.position.x, node.position.y, node.position.z],
    parts: [],
  };
  for (const mesh of meshes) {
    if (!(mesh instanceof Mesh)) continue;
    const shape = readShape(mesh);
    if (shape.colors) {
      shape.indices = newVerticesFirst(shape.indices ?? []);
      result.parts.push({ shape, ...readMaterial(mesh.material as PBRMaterial, white) });
    } else {
      result.solid = {
        positions: Float32Array.from(shape.positions ?? []),
        indices: Uint32Array.from(shape.indices ?? []),
      };
    }
  }
  return result;
}

/** glTF's axes are right-handed and the game's are left-handed, so x is mirrored. */
function readShape(mesh: Mesh): VertexData {
  const shape = VertexData.ExtractFromMesh(mesh, true, true);
  for (const vectors of [shape.positions ?? [], shape.normals ?? []]) {
    for (let x = 0; x < vectors.length; x += 3) vectors[x] *= -1;
  }
  return shape;
}

function readMaterial(material: PBRMaterial, white: BaseTexture): Omit<Part, "shape"> {
  const doubleSided = !material.backFaceCulling;
  const triplanar: number | undefined = material.metadata?.gltf?.extras?.triplanar;
  // Some software renderers take minutes over a frame with the loader's anisotropic filtering.
  for (const texture of material.getActiveTextures()) texture.anisotropicFilteringLevel = 1;
  const uniforms = {
    colourMap: material.albedoTexture ?? white,
    bumpMap: material.bumpTexture ?? white,
    baseColour: material.albedoColor.asArray(),
    emissiveColour: material.emissiveColor.asArray(),
    glow: 1,
    finish: [
      material.roughness ?? 1,
      material.metallic ?? 0,
      doubleSided ? LEAF_TRANSLUCENCY : 0,
      triplanar ? 1 / triplanar : 0,
    ],
  };
  const defines = {
    TRIPLANAR: triplanar !== undefined,
    BUMPED: triplanar === undefined && material.bumpTexture !== null,
    CUTOUT: material.needAlphaTesting(),
  };
  const isPlain = !material.albedoTexture && !material.bumpTexture && !material.metallic;
  return { inputs: { uniforms, defines }, doubleSided, isPlain };
}

function boundsOf(parts: Part[]): Omit<Model, "nodes" | "levels"> {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const { shape } of parts) {
    shape.positions?.forEach((value: number, index: number) => {
      low[index % 3] = Math.min(low[index % 3], value);
      high[index % 3] = Math.max(high[index % 3], value);
    });
  }
  const half = low.map((value, axis) => (high[axis] - value) / 2);
  const centre: Vec3 = [low[0] + half[0], low[1] + half[1], low[2] + half[2]];
  let reach = 0;
  for (const points of parts.map(({ shape }) => shape.positions!)) {
    for (let at = 0; at < points.length; at += 3) {
      const [x, y, z] = [
        points[at] - centre[0],
        points[at + 1] - centre[1],
        points[at + 2] - centre[2],
      ];
      reach = Math.max(reach, Math.sqrt(x * x + y * y + z * z));
    }
  }
  return {
    centre,
    reach,
    radius: Math.hypot(...half),
    footprint: Math.max(half[0], half[2]),
    halfHeight: half[1],
  };
}

/** A node that the game cannot do without. */
export function nodeOf(model: Model, name: string): ModelNode {
  const node = model.nodes[name];
  if (!node) throw new Error(`A model lacks its node named ${name}.`);
  return node;
}

/** The triangles of a node that the game cannot do without. */
export function solidOf(model: Model, name: string): Solid {
  const solid = model.nodes[name]?.solid;
  if (!solid) throw new Error(`A model lacks its node of bare triangles named ${name}.`);
  return solid;
}

/** Whether it is one mass of rock, with a `shadow` mesh that follows it closely. */
export function isStone({ levels, nodes }: Model): boolean {
  return nodes.shadow !== undefined && levels[0].every(({ inputs }) => inputs.defines.TRIPLANAR);
}
