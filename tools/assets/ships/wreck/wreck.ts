import { skyBaker } from "../../kit/bake";
import type { ModelNode, Part } from "../../kit/glb";
import { areaNormal, keepTriangles, mapVertices, merge, tint } from "../../kit/mesh";
import type { Mesh, Vertex } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { lerp, mix, multiply, normalize, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { ironwork, woodenCargo } from "./cargo";
import { collider } from "./collider";
import { deckPlanking, deckTimbers, SKYLIGHT } from "./deck";
import { growth } from "./growth";
import { hullPlanking, hullTimbers } from "./hull";
import { lanternFrame, lanternGlass } from "./lantern";
import { settle, settlePoint } from "./lines";
import { mantles } from "./mantles";
import { createMaterials } from "./materials";
import { ropes } from "./rigging";
import { createCanvas, sails } from "./sails";
import { shadow } from "./shadow";
import { spars } from "./spars";
import { cabinPlanking, sternTimbers } from "./stern";
import type { Detail } from "./timber";

/** Metres under the sand to which geometry is kept, for seabeds that are not quite flat. */
const BURIED_DEPTH = 0.4;
/** Faces whose normal rises more than this catch the light, and wear the overgrown picture. */
const OVERGROWN_RISE = 0.5;

/** Nothing grows where less of the sky than this is seen. */
const LEAST_LIVING_SKY = 0.45;
/** The share of its baked sky that wood inside keeps. From about 0.12 the game lets the sun in. */
const HOLD_SHADE = 0.5;
/** The share of the shade on the outside that light from the sand fills in. */
const SAND_GLARE = 0.85;
/** A linear tint: wood that the sun never reaches is grey, where the rest is bleached and stained. */
const SUNLESS: Vec3 = [0.38, 0.56, 0.85];

const withSky = (mesh: Mesh, least: number): Mesh =>
  mapVertices(mesh, ({ sky }) => ({ sky: Math.max(sky, least) }));

/** Greys and dims the wood inside, and adds the light that the sand throws back on the wood outside. */
function inDaylight(baked: Mesh): Mesh {
  return mapVertices(baked, ({ color, sky }) => {
    const openness = smoothstep(0.25, 0.55, sky);
    return {
      color: multiply(color, mix(SUNLESS, [1, 1, 1], smoothstep(0.1, 0.4, sky))),
      sky: lerp(HOLD_SHADE * sky, lerp(sky, 1, SAND_GLARE), openness),
    };
  });
}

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
  const stain = mix(mix([1, 1, 1], [0.9, 0.95, 0.8], algae), [1, 0.84, 0.72], rust);
  return multiply(stain, mix([0.8, 0.76, 0.68], [1, 1, 1], smoothstep(0, 1.8, position[1])));
}

export function createWreck(): ModelNode[] {
  const materials = createMaterials();
  const canvas = createCanvas();
  const nearPlanking = planking("near");
  const bake = skyBaker(nearPlanking, { ground: 0, rays: 64, bias: 0.07 });
  const woodwork = (skin: Mesh, detail: Detail) => {
    const builders = [hullTimbers, deckTimbers, sternTimbers, spars, woodenCargo];
    const timbers = laid(...builders.map((build) => build(detail)));
    return inDaylight(bake(tint(merge([skin, timbers]), staining)));
  };
  const nearWood = woodwork(nearPlanking, "near");
  const outside = withSky(bake(growth(nearWood, laid(ropes("near")))), LEAST_LIVING_SKY);
  const life = { near: [outside], far: [] };

  function parts(wood: Mesh, detail: Detail): Part[] {
    const facesUp = (corners: Vec3) =>
      normalize(areaNormal(wood, corners))[1] > OVERGROWN_RISE &&
      corners.some((index) => wood.vertices[index].sky > LEAST_LIVING_SKY);
    const soft = withSky(bake(laid(ropes(detail), mantles(detail))), LEAST_LIVING_SKY);
    return [
      { mesh: keepTriangles(wood, (corners) => !facesUp(corners)), material: materials.timber },
      { mesh: keepTriangles(wood, facesUp), material: materials.overgrown },
      { mesh: bake(laid(ironwork(detail), lanternFrame(detail))), material: materials.metal },
      { mesh: merge([soft, ...life[detail]]), material: materials.growth },
      { mesh: laid(sails(detail)), material: canvas },
      { mesh: laid(lanternGlass(detail)), material: materials.glass },
    ];
  }

  return [
    { name: "lod0", parts: parts(nearWood, "near") },
    { name: "lod1", parts: parts(woodwork(planking("far"), "far"), "far") },
    { name: "collider", shape: laid(collider()) },
    { name: "shadow", shape: settle(shadow()) },
    { name: "skylight", translation: settlePoint(SKYLIGHT) },
  ];
}
