import { mapVertices } from "./mesh";
import type { Mesh } from "./mesh";
import { hashOfPoint } from "./noise";
import { createRayTest } from "./rays";
import { along, clamp, cross, GOLDEN_ANGLE, lerp, perpendicular, scale, TAU } from "./vector";
import type { Vec3 } from "./vector";

export interface BakeOptions {
  /** The height of the ground that the model stands on. Leave it out for things that float. */
  ground?: number;
  rays?: number;
  /** Metres that a ray starts above its vertex, to clear the surface itself. */
  bias?: number;
  /** Metres beyond which nothing occludes. */
  reach?: number;
}

/** The share of the sky's light that open sand sends back up, so undersides are dim but not shut. */
const GROUND_BOUNCE = 0.35;
/** What an open vertical face gathers: half sky and half ground. It is scaled to read as 1. */
const OPEN_WALL = (1 + GROUND_BOUNCE) / 2;

/**
 * Returns a function that sets `sky` on any mesh by casting rays against `occluder`. Make one for a
 * model, from all its parts merged, and pass each part and level of detail through it.
 */
export function skyBaker(occluder: Mesh, options: BakeOptions = {}): (mesh: Mesh) => Mesh {
  const { ground, rays = 48, bias = 0.01, reach = Infinity } = options;
  const isBlocked = createRayTest(occluder);

  function lightAlong(origin: Vec3, direction: Vec3): number {
    if (ground === undefined || direction[1] >= 0) {
      return isBlocked(origin, direction, reach) ? 0 : 1;
    }
    const toGround = (ground - origin[1]) / direction[1];
    if (isBlocked(origin, direction, Math.min(toGround, reach))) return 0;
    const isShaded = isBlocked(along(origin, direction, toGround), [0, 1, 0], reach);
    return isShaded ? 0 : GROUND_BOUNCE;
  }

  function visibility(position: Vec3, normal: Vec3, spin: number): number {
    const origin = along(position, normal, bias);
    // A buried vertex takes the light at the surface, since its triangles may show above it.
    if (ground !== undefined) origin[1] = Math.max(origin[1], ground + bias);
    const tangent = perpendicular(normal);
    const bitangent = cross(normal, tangent);
    let light = 0;
    for (let ray = 0; ray < rays; ray++) {
      // Even points on a disc, lifted onto the hemisphere, are cosine-weighted directions.
      const spread = Math.sqrt((ray + 0.5) / rays);
      const angle = spin + ray * GOLDEN_ANGLE;
      const lifted = scale(normal, Math.sqrt(1 - spread * spread));
      const leaning = along(lifted, tangent, spread * Math.cos(angle));
      light += lightAlong(origin, along(leaning, bitangent, spread * Math.sin(angle)));
    }
    return clamp(light / rays / (ground === undefined ? 1 : OPEN_WALL));
  }

  return (mesh) =>
    mapVertices(mesh, ({ position, normal }) => ({
      sky: visibility(position, normal, TAU * hashOfPoint(position)),
    }));
}

/** Bakes a mesh that is shaded only by itself and the ground. */
export function bakeSky(mesh: Mesh, options: BakeOptions = {}): Mesh {
  return skyBaker(mesh, options)(mesh);
}

/** Eases a baked mesh's shade, so that a vertex which sees no sky still gets `least` of it. */
export function liftSky(mesh: Mesh, least: number): Mesh {
  return mapVertices(mesh, ({ sky }) => ({ sky: lerp(least, 1, sky) }));
}
