import { hasRoom, sweep } from "../collision/slide";
import { clamp, radians, wrapAngle, type Pose, type Vec3 } from "../math";
import { poseOf } from "../physics/body";
import { frameAt, toWorld, type Frame } from "../physics/frame";
import {
  addScaled,
  directionOf,
  distanceBetween,
  dot,
  lengthOf,
  scaled,
  subtract,
  UP,
} from "../physics/vector";
import { floorAt } from "../terrain/terrain";
import type { Solid, World } from "../world";

/** Where the centre of one of the player's models is, and how it is turned. */
export interface Placement extends Pose {
  roll: number;
  /** Metres along its longest side. */
  size: number;
}

/** A model's shape at size 1. */
export interface Bulk {
  halfSize: Vec3;
  collider: Solid;
}

/** Metres. */
const LEAST_SIZE = 0.1;
const GREATEST_SIZE = 40;
/** The sizes that a new model tries, until one has room. */
const FIRST_SIZES = [2, 1.2, 0.6];
/** Radians aside from the view that it tries, in order. */
const BEARINGS = [0, -0.5, 0.5];
/** Metres between it and the diver's eye that it tries, and more to clear the boat when aboard. */
const GAPS = [1.6, 4, 1];
const BOAT_GAP = 4;
/** Metres from the diver's eye within which it is never put. */
const LEAST_GAP = 0.9;
/** The sphere that must be clear, in shares of its size. It is off the ground, where a model may be. */
const ROOM = { radius: 0.45, leastHeight: 0.6 };

/** What one press does. A move is a share of the model's size, and at least so many metres. */
const MOVE = { share: 0.25, least: 0.1 };
const TURN = radians(15);
const GROWTH = 1.25;

export type Adjustment =
  | { move: "across" | "up" | "away"; by: number }
  | { turn: "yaw" | "pitch" | "roll"; by: number }
  | { grow: number }
  | "settle"
  | "fetch";

/** In sight and facing the player, clear of the diver, the ground and all that is solid. */
export function placeInFront(world: World, bulk: Bulk, sizes = FIRST_SIZES): Placement {
  const eye = poseOf(world, world.camera);
  const diver = poseOf(world, world.diver).position;
  const toDiver = dot(subtract(diver, eye.position), directionOf(eye.yaw, eye.pitch));
  const lead = world.mode === "helm" ? Math.max(toDiver, 0) + BOAT_GAP : 0;
  const directions = [eye.pitch, 0].flatMap((pitch) =>
    BEARINGS.map((bearing) => directionOf(eye.yaw + bearing, pitch)),
  );

  const candidates = sizes.flatMap((size) =>
    GAPS.flatMap((gap) =>
      directions.map((direction): Placement => {
        const distance = lead + gap + size * lengthOf(bulk.halfSize);
        const [x, y, z] = addScaled(eye.position, direction, distance);
        const resting = floorAt(world.terrain, x, z) + size * bulk.halfSize[1];
        const yaw = wrapAngle(eye.yaw + Math.PI);
        return { position: [x, Math.max(y, resting), z], yaw, pitch: 0, roll: 0, size };
      }),
    ),
  );
  const isClear = ({ position, size }: Placement) =>
    [diver, eye.position].every(
      (point) => distanceBetween(position, point) >= size * lengthOf(bulk.halfSize) + LEAST_GAP,
    );
  const clear = candidates.filter(isClear);
  const open = clear.find((candidate) => isInTheOpen(world, eye.position, candidate));
  return open ?? clear[0] ?? candidates[0];
}

function isInTheOpen(world: World, eye: Vec3, { position, size }: Placement): boolean {
  const sightLine = subtract(position, eye);
  const distance = lengthOf(sightLine);
  if (sweep(world, eye, scaled(sightLine, 1 / distance), 0, distance) < distance) return false;
  const [x, y, z] = position;
  const raised = Math.max(y, floorAt(world.terrain, x, z) + ROOM.leastHeight * size);
  return hasRoom(world, [x, raised, z], ROOM.radius * size);
}

/** Moves are as the player sees them. The centre never goes under the ground. */
export function adjust(world: World, bulk: Bulk, from: Placement, change: Adjustment): Placement {
  if (change === "settle") return settle(world, bulk, from);
  if (change === "fetch") {
    return { ...from, position: placeInFront(world, bulk, [from.size]).position };
  }
  if ("turn" in change) {
    return { ...from, [change.turn]: wrapAngle(from[change.turn] + change.by * TURN) };
  }
  if ("grow" in change) {
    return { ...from, size: clamp(from.size * GROWTH ** change.grow, LEAST_SIZE, GREATEST_SIZE) };
  }
  const { right, forward } = frameAt([0, 0, 0], poseOf(world, world.camera).yaw, 0, 0);
  const direction = { across: right, up: UP, away: forward }[change.move];
  const step = Math.max(MOVE.share * from.size, MOVE.least);
  const [x, y, z] = addScaled(from.position, direction, change.by * step);
  return { ...from, position: [x, Math.max(y, floorAt(world.terrain, x, z)), z] };
}

/** Lowers or lifts it until it just touches the ground. */
function settle(world: World, { collider }: Bulk, from: Placement): Placement {
  const frame = frameOfPlacement(from);
  let gap = Infinity;
  for (let at = 0; at < collider.positions.length; at += 3) {
    const [x, y, z] = collider.positions.subarray(at, at + 3);
    const point = toWorld(frame, scaled([x, y, z], from.size));
    gap = Math.min(gap, point[1] - floorAt(world.terrain, point[0], point[2]));
  }
  return { ...from, position: addScaled(from.position, UP, -gap) };
}

export function frameOfPlacement({ position, yaw, pitch, roll }: Placement): Frame {
  return frameAt(position, yaw, pitch, roll);
}
