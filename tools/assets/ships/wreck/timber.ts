import { beam } from "../../kit/beam";
import { loft, mapVertices, smoothNormals, tint, weld } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { hash, hashOfPoint } from "../../kit/noise";
import { lathe } from "../../kit/tube";
import {
  along,
  distance,
  lerp,
  perpendicular,
  rotateAbout,
  TAU,
  normalize,
  scale,
  steps,
  subtract,
} from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { OAK } from "./livery";
import { PICTURE_LENGTH, PICTURE_PLANKS } from "./materials";

/** Every part is built twice: in full, and with few triangles for the distance. */
export type Detail = "near" | "far";

/** Timbers no thicker than this many metres are shaded round, which takes far fewer vertices. */
const WORN_ROUND_SIZE = 0.27;

/** Planks of the picture that go round a spar. */
const STAVES = 4;
/** The longest splinter on a broken spar, in radii of the spar. */
const SPLINTER_RADII = 4;

/** A squared timber, wearing one plank of the wood picture on each face. */
export function timber(path: Vec3[], width: number, depth: number, up?: Vec3): Mesh {
  const chance = hashOfPoint(path[0]);
  const strip = Math.floor(chance * PICTURE_PLANKS);
  const band: Vec2 = [(strip + 0.04) / PICTURE_PLANKS, (strip + 0.96) / PICTURE_PLANKS];
  const sawn = beam(path, { width, depth, up, band, repeat: PICTURE_LENGTH });
  const worn = Math.max(width, depth) <= WORN_ROUND_SIZE ? smoothNormals(weld(sawn)) : sawn;
  return tint(worn, scale(OAK, lerp(0.78, 1, chance)));
}

/** Lays one plank of the wood picture along a tube. */
export function alongGrain(mesh: Mesh): Mesh {
  const mapped = mapVertices(mesh, ({ position: [x, y, z], uv }) => ({
    uv: [(x + y + z) / PICTURE_LENGTH, lerp(0.2, 0.8, uv[0]) / PICTURE_PLANKS],
  }));
  return weld(mapped);
}

export const grained = (mesh: Mesh): Mesh => tint(alongGrain(mesh), OAK);

/** A turned or coopered piece, with the picture's planks standing round it as staves. */
export function staved(profile: Vec2[], sides: number): Mesh {
  return mapVertices(lathe(profile, sides), ({ position, uv }) => ({
    uv: [position[1] / PICTURE_LENGTH, uv[0]],
  }));
}

/** A round spar that tapers from foot to head. A broken one ends in splinters. */
export function spar(foot: Vec3, head: Vec3, radii: Vec2, detail: Detail, isBroken = false): Mesh {
  const length = distance(foot, head);
  const segments = Math.ceil(length / (detail === "near" ? 2.2 : 6));
  const sides = detail === "near" ? 8 : 4;
  const axis = normalize(subtract(head, foot));
  const ring = (t: number, width: number, splinter: number) =>
    steps(sides).map((u): Point => {
      const corner = Math.round(u * sides) % sides;
      const jag =
        splinter * (corner % 2 === 0 ? 1 : 0.25) * hash(corner, Math.round(1000 * length));
      const spoke = rotateAbout(perpendicular(axis), axis, u * TAU);
      const reach = t * length + jag;
      return {
        position: along(along(foot, axis, reach), spoke, width * lerp(...radii, t)),
        uv: [reach / PICTURE_LENGTH + length, (STAVES * u) / PICTURE_PLANKS],
      };
    });
  const shaft = steps(segments).map((t) => ring(t, 1, 0));
  const stump = isBroken ? [ring(1, 0.85, SPLINTER_RADII * radii[1])] : [];
  return loft([ring(0, 0, 0), ...shaft, ...stump, ring(1, 0, 0)]);
}
