import { Vector3, type Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Content } from "../../sim/data/check";
import { USUAL_LOOK, type Look } from "../../sim/data/view-files";
import type { Land } from "../../sim/land";
import type { Vec3 } from "../../sim/math";
import { sceneryModelsOf } from "../../sim/scenery/kinds";
import type { Prop } from "../../sim/scenery/scenery";
import { floorAt } from "../../sim/terrain/terrain";
import { flowAt, locateStreams } from "../../sim/water/currents";
import { allNodesOf, type ModelEntry } from "../assets/entries";
import { matrixOf } from "../interpolation";
import { CLEARANCE, Roofs, skyUnder } from "./roofs";

/** Metres over the sand of the highest foot that counts as on it. */
const HIGHEST_FOOT = 0.1;

/** A prop of the simulation with all that the picture needs to know of it. */
export interface PlacedProp {
  name: string;
  /** Its model's index in `sceneryModelsOf`. */
  kind: number;
  entry: ModelEntry;
  look: Look;
  matrix: Matrix;
  scale: number;
  /** The sphere round it, and the y of its highest point. */
  centre: Vector3;
  radius: number;
  top: number;
  /** Where it meets the ground, and how far from there it spreads, in metres. */
  foot: Vector3;
  footprint: number;
  isOnSand: boolean;
  /** The steady current at its middle, in m/s. */
  flow: Vec3;
  /** Its colour, and the share of the sky that roofs leave it. */
  tint: number[];
}

export interface Layout {
  props: PlacedProp[];
  roofs: Roofs;
}

/** Makes a function that places a prop in the picture, under the open sky. */
export function createPlacer(land: Land, content: Content, models: Record<string, ModelEntry>) {
  const kinds = sceneryModelsOf(content);
  const streams = locateStreams(content);
  return ({ model, position, yaw, pitch, roll, scale, tint }: Prop): PlacedProp => {
    const { bounds } = models[model];
    const [x, y, z] = position;
    const matrix = matrixOf({ x, y, z, yaw, pitch, roll }, scale);
    const centre = Vector3.TransformCoordinates(Vector3.FromArray(bounds.centre), matrix);
    return {
      name: model,
      kind: kinds.indexOf(model),
      entry: models[model],
      look: content.looks[model] ?? USUAL_LOOK,
      matrix,
      scale,
      centre,
      radius: bounds.radius * scale,
      top: centre.y + bounds.halfHeight * scale,
      foot: new Vector3(x, y, z),
      footprint: bounds.footprint * scale,
      isOnSand: y < floorAt(land.terrain, x, z) + HIGHEST_FOOT,
      flow: flowAt(streams, centre.asArray()),
      tint: [...tint, 1],
    };
  };
}

export function layOut(land: Land, place: (prop: Prop) => PlacedProp): Layout {
  const props = land.scenery.map(place);
  const roofs = new Roofs();
  const roofed = props.filter(({ look }) => look.roof);
  for (const { name, matrix } of roofed) {
    const collider = land.kinds[name].shape?.solid;
    if (collider) roofs.add(collider, matrix);
  }
  for (const { look, centre, tint } of props) {
    if (look.roof || !roofed.some((roof) => Vector3.Distance(roof.centre, centre) < roof.radius))
      continue;
    tint[3] = skyUnder(roofs.coverAt(centre.x, centre.y + CLEARANCE, centre.z));
  }
  return { props, roofs };
}

/** A prop that gives light or shelter, which may show before the prop does. */
export interface Fixture {
  model: string;
  matrix: number[];
  /** Where its roof has a hole, in the world. */
  skylight?: Vec3;
}

export function fixturesOf(props: PlacedProp[]): Fixture[] {
  const holes = new Map(
    [...new Set(props.map(({ entry }) => entry))].map((entry) => [
      entry,
      allNodesOf(entry.nodes).find(({ name }) => name === "skylight")?.origin,
    ]),
  );
  return props.flatMap(({ name, entry, look, matrix }) => {
    const hole = holes.get(entry);
    if (!hole && look.lamps.length === 0 && !look.shelter) return [];
    const skylight = hole && Vector3.TransformCoordinates(Vector3.FromArray(hole), matrix);
    return { model: name, matrix: Array.from(matrix.m), skylight: skylight?.asArray() };
  });
}
