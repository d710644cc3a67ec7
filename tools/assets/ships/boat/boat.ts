import { liftSky, skyBaker } from "../../kit/bake";
import type { ModelNode } from "../../kit/glb";
import { loft, merge, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { lerp } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { mirroredSolid } from "../solid";
import { lampGlass, mast, metalwork } from "./fittings";
import { cordage, fuelCan, lifeRing } from "./gear";
import { brightwork, floorboards, foredeckSeams, ribs, rivets } from "./joinery";
import { gunwaleAt, hull, stations } from "./lines";
import { createMaterials } from "./materials";
import { motor, MOTOR_PIVOT, propeller, PROPELLER_HUB } from "./motor";
import { oars } from "./oars";
import { innerPlanking, outerPlanking } from "./planking";
import { skipper } from "./skipper";

/** No corner of an open boat is dark, so the bake is kept above the level that hides the sun. */
const LEAST_SKY = 0.4;

function solidHull(outward: number): Mesh {
  const section = (station: number) =>
    [0.04, 0.35, 0.55, 0.75, 1].map((girth): Vec3 => {
      const [x, y, z] = hull.at(station, girth, outward);
      return [Math.max(x, 0.005), y, z];
    });
  return mirroredSolid(stations(12).map((station) => section(lerp(0.002, 0.998, station))));
}

/** Drawn to depth only, it keeps the sea's surface out of the open hull. */
function lid(): Mesh {
  const port = stations(20).map(gunwaleAt);
  return loft([port.map(([x, y, z]): Vec3 => [-x, y, z]), port]);
}

export async function createBoat(): Promise<ModelNode[]> {
  const materials = createMaterials();
  const outside = outerPlanking();
  const trim = brightwork();
  const floor = floorboards();
  const bake = skyBaker(merge([outside, trim, floor]), { rays: 96, bias: 0.035 });
  const lit = (...meshes: Mesh[]) => liftSky(bake(merge(meshes)), LEAST_SKY);

  const propellerNode: ModelNode = {
    name: "propeller",
    translation: PROPELLER_HUB,
    parts: [{ mesh: propeller(), material: materials.metal }],
  };
  const [x, y, z] = MOTOR_PIVOT;
  const motorNode: ModelNode = {
    name: "motor",
    translation: MOTOR_PIVOT,
    parts: [
      {
        mesh: translate(lit(translate(motor(), MOTOR_PIVOT)), [-x, -y, -z]),
        material: materials.enamel,
      },
    ],
    children: [propellerNode],
  };
  const parts = [
    { mesh: outside, material: materials.topsides },
    { mesh: lit(trim, mast()), material: materials.varnish },
    { mesh: lampGlass(), material: materials.glass },
  ];
  const inboard = [
    {
      mesh: lit(innerPlanking(), floor, foredeckSeams(), oars(), fuelCan(), lifeRing()),
      material: materials.paint,
    },
    { mesh: lit(ribs()), material: materials.varnish },
    { mesh: lit(metalwork(), rivets()), material: materials.metal },
    { mesh: lit(cordage()), material: materials.rope },
  ];
  return [
    { name: "lod0", parts, children: [motorNode] },
    { name: "inboard", parts: inboard },
    await skipper(),
    { name: "collider", shape: solidHull(0) },
    { name: "shadow", shape: solidHull(-0.008) },
    { name: "lid", shape: lid() },
  ];
}
