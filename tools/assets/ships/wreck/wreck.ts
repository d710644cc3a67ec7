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
import { lanternFrame, lanternGlass } from "./lantern";
import { settle } from "./lines";
import { createMaterials } from "./materials";
import { collider, shadow } from "./proxies";
import { rigging, spars } from "./rig";
import { cabinPlanking, sternTimbers } from "./stern";
import type { Detail } from "./timber";

/** Metres under the sand to which geometry is kept, for seabeds that are not quite flat. */
const BURIED_DEPTH = 0.4;
/** Faces whose normal rises more than this catch the light, and wear the overgrown picture. */
const OVERGROWN_RISE = 0.5;

/** Nothing grows where less of the sky than this is seen. */
const LEAST_LIVING_SKY = 0.45;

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
  const stain = mix(mix([1, 1, 1], [0.9, 0.92, 0.74], algae), [1, 0.74, 0.6], rust);
  return multiply(stain, mix([0.8, 0.76, 0.68], [1, 1, 1], smoothstep(0, 1.8, position[1])));
}

export function createWreck(): ModelNode[] {
  const materials = createMaterials();
  const nearPlanking = planking("near");
  const bake = skyBaker(nearPlanking, { ground: 0, rays: 64, bias: 0.07 });
  const woodwork = (skin: Mesh, detail: Detail) => {
    const builders = [hullTimbers, deckTimbers, sternTimbers, spars, woodenCargo];
    const timbers = laid(...builders.map((build) => build(detail)));
    return bake(tint(merge([skin, timbers]), staining));
  };
  const nearWood = woodwork(nearPlanking, "near");
  const nearRopes = laid(rigging("near"));

  function parts(wood: Mesh, detail: Detail): Part[] {
    const facesUp = (corners: Vec3) =>
      normalize(areaNormal(wood, corners))[1] > OVERGROWN_RISE &&
      corners.some((index) => wood.vertices[index].sky > LEAST_LIVING_SKY);
    const life = mapVertices(bake(growth(nearWood, nearRopes, detail)), ({ sky }) => ({
      sky: Math.max(sky, LEAST_LIVING_SKY),
    }));
    return [
      { mesh: keepTriangles(wood, (corners) => !facesUp(corners)), material: materials.timber },
      { mesh: keepTriangles(wood, facesUp), material: materials.overgrown },
      { mesh: bake(laid(ironwork(detail), lanternFrame(detail))), material: materials.metal },
      { mesh: merge([bake(laid(rigging(detail))), life]), material: materials.growth },
      { mesh: laid(lanternGlass()), material: materials.glass },
    ];
  }

  return [
    { name: "lod0", parts: parts(nearWood, "near") },
    { name: "lod1", parts: parts(woodwork(planking("far"), "far"), "far") },
    { name: "collider", shape: laid(collider()) },
    { name: "shadow", shape: settle(shadow()) },
  ];
}
