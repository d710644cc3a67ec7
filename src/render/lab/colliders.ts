import { obstaclesAround } from "../../sim/collision/obstacle-cells";
import type { Obstacle } from "../../sim/collision/obstacles";
import { verticesOf } from "../../sim/collision/shapes";
import type { Vec3 } from "../../sim/math";
import { vectorOf } from "../../sim/physics/body";
import { toWorld } from "../../sim/physics/frame";
import { distanceBetween, scaled } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import type { Ink, Pen } from "./pen";

/** Metres from the eye. */
const REACH = 11;
const MOST_EDGES = 20_000;
const INKS: Record<string, Ink> = {
  convex: [0.5, 1, 0.4, 1],
  mesh: [1, 0.6, 0.15, 1],
  sphere: [1, 1, 1, 0.9],
};

const known = new WeakMap<Obstacle, [Vec3, Vec3][]>();

/** What the simulation takes to be solid near the eye: hulls and meshes of props, and spheres of bodies. */
export function sketchColliders(pen: Pen, world: World, { view }: Frame): void {
  const eye: Vec3 = [view.eye.x, view.eye.y, view.eye.z];
  const gapTo = ({ frame }: Obstacle) => distanceBetween(frame.origin, eye);
  const near = obstaclesAround(world, eye[0], eye[2], REACH).sort((a, b) => gapTo(a) - gapTo(b));
  pen.showsThrough = 0.4;
  let count = 0;
  for (const obstacle of near) {
    if (count > MOST_EDGES) break;
    const edges = edgesOf(obstacle);
    count += edges.length;
    for (const [from, to] of edges)
      pen.line(from, to, obstacle.shape.planes ? INKS.convex : INKS.mesh, 2);
  }
  const { Transform, Collider } = world.components;
  for (const body of [...world.queries.largeAnimals, ...world.queries.diversInWater]) {
    const centre = vectorOf(Transform, body);
    if (distanceBetween(centre, eye) < 2 * REACH)
      pen.ring(centre, Collider.radius[body], INKS.sphere);
  }
}

/** In the world, and each once. */
function edgesOf(obstacle: Obstacle): [Vec3, Vec3][] {
  let edges = known.get(obstacle);
  if (edges) return edges;
  const { shape, frame, scale } = obstacle;
  const corners = verticesOf(shape.solid).map((corner) => toWorld(frame, scaled(corner, scale)));
  const { indices } = shape.solid;
  const byEnds = new Map<number, [Vec3, Vec3]>();
  for (let at = 0; at < indices.length; at++) {
    const [one, other] = [indices[at], indices[at % 3 === 2 ? at - 2 : at + 1]];
    byEnds.set(Math.min(one, other) * corners.length + Math.max(one, other), [
      corners[one],
      corners[other],
    ]);
  }
  known.set(obstacle, (edges = [...byEnds.values()]));
  return edges;
}
