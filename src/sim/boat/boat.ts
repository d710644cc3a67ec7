import type { EntityId } from "bitecs";
import { bottomAt } from "../collision/bottom";
import { obstaclesNear, topOf, type Obstacle } from "../collision/obstacles";
import type { Shape, ShapeMaker } from "../collision/shapes";
import { wrapAngle } from "../math";
import { surfaceAt } from "../ocean/ocean";
import { clear, forgetPrevious, frameOf, spawn } from "../physics/body";
import { findSurface } from "../physics/find-surface";
import { floorAt } from "../terrain/terrain";
import type { Solid, World } from "../world";
import { DISPLACEMENT, DRAUGHT, FLOATS, MASS, OUTBOARD_CORNERS, SOUNDINGS } from "./hull";

/** kg/m³ */
const SEA_WATER = 1025;
/** Per second. */
const HEAVE_DRAG = 7.5;

/** Metres of water within which the chart is too coarse to steer by. */
const CLOSE_QUARTERS = 0.7;
/** Metres that it needs overhead. At low water it leaves room for the tide to come back. */
const HEADROOM = 2;

export interface Mooring {
  x: number;
  z: number;
  yaw: number;
}

/** What a diver bumps into: a lid over the open cockpit keeps a wave from washing one in. */
export function createHullShape(shapes: ShapeMaker, model: Solid | undefined): Shape {
  return shapes.convex(Float32Array.of(...(model?.positions ?? []), ...OUTBOARD_CORNERS.flat()));
}

export function spawnBoat(world: Pick<World, "components">, hull: Shape): EntityId {
  const { Transform, Previous, Velocity, Spin, Steering, Buoyancy, Collider, Outboard } =
    world.components;
  const motion = [Transform, Previous, Velocity, Spin];
  const boat = spawn(world, [...motion, Steering, Buoyancy, Collider, Outboard]);
  const [height, volume] = DISPLACEMENT.at(-1)!;
  Buoyancy.height[boat] = height;
  Buoyancy.relativeDensity[boat] = MASS / (SEA_WATER * volume);
  Buoyancy.drag[boat] = HEAVE_DRAG;
  Collider.radius[boat] = hull.reach;
  return boat;
}

/** Puts the boat somewhere, stopped, with its motor idle. */
export function moorBoat(world: World, { x, z, yaw }: Mooring): void {
  const { Transform, Velocity, Spin, Steering, Outboard } = world.components;
  const { boat } = world;
  for (const component of [Velocity, Spin, Steering, Outboard]) clear(component, boat);
  Transform.x[boat] = x;
  Transform.z[boat] = z;
  Transform.yaw[boat] = wrapAngle(yaw);
  layOnWater(world);
}

/** Fits the hull to the plane that best matches the waves under its floats, by least squares. */
export function layOnWater(world: World): void {
  const { Transform } = world.components;
  const { boat } = world;
  const heights = waterAtFloats(world);
  const slopeAlong = (axis: "x" | "z") =>
    FLOATS.reduce((sum, float, index) => sum + float[axis] * heights[index], 0) /
    FLOATS.reduce((sum, float) => sum + float[axis] ** 2, 0);
  const mean = heights.reduce((sum, height) => sum + height) / heights.length;

  const aground = restingHeight(world, mooringOf(world));
  Transform.y[boat] = Math.max(mean, aground);
  Transform.pitch[boat] = Math.atan(slopeAlong("z"));
  Transform.roll[boat] = Math.atan(-slopeAlong("x"));
  findSurface(world, boat);
  forgetPrevious(world, boat);
}

/** The water's y at each of FLOATS. */
export function waterAtFloats(world: World): number[] {
  return measureAround(mooringOf(world), FLOATS, (x, z) => surfaceAt(world.ocean, x, z));
}

/** The y of the boat's origin if it sat on the highest thing beneath it. */
export function restingHeight(world: World, at: Mooring): number {
  const ceiling = Math.max(0, world.ocean.level) + HEADROOM;
  let nearby: Obstacle[] | undefined;
  const bottoms = measureAround(at, SOUNDINGS, (x, z) => {
    const charted = bottomAt(world.bottom, x, z);
    const floor = floorAt(world.terrain, x, z);
    if (charted === floor || charted < world.ocean.level - CLOSE_QUARTERS) return charted;
    nearby ??= obstaclesNear(world.obstacles, at.x, at.z, world.hull.reach);
    return Math.max(floor, topOf(nearby, x, z, ceiling));
  });
  return Math.max(...bottoms) + DRAUGHT;
}

function measureAround(
  at: Mooring,
  points: { x: number; z: number }[],
  measure: (x: number, z: number) => number,
): number[] {
  const sin = Math.sin(at.yaw);
  const cos = Math.cos(at.yaw);
  return points.map(({ x, z }) => measure(at.x + x * cos + z * sin, at.z - x * sin + z * cos));
}

export function mooringOf({ components: { Transform }, boat }: World): Mooring {
  return { x: Transform.x[boat], z: Transform.z[boat], yaw: Transform.yaw[boat] };
}

/** m/s along the keel; negative when going astern. */
export function headwayOf({ components: { Transform, Velocity }, boat }: World): number {
  const yaw = Transform.yaw[boat];
  return Velocity.x[boat] * Math.sin(yaw) + Velocity.z[boat] * Math.cos(yaw);
}

export function boatAsObstacle(world: World): Obstacle {
  return { model: "boat", shape: world.hull, frame: frameOf(world, world.boat), scale: 1 };
}
