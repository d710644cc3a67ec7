import type * as Rapier from "@dimforge/rapier3d-compat";
import type { Vec3 } from "../math";
import { lengthOf } from "../physics/vector";
import type { Solid } from "../world";
import { boxAround, type Box } from "./box";

/** Metres. */
const LONGEST_RAY = 200;

/** One model's surface, at the origin. Its copies share it, and bring their questions to it. */
export interface Shape {
  solid: Solid;
  /** Metres from its origin to its farthest point. */
  reach: number;
  box: Box;
  nearestTo(point: Vec3): { point: Vec3; inside: boolean };
  /** The distance along a unit direction to the surface, or undefined for a miss. */
  castRay(from: Vec3, direction: Vec3): number | undefined;
}

export interface ShapeMaker {
  mesh(solid: Solid): Shape;
  /** Wraps the points, so that the shape has no hollows and knows its inside. */
  convex(positions: Float32Array): Shape;
  /** Gives back Rapier's memory for every shape that this has made. */
  free(): void;
}

let loading: Promise<typeof Rapier> | undefined;

/** Starts fetching and compiling Rapier, unless that has begun. */
export function loadRapier(): Promise<typeof Rapier> {
  loading ??= import("@dimforge/rapier3d-compat").then(async (rapier) => {
    await startQuietly(rapier);
    return rapier;
  });
  return loading;
}

/** Rapier only answers questions of geometry. Nothing is stepped, so it holds no state to hash. */
export async function loadShapeMaker(): Promise<ShapeMaker> {
  const { World, ColliderDesc, Ray } = await loadRapier();
  const space = new World({ x: 0, y: 0, z: 0 });

  function shapeOf(solid: Solid, description: Rapier.ColliderDesc): Shape {
    const collider = space.createCollider(description);
    const vertices = verticesOf(solid);
    return {
      solid,
      box: boxAround(vertices),
      reach: vertices.reduce((most, vertex) => Math.max(most, lengthOf(vertex)), 0),
      nearestTo([x, y, z]) {
        const { point, isInside } = collider.projectPoint({ x, y, z }, false)!;
        return { point: [point.x, point.y, point.z], inside: isInside };
      },
      castRay([x, y, z], direction) {
        const ray = new Ray({ x, y, z }, { x: direction[0], y: direction[1], z: direction[2] });
        const distance = collider.castRay(ray, LONGEST_RAY, false);
        return distance >= 0 ? distance : undefined;
      },
    };
  }

  return {
    mesh: (solid) => shapeOf(solid, ColliderDesc.trimesh(solid.positions, solid.indices)),
    convex: (positions) =>
      shapeOf({ positions, indices: new Uint32Array() }, ColliderDesc.convexHull(positions)!),
    free: () => space.free(),
  };
}

/**
 * Rapier 0.19's `init` calls its own loader in a deprecated way, and warns of that before it
 * returns. No argument avoids it, so that one warning is dropped.
 */
function startQuietly(rapier: typeof Rapier): Promise<void> {
  const { warn } = console;
  console.warn = (...parts: unknown[]) => {
    if (!String(parts[0]).startsWith("using deprecated parameters")) warn(...parts);
  };
  try {
    return rapier.init();
  } finally {
    console.warn = warn;
  }
}

export function verticesOf({ positions }: Solid): Vec3[] {
  return Array.from({ length: positions.length / 3 }, (_, vertex) => [
    positions[3 * vertex],
    positions[3 * vertex + 1],
    positions[3 * vertex + 2],
  ]);
}
