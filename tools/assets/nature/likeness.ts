/**
 * A colony of many small parts keeps its look from afar as a plain shell that wears a picture of
 * them. The picture shares a texture with the near level's skin: skin on the left, likeness on the right.
 */
import { bakeSky } from "../kit/bake";
import { leaning } from "../kit/directions";
import type { Material } from "../kit/glb";
import { mapVertices, triangles } from "../kit/mesh";
import type { Mesh, Vertex } from "../kit/mesh";
import { paint, sample } from "../kit/paint";
import type { Picture, Texel } from "../kit/paint";
import { along, clamp, distance, dot, lerp, mix, normalize } from "../kit/vector";
import { scale, steps, subtract } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { ringed } from "./rings";

export interface Colony {
  /** Its nearest level of detail. */
  near: Mesh;
  /** The point toward which the picture looks, from every side. */
  centre: Vec3;
  /** Radians from straight up to the picture's edge. */
  skirt: number;
  /** The linear colour of the gaps between its parts. */
  gaps: Vec3;
  /** What is left of the brightness of a part that sees no sky, and of one in the open. */
  shading: Vec2;
}

interface Dab {
  position: Vec3;
  color: Vec3;
  uv: Vec3;
}

/** Pixels along the side of the likeness, and of each of the four copies of the skin. */
const SIZE = 256;
export const SKIN_SIZE = SIZE / 2;
/** Points taken along a triangle's edge for each pixel that it spans, so that none is missed. */
const OVERSAMPLING = 2;
/** The share of the light that a part's edge keeps, and how much more its upper side gets. */
const EDGE_SHADE = 0.35;
const TOP_LIGHT = 0.6;
const GAMMA = 1 / 2.2;
const WHITE: Vec3 = [1, 1, 1];
const UNBUMPED: Vec3 = [0.5, 0.5, 1];

/** Near enough, for a picture of colours that were given in linear light. */
const toSrgb = ([red, green, blue]: Vec3): Vec3 => [red ** GAMMA, green ** GAMMA, blue ** GAMMA];

/** Where a point shows in the likeness, 0 to 1: the top is in the middle, and the skirt all round. */
function spotOf({ centre, skirt }: Colony, position: Vec3): Vec2 {
  const [x, y, z] = normalize(subtract(position, centre));
  const reach = Math.acos(y) / (2 * skirt) / Math.max(Math.hypot(x, z), 1e-6);
  return [0.5 + x * reach, 0.5 + z * reach];
}

/** The linear colour of a point, darkened where it is shut in or turns away, so that parts look round. */
function shaded({ centre, shading }: Colony, { position, normal, color, sky }: Vertex): Vec3 {
  const outward = normalize(subtract(position, centre));
  const facing = dot(normal, outward) + TOP_LIGHT * (normal[1] - outward[1]);
  return scale(color, lerp(...shading, sky * lerp(EDGE_SHADE, 1, clamp(facing, 0, 2))));
}

/** Points all over a triangle, each with its shaded colour. */
function dabsOn(colony: Colony, corners: Vertex[]): Dab[] {
  const positions = corners.map(({ position }) => position);
  const colors = corners.map((corner) => shaded(colony, corner));
  const uvs = corners.map(({ uv }): Vec3 => [...uv, 0]);
  const spots = positions.map((position): Vec3 => [...spotOf(colony, position), 0]);
  const span = Math.max(...spots.map((spot, index) => distance(spot, spots[(index + 1) % 3])));
  const shares = steps(Math.ceil(OVERSAMPLING * SIZE * span) + 1);
  return shares.flatMap((across) =>
    shares.map((up) => {
      const blend = ([a, b, c]: Vec3[]) => mix(mix(a, b, across), c, up);
      return { position: blend(positions), color: blend(colors), uv: blend(uvs) };
    }),
  );
}

/** The outermost part of the colony in every direction from its centre. */
function likenessOf(colony: Colony, skin?: Picture): Picture {
  const baked = bakeSky(colony.near, { ground: 0 });
  const pixelAt = ([u, v]: Vec2) => Math.floor(v * SIZE) * SIZE + Math.floor(u * SIZE);
  const outermost = Array.from({ length: SIZE * SIZE }, () => ({
    reach: 0,
    color: toSrgb(colony.gaps),
  }));
  for (const triangle of triangles(baked)) {
    const corners = triangle.map((index) => baked.vertices[index]);
    for (const { position, color, uv } of dabsOn(colony, corners)) {
      const spot = spotOf(colony, position);
      if (spot.some((share) => share < 0 || share >= 1)) continue;
      const reach = distance(position, colony.centre);
      if (reach <= outermost[pixelAt(spot)].reach) continue;
      const grey = skin ? sample(skin, uv[0] % 1, uv[1] % 1)[1] : 1;
      outermost[pixelAt(spot)] = { reach, color: scale(toSrgb(color), grey) };
    }
  }
  return paint(SIZE, (u, v) => outermost[pixelAt([u, v])].color);
}

function sideBySide(skin: Picture | undefined, right: (u: number, v: number) => Texel): Picture {
  return paint([2 * SIZE, SIZE], (u, v) => {
    if (u > 0.5) return right(2 * u - 1, v);
    return skin ? sample(skin, (4 * u + 0.5) % 1, (2 * v) % 1) : WHITE;
  });
}

/** Adds the colony's likeness to a material whose textures, if it has any, are `SKIN_SIZE` square. */
export function withLikeness(skin: Material, colony: Colony): Material {
  const likeness = likenessOf(colony, skin.texture);
  const texture = sideBySide(skin.texture, (u, v) => sample(likeness, u, v));
  const bumps = skin.normalTexture && sideBySide(skin.normalTexture, () => UNBUMPED);
  return {
    ...skin,
    texture: { ...texture, quality: 75 },
    normalTexture: bumps && { ...bumps, quality: 50 },
  };
}

/** Moves a mesh's UVs on to the skin. Their u may run from -0.5 to 1.5, and their v repeats. */
export function wearSkin(mesh: Mesh): Mesh {
  return mapVertices(mesh, ({ uv: [u, v] }) => ({ uv: [(u + 0.5) / 4, v / 2] }));
}

/** Maps the likeness on to a mesh that lies within the colony's skirt. */
export function wearLikeness(mesh: Mesh, colony: Colony): Mesh {
  return mapVertices(mesh, ({ position }) => {
    const [u, v] = spotOf(colony, position);
    return { uv: [0.5 + u / 2, v], color: WHITE };
  });
}

/** Metres from the centre to the outline, among the `share` of the colony that lies most that way. */
function reachToward({ near, centre }: Colony, direction: Vec3, share: number): number {
  const alignment = (offset: Vec3) => dot(normalize(offset), direction);
  const ahead = near.vertices
    .map(({ position }) => subtract(position, centre))
    .sort((a, b) => alignment(b) - alignment(a))
    .slice(0, Math.ceil(share * near.vertices.length));
  return Math.max(...ahead.map((offset) => dot(offset, direction)));
}

/**
 * A shell that wears the likeness. Each ring, from the top down, is a count of corners and its
 * radians from straight up. `fullness` is the share of the colony's reach at which they stand.
 */
export function shell(colony: Colony, rings: Vec2[], fullness: number): Mesh {
  const counts = rings.map(([count]) => count);
  const share = 0.5 / counts.reduce((sum, count) => sum + count);
  const mesh = ringed(counts, (ring, heading) => {
    const direction = leaning(heading, rings[ring][1]);
    return along(colony.centre, direction, fullness * reachToward(colony, direction, share));
  });
  return wearLikeness(mesh, colony);
}
