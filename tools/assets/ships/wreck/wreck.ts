import { skyBaker } from "../../kit/bake";
import type { ModelNode, Part } from "../../kit/glb";
import { areaNormal, keepTriangles, mapVertices, merge, tint } from "../../kit/mesh";
import type { Mesh, Vertex } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { mix, multiply, normalize, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { ironwork, woodenCargo } from "./cargo";
import { deckPlanking, deckTimbers } from "./deck";
import { growth } from "./growth";
import { hullPlanking, hullTimbers } from "./hull";
import { settle, settled } from "./lines";
import { createMaterials } from "./materials";
import { collider, shadow } from "./proxies";
import { rigging, spars } from "./rig";
import { cabinPlanking, LANTERN, lanternFrame, lanternGlass, sternTimbers } from "./stern";
import type { Detail } from "./timber";

/** Metres under the sand to which geometry is kept, for seabeds that are not quite flat. */
const BURIED_DEPTH = 0.6;
/** Faces whose normal rises more than this catch the light, and wear the overgrown picture. */
const OVERGROWN_RISE = 0.5;

function unburied(mesh: Mesh): Mesh {
  return keepTriangles(mesh, (corners) =>
    corners.some((index) => mesh.vertices[index].position[1] > -BURIED_DEPTH),
  );
}

const laid = (...meshes: Mesh[]): Mesh => unburied(settle(merge(meshes)));
const planking = (detail: Detail): Mesh =>
  laid(hullPlanking(detail), deckPlanking(detail), cabinPlanking(detail));

/** Stains metres across, which hide the picture's repeat: algae, rust, and damp near the sand. */
function staining({ position }: Vertex): Vec3 {
  const algae = smoothstep(0, 0.6, noise(position, 0.3, { seed: 1, octaves: 2 }));
  const rust = smoothstep(0.15, 0.7, noise(position, 0.45, { seed: 2, octaves: 2 }));
  const stain = mix(mix([1, 1, 1], [0.66, 0.86, 0.62], algae), [1, 0.72, 0.62], rust);
  return multiply(stain, mix([0.72, 0.76, 0.7], [1, 1, 1], smoothstep(0, 1.8, position[1])));
}

export function createWreck(): ModelNode[] {
  const materials = createMaterials();
  const bake = skyBaker(planking("near"), { ground: 0, rays: 64, bias: 0.07 });
  const woodwork = (detail: Detail) => {
    const timbers = laid(
      hullTimbers(detail),
      deckTimbers(detail),
      sternTimbers(detail),
      spars(detail),
      woodenCargo(detail),
    );
    return bake(tint(merge([planking(detail), timbers]), staining));
  };
  const nearWood = woodwork("near");
  const nearRopes = laid(rigging("near"));

  function parts(wood: Mesh, detail: Detail): Part[] {
    const facesUp = (corners: Vec3) =>
      normalize(areaNormal(wood, corners))[1] > OVERGROWN_RISE &&
      corners.some((index) => wood.vertices[index].sky > 0.4);
    const life = mapVertices(bake(growth(nearWood, nearRopes, detail)), ({ sky }) => ({
      sky: Math.max(sky, 0.45),
    }));
    const gear = bake(laid(rigging(detail), ironwork(detail), lanternFrame(detail)));
    return [
      { mesh: keepTriangles(wood, (corners) => !facesUp(corners)), material: materials.timber },
      { mesh: keepTriangles(wood, facesUp), material: materials.overgrown },
      { mesh: merge([gear, life]), material: materials.growth },
      { mesh: laid(lanternGlass()), material: materials.glass },
    ];
  }

  return [
    { name: "lod0", parts: parts(nearWood, "near") },
    { name: "lod1", parts: parts(woodwork("far"), "far") },
    { name: "collider", shape: laid(collider()) },
    { name: "shadow", shape: settle(shadow()) },
    { name: "lantern", translation: settled(LANTERN) },
  ];
}
