import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { USUAL_LOOK, type Look } from "../../sim/data/view-files";
import { smoothstep } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import { matrixOf } from "../interpolation";
import type { Caster } from "../shadows/caster";
import { sortIntoCells, type Cell } from "./cells";
import { Roofs } from "./roofs";

/** A prop of the simulation with all that the picture needs to know of it. */
export interface PlacedProp extends Caster {
  look: Look;
  /** Where it meets the ground, and how far from there it spreads, in metres. */
  foot: Vector3;
  footprint: number;
  /** The y of its highest point. */
  top: number;
  /** Its colour, and the share of the sky that roofs leave it. */
  tint: number[];
}

export interface Layout {
  /** In the order of their cells. */
  props: PlacedProp[];
  cells: Cell[];
  roofs: Roofs;
}

export function layOut({ scenery, content }: World, models: Record<string, Model>): Layout {
  const props = scenery.map(
    ({ model: name, position, yaw, pitch, roll, scale, tint }): PlacedProp => {
      const model = models[name];
      const [x, y, z] = position;
      const matrix = matrixOf({ x, y, z, yaw, pitch, roll }, scale);
      const centre = Vector3.TransformCoordinates(Vector3.FromArray(model.centre), matrix);
      return {
        model,
        matrix,
        centre,
        top: centre.y + model.halfHeight * scale,
        radius: model.radius * scale,
        look: content.looks[name] ?? USUAL_LOOK,
        foot: new Vector3(x, y, z),
        footprint: model.footprint * scale,
        tint: [...tint, 1],
      };
    },
  );

  const roofs = new Roofs();
  const roofed = props.filter(({ look }) => look.roof);
  for (const { model, matrix } of roofed) {
    const collider = model.nodes.collider?.solid;
    if (collider) roofs.add(collider, matrix);
  }
  for (const { look, centre, tint } of props) {
    if (look.roof || !roofed.some((roof) => Vector3.Distance(roof.centre, centre) < roof.radius))
      continue;
    tint[3] = skyUnder(roofs.coverAt(centre.x, centre.y + CLEARANCE, centre.z));
  }
  return { ...sortIntoCells(props), roofs };
}

/** Metres over a thing at which a roof starts to count: lower than that, it is what the thing stands on. */
export const CLEARANCE = 0.7;

/** The share of the sky left by a share of roof. Half, as beside a wall, takes little. */
export function skyUnder(cover: number): number {
  return 1 - 0.96 * smoothstep(0.15, 1, cover);
}

/** Where each prop that has a node of this name has it, in the world. */
export function findNodes({ props }: Layout, name: string): { prop: PlacedProp; place: Vector3 }[] {
  return props.flatMap((prop) => {
    const origin = prop.model.nodes[name]?.origin;
    return origin
      ? [{ prop, place: Vector3.TransformCoordinates(Vector3.FromArray(origin), prop.matrix) }]
      : [];
  });
}
