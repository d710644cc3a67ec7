import type { EntityId } from "bitecs";
import { boatAsObstacle } from "../boat/boat";
import { seawardAt } from "../collision/ground";
import { contactWith, type Obstacle } from "../collision/obstacles";
import { slide } from "../collision/slide";
import { TICK } from "../constants";
import type { Vec3 } from "../math";
import { setVector, vectorOf } from "../physics/body";
import { toLocal } from "../physics/frame";
import { addScaled, distanceBetween, dot, scaled, UP } from "../physics/vector";
import { floorAt } from "../terrain/terrain";
import type { World } from "../world";

/** Metres of still water that the diver needs in order to swim. */
const WADING_DEPTH = 0.9;
/** The backwash, in m/s for each metre of that depth that is lacking, and at the most. */
const BACKWASH_RATE = 10;
const STRONGEST_BACKWASH = 4.5;
/** Metres of overlap with the hull that are left alone, so that leaning on it does not jitter. */
const HULL_SLACK = 0.005;

/** Moves each diver through the water, up and down with the waves, and round whatever is solid. */
export function moveDivers(world: World): void {
  for (const diver of world.queries.diversInWater) move(world, diver);
}

function move(world: World, diver: EntityId): void {
  const { Velocity, Buoyancy, Diver } = world.components;
  const hulls = hullsNear(world, diver);
  for (const hull of hulls) giveWay(world, diver, hull);

  const backwash = holdOffBeach(world, diver);
  let step = scaled(addScaled(vectorOf(Velocity, diver), backwash, 1), TICK);
  if (Diver.afloat[diver]) step = addScaled(step, UP, Buoyancy.surfaceRise[diver]);
  slide(world, diver, step, hulls);
}

function hullsNear(world: World, diver: EntityId): Obstacle[] {
  const { Transform, Collider } = world.components;
  const hulls = [];
  for (const boat of world.queries.hulls) {
    const gap = distanceBetween(vectorOf(Transform, diver), vectorOf(Transform, boat));
    if (gap < Collider.radius[boat] + 2 * Collider.radius[diver])
      hulls.push(boatAsObstacle(world, boat));
  }
  return hulls;
}

/** A hull that has moved on to the diver pushes sideways as well, in case the seabed is behind. */
function giveWay(world: World, diver: EntityId, hull: Obstacle): void {
  const { Transform, Collider } = world.components;
  const position = vectorOf(Transform, diver);
  const { distance, normal } = contactWith(hull, position);
  const overlap = Collider.radius[diver] - distance;
  if (overlap < HULL_SLACK) return;
  const side = toLocal(hull.frame, position)[0] < 0 ? -1 : 1;
  const way = addScaled(normal, hull.frame.right, side * Math.abs(normal[1]));
  slide(world, diver, scaled(way, overlap));
}

/** In water too shallow to swim, stops any way toward the shore and returns a current to sea. */
function holdOffBeach(world: World, diver: EntityId): Vec3 {
  const { Transform, Velocity } = world.components;
  const [x, , z] = vectorOf(Transform, diver);
  const lacking = WADING_DEPTH - (world.ocean.level - floorAt(world.terrain, x, z));
  if (lacking <= 0) return [0, 0, 0];

  const seaward = seawardAt(world.terrain, x, z);
  const velocity = vectorOf(Velocity, diver);
  setVector(Velocity, diver, addScaled(velocity, seaward, Math.max(0, -dot(velocity, seaward))));
  return scaled(seaward, Math.min(STRONGEST_BACKWASH, BACKWASH_RATE * lacking));
}
