import { unescaped, type FileSet, type GivenFile } from "../files";
import { requireFewTriangles } from "../limits";
import type { Surface, Warn } from "../model";
import { missingTexture } from "../pictures/picture";
import type { Column } from "./accessors";
import { Buffers, isDataUri } from "./buffers";
import { openContainer } from "./container";
import type { LoadDraco } from "./draco";
import { GltfMaterials } from "./materials";
import { IDENTITY, matrixOf, multiply, type Matrix } from "./matrix";
import { poseSurface } from "./pose";
import { Primitives } from "./primitives";
import { layOutScene, primitivesOf, requireLightScene } from "./scene";
import { itemOf, type Gltf, type GltfNode } from "./schema";

/** One surface for each primitive that the default scene shows, at rest, in the file's axes. */
export async function readGltf(
  file: GivenFile,
  files: FileSet,
  warn: Warn,
  loadDraco: LoadDraco,
): Promise<Surface[]> {
  const container = openContainer(await files.read(file));
  const { gltf } = container;
  const { matrices, shown } = layOutScene(gltf);
  requireLightScene(gltf, shown);
  const find = (uri: string) => files.find(uri, file);
  files.reserve([...filesNamedBy(gltf.buffers), ...filesNamedBy(gltf.images)].map(find));
  for (const uri of filesNamedBy(gltf.images)) {
    if (!find(uri)) warn(missingTexture(unescaped(uri)));
  }

  const buffers = new Buffers(container, file, files);
  const primitives = new Primitives(gltf, buffers, loadDraco);
  const materials = new GltfMaterials(gltf, buffers, warn);
  const surfaces: Surface[] = [];
  let count = 0;
  for (const { node, matrix: placing } of shown) {
    const joints = await jointsOf(gltf, node, matrices, primitives);
    const weights = node.weights ?? itemOf(gltf.meshes, node.mesh, "mesh").weights ?? [];
    const copies = await copiesOf(node, placing, primitives);
    for (const primitive of primitivesOf(gltf, node)) {
      const triangles = await primitives.triangles(primitive, weights.some(Boolean));
      // Compressed data may hold more than the JSON said.
      count += (copies.length * triangles.indices.length) / 3;
      requireFewTriangles(count);
      const material = await materials.at(primitive.material);
      for (const matrix of copies) {
        surfaces.push(poseSurface(triangles, material, { matrix, joints, weights }));
      }
    }
  }
  return surfaces;
}

function filesNamedBy(resources: { uri?: string }[] = []): string[] {
  return resources.flatMap(({ uri }) => (uri === undefined || isDataUri(uri) ? [] : [uri]));
}

async function jointsOf(
  gltf: Gltf,
  node: GltfNode,
  matrices: Map<GltfNode, Matrix>,
  primitives: Primitives,
) {
  if (node.skin === undefined) return undefined;
  const skin = itemOf(gltf.skins, node.skin, "skin");
  const unbinding = await primitives.column(skin.inverseBindMatrices);
  return skin.joints.map((joint, at) =>
    multiply(
      matrices.get(itemOf(gltf.nodes, joint, "node")) ?? IDENTITY,
      rowOf(unbinding, at) ?? IDENTITY,
    ),
  );
}

/** A node shows its mesh once, or once for each of its instances. */
async function copiesOf(node: GltfNode, matrix: Matrix, primitives: Primitives) {
  const attributes = node.extensions?.EXT_mesh_gpu_instancing?.attributes;
  const translations = await primitives.column(attributes?.TRANSLATION);
  const rotations = await primitives.column(attributes?.ROTATION);
  const scales = await primitives.column(attributes?.SCALE);
  const any = translations ?? rotations ?? scales;
  if (!any) return [matrix];
  return Array.from({ length: any.values.length / any.size }, (_, at) => {
    const translation = rowOf(translations, at);
    const own = matrixOf({ translation, rotation: rowOf(rotations, at), scale: rowOf(scales, at) });
    return multiply(matrix, own);
  });
}

function rowOf(column: Column | undefined, at: number): Float32Array | undefined {
  return column?.values.subarray(at * column.size, (at + 1) * column.size);
}
