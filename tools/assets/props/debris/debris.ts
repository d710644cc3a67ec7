import { lodNodes } from "../../kit/glb";
import type { Material, ModelNode } from "../../kit/glb";
import { merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { grey, paint, srgb } from "../../kit/paint";
import { lerp, mix } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { daylightBaker } from "../daylight";
import { fouled, sponges } from "../fouling";
import { plain, PLAIN_V, relief } from "../wood";

/** 0 is the nearest level of detail. */
export type Level = 0 | 1 | 2;

export interface Debris {
  name: string;
  /** sRGB, before anything grew on it. */
  bare(u: number, v: number): Vec3;
  shape(level: Level): Mesh;
  /** Only the nearest level has them. Heights are in metres. */
  sponges: { root: Vec3; height: number; color: string }[];
  collider?: Mesh;
}

const LEVELS: Level[] = [0, 1, 2];
const [DARK_OAK, PALE_OAK] = [srgb("#54432f"), srgb("#cdb898")];

export const oldOak = (u: number, v: number): Vec3 => mix(DARK_OAK, PALE_OAK, relief(u, v));

function createMaterial({ name, bare }: Debris): Material {
  const texture = paint(256, (u, v) =>
    v < PLAIN_V ? fouled(bare(u, v), [u, v]) : grey(lerp(0.3, 1.05, relief(u, v))),
  );
  return { name, texture: { ...texture, quality: 60 }, roughness: 0.95 };
}

export function debrisModel(debris: Debris): ModelNode[] {
  const material = createMaterial(debris);
  const random = createRandom(1);
  const growth = debris.sponges.map(({ root, height, color }) =>
    plain(sponges(root, height, random), color),
  );
  const meshes = LEVELS.map((level) =>
    merge([debris.shape(level), ...(level === 0 ? growth : [])]),
  );
  const baked = meshes.map((mesh) => daylightBaker(mesh, 0)(mesh));
  const levels = lodNodes(baked, material);
  return debris.collider ? [...levels, { name: "collider", shape: debris.collider }] : levels;
}
