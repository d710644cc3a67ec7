import type { Solid } from "../../sim/world";
import type { Paint, Surface } from "../model";
import { packBone } from "./motion";

/** One surface for each paint, so that a scene of a thousand nodes is not a thousand draw calls. */
export function joinByPaint(surfaces: Surface[]): Surface[] {
  const groups = new Map<Paint, Surface[]>();
  for (const surface of surfaces) {
    const group = groups.get(surface.paint) ?? [];
    groups.set(surface.paint, group);
    group.push(surface);
  }
  return [...groups].map(([paint, group]) => {
    if (group.length === 1) return group[0];
    const coloursOf = ({ colours, positions }: Surface) => colours ?? positions.map(() => 1);
    const bonesOf = ({ bones, positions }: Surface) =>
      bones ?? new Float32Array((4 * positions.length) / 3).fill(packBone(0, 1));
    return {
      paint,
      bones: group.some(({ bones }) => bones) ? joinFloats(group.map(bonesOf)) : undefined,
      ...joinSolids(group),
      normals: joinFloats(group.map(({ normals }) => normals)),
      uvs: joinFloats(group.map(({ uvs }) => uvs)),
      colours: group.some(({ colours }) => colours) ? joinFloats(group.map(coloursOf)) : undefined,
    };
  });
}

export function joinSolids(solids: Solid[]): Solid {
  const indices = new Uint32Array(solids.reduce((sum, solid) => sum + solid.indices.length, 0));
  let corner = 0;
  let firstVertex = 0;
  for (const solid of solids) {
    for (const index of solid.indices) indices[corner++] = firstVertex + index;
    firstVertex += solid.positions.length / 3;
  }
  return { positions: joinFloats(solids.map(({ positions }) => positions)), indices };
}

function joinFloats(lists: Float32Array[]): Float32Array {
  const joined = new Float32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) {
    joined.set(list, at);
    at += list.length;
  }
  return joined;
}
