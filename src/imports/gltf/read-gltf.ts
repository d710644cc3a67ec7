import type { Node, Primitive } from "@gltf-transform/core";
import type { FileSet, GivenFile } from "../files";
import { MOST_MOVING_VERTICES } from "../geometry/motion";
import { leftOut, requireFewTriangles } from "../limits";
import type { Found, Surface, Warn } from "../model";
import { requireLightScene, requireSoundAccessors, TRIANGLES } from "./checks";
import { openContainer } from "./container";
import { whatIsLeftOut } from "./left-out";
import { GltfMaterials } from "./materials";
import { mendExtensions, mendScene, mendTextures } from "./mend";
import { openDocument, type LoadDraco } from "./open-document";
import { Placing } from "./placing";
import { Player } from "./player";
import { poseSurface } from "./pose";

/** One surface for each primitive that the default scene shows, in the file's axes, and their motion. */
export async function readGltf(
  file: GivenFile,
  files: FileSet,
  warn: Warn,
  loadDraco: LoadDraco,
): Promise<Found> {
  const container = openContainer(await files.read(file));
  const { gltf } = container;
  const omissions = whatIsLeftOut(gltf);
  const shown = mendScene(gltf);
  requireLightScene(gltf, shown);
  requireSoundAccessors(gltf);
  mendTextures(gltf, warn);
  mendExtensions(gltf);

  const root = (await openDocument(container, { file, files, warn }, loadDraco)).getRoot();
  const nodes = root.listNodes();
  const whole = gltf.nodes!.flatMap(({ matrix }, index) =>
    matrix ? [[nodes[index], matrix] as const] : [],
  );
  const player = new Player(root.listAnimations(), new Map(whole));
  if (player.unplayed > 0) omissions.add("its other animations");
  const materials = new GltfMaterials(warn, omissions);
  const meshNodes = shown
    .map((index) => nodes[index])
    .filter((node) => primitivesOf(node).length > 0);
  if (meshNodes.length === 0) return { surfaces: [] };

  let placing = new Placing(player, meshNodes[0], true);
  let surfaces = surfacesOf(meshNodes, placing, materials);
  const vertices = surfaces.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  // Sharp edges may yet make three vertices of one.
  if (
    placing.skeleton.isTooLarge ||
    (surfaces.some(({ bones }) => bones) && 3 * vertices > MOST_MOVING_VERTICES)
  ) {
    omissions.add("its animation, which is too large to play");
    placing = new Placing(player, meshNodes[0], false);
    surfaces = surfacesOf(meshNodes, placing, materials);
  }
  if (omissions.size > 0) warn(leftOut(omissions));
  return { surfaces, motion: placing.skeleton.record() };
}

function surfacesOf(nodes: Node[], placing: Placing, materials: GltfMaterials): Surface[] {
  const surfaces: Surface[] = [];
  let triangles = 0;
  for (const node of nodes) {
    for (const pose of placing.posesOf(node)) {
      for (const primitive of primitivesOf(node)) {
        const surface = poseSurface(primitive, materials.of(primitive), pose);
        // Compressed data may hold more than the JSON said.
        requireFewTriangles((triangles += surface.indices.length / 3));
        surfaces.push(surface);
      }
    }
  }
  return surfaces;
}

/** Those that are made of triangles, and not of points or lines. */
function primitivesOf(node: Node): Primitive[] {
  return (node.getMesh()?.listPrimitives() ?? []).filter(
    (primitive) => primitive.getMode() >= TRIANGLES && primitive.getAttribute("POSITION"),
  );
}
