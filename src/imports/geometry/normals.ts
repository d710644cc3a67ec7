import { MeshoptSimplifier } from "meshoptimizer/simplifier";
import type { Vec3 } from "../../sim/math";
import { dot, lengthOf, normalised } from "../../sim/physics/vector";
import type { Solid } from "../../sim/world";
import type { Surface } from "../model";
import { gather, vectorAt } from "./vertices";

/** The cosine of the angle between two faces beyond which their edge stays sharp: 40°. */
const CREASE = 0.766;
/** The cosine within which two normals at one vertex are the same. */
const ALIKE = 0.9999;
/** Faces round a point, or copies of a vertex, that are looked through. A cone's tip has many. */
const MOST_COMPARED = 32;
const NONE = -1;

/** Makes every normal a unit long, and works out those that the file lacks. */
export function withNormals(surface: Surface): Surface {
  const { normals } = surface;
  let lacksSome = false;
  for (let at = 0; at < normals.length; at += 3) {
    const length = lengthOf(vectorAt(normals, at / 3));
    const isSound = length > 0 && length < Infinity;
    for (let part = at; part < at + 3; part++) normals[part] = isSound ? normals[part] / length : 0;
    lacksSome ||= !isSound;
  }
  return lacksSome ? splitAtCreases(surface) : surface;
}

/** In the game's axes, and as long as twice the triangle's area. */
export function faceNormalsOf({ positions, indices }: Solid): Float32Array {
  const normals = new Float32Array(indices.length);
  for (let first = 0; first < indices.length; first += 3) {
    const a = 3 * indices[first];
    const b = 3 * indices[first + 1];
    const c = 3 * indices[first + 2];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      normals[first + axis] =
        (positions[c + u] - positions[a + u]) * (positions[b + v] - positions[a + v]) -
        (positions[c + v] - positions[a + v]) * (positions[b + u] - positions[a + u]);
    }
  }
  return normals;
}

/** A vertex on a crease becomes one for each side. */
function splitAtCreases(surface: Surface): Surface {
  const smoothAt = createSmoother(surface);
  const sources: number[] = [];
  const normals: number[] = [];
  const latestCopy = new Int32Array(surface.positions.length / 3).fill(NONE);
  const earlierCopy: number[] = [];

  const indices = surface.indices.map((source, corner) => {
    const given = vectorAt(surface.normals, source);
    const normal = lengthOf(given) > 0 ? given : smoothAt(corner);
    let copy = latestCopy[source];
    for (let tries = 0; copy !== NONE && tries < MOST_COMPARED; tries++) {
      if (dot(normal, vectorAt(normals, copy)) > ALIKE) return copy;
      copy = earlierCopy[copy];
    }
    earlierCopy.push(latestCopy[source]);
    latestCopy[source] = sources.length;
    normals.push(normal[0], normal[1], normal[2]);
    return sources.push(source) - 1;
  });
  return {
    paint: surface.paint,
    positions: gather(surface.positions, sources, 3),
    normals: new Float32Array(normals),
    uvs: gather(surface.uvs, sources, 2),
    colours: surface.colours && gather(surface.colours, sources, 3),
    bones: surface.bones && gather(surface.bones, sources, 4),
    indices,
  };
}

/** Gives a corner the mean normal of the faces that meet there without a crease. */
function createSmoother(solid: Solid): (corner: number) => Vec3 {
  const faces = faceNormalsOf(solid);
  const areas = new Float32Array(faces.length / 3).map((_, face) =>
    lengthOf(vectorAt(faces, face)),
  );
  const pointOf = MeshoptSimplifier.generatePositionRemap(solid.positions, 3);
  // The corners at each point form a linked list.
  const latestCorner = new Int32Array(pointOf.length).fill(NONE);
  const earlierCorner = new Int32Array(solid.indices.length);
  solid.indices.forEach((vertex, corner) => {
    earlierCorner[corner] = latestCorner[pointOf[vertex]];
    latestCorner[pointOf[vertex]] = corner;
  });

  return (corner) => {
    const own = vectorAt(faces, Math.floor(corner / 3));
    const facing = normalised(own);
    const sum: Vec3 = [0, 0, 0];
    let other = latestCorner[pointOf[solid.indices[corner]]];
    for (let tries = 0; other !== NONE && tries < MOST_COMPARED; tries++) {
      const face = Math.floor(other / 3);
      const normal = vectorAt(faces, face);
      if (dot(facing, normal) > CREASE * areas[face]) {
        for (let axis = 0; axis < 3; axis++) sum[axis] += normal[axis];
      }
      other = earlierCorner[other];
    }
    return lengthOf(sum) > 0 ? normalised(sum) : facing;
  };
}
