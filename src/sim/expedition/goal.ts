import { isInSight } from "../collision/sight";
import type { Vec3 } from "../math";
import { vectorOf } from "../physics/body";
import { distanceBetween } from "../physics/vector";
import { locate } from "../terrain/map-point";
import type { World } from "../world";
import { isFound, type Destination, type Expedition } from "./expedition";
import { nearestOpening, nextPoint } from "./waypoint";

/** Metres over the map within which the boat is over a goal, and over the way in to it. */
const OVERHEAD = { goal: 18, opening: 10 };
/** Metres within which a coin's glint catches a diver's eye. */
const GLINT_RANGE = 22;

/** A point, as seen from the camera. */
export interface Mark {
  position: Vec3;
  /** A yaw, in (-pi, pi]. */
  bearing: number;
  /** Metres over the map, and below the still water's level. The depth is 0 in the air. */
  distance: number;
  depth: number;
}

/** As a mark it is where to head just now: an opening, if the thing itself is behind a wall. */
export interface Goal extends Mark {
  /** Once the chest is open it is the nearest coin, and when none is left, "home": the jetty. */
  kind: "beacon" | "piece" | "chest" | "coin" | "home";
  /** Of the coin, or of the leg for a beacon or a piece. Otherwise the same as the kind. */
  id: string;
  /** The thing itself. */
  destination: Mark;
}

type Aim = Pick<Goal, "kind" | "id"> & { target: Vec3; ways: Vec3[][] };

export function goalOf(world: World): Goal {
  const { kind, id, target, ways } = chooseAim(world);
  return { kind, id, ...leadTo(world, target, ways), destination: markAt(world, target) };
}

/** Whether this is the place to dive for it. */
export function isOverGoal({ kind, distance, destination }: Goal): boolean {
  if (kind === "beacon" || kind === "home") return false;
  return destination.distance < OVERHEAD.goal || distance < OVERHEAD.opening;
}

/** The nearest coin that a diver could see by turning round. */
export function glintOf(world: World): Mark | null {
  if (world.mode !== "swim") return null;
  const { Transform } = world.components;
  const eye = vectorOf(Transform, world.diver);
  const coin = coinsLeft(world, GLINT_RANGE).find(({ entity }) =>
    isInSight(world, eye, vectorOf(Transform, entity)),
  );
  return coin ? markAt(world, vectorOf(Transform, coin.entity)) : null;
}

/** Where to head for the boat: out of the cave or the hold first, and over what is in between. */
export function wayToBoat(world: World): Mark {
  const [x, , z] = vectorOf(world.components.Transform, world.boat);
  return leadTo(world, [x, world.ocean.level, z], []);
}

/** Where to head for air: straight up, or out of the cave or the hold first. */
export function wayToAir(world: World): Mark {
  const [x, , z] = vectorOf(world.components.Transform, world.diver);
  return leadTo(world, [x, world.ocean.level, z], []);
}

/** The end of the jetty. */
export function homeOf(world: World): Mark {
  const { x, z } = locate(world.terrain, world.content.expedition.home);
  return markAt(world, [x, world.ocean.level, z]);
}

function markAt(world: World, position: Vec3): Mark {
  const [x, , z] = vectorOf(world.components.Transform, world.camera);
  const [dx, dz] = [position[0] - x, position[2] - z];
  return {
    position,
    bearing: Math.atan2(dx, dz),
    distance: Math.hypot(dx, dz),
    depth: Math.max(0, world.ocean.level - position[1]),
  };
}

function leadTo(world: World, target: Vec3, ways: Vec3[][]): Mark {
  const eye = vectorOf(world.components.Transform, world.diver);
  if (world.mode !== "swim") return markAt(world, nearestOpening(eye, target, ways));
  return markAt(world, nextPoint(world, eye, target, ways));
}

/** A piece whose bearing is known, or else the next beacon, then the chest, the coins, and home. */
function chooseAim(world: World): Aim {
  const { Transform } = world.components;
  const { legs, chest } = world.expedition;
  const toward = ({ entity, ways }: Destination) => ({ target: vectorOf(Transform, entity), ways });

  const unfinished = legs.filter(({ piece }) => !isFound(world, piece.entity));
  const known = unfinished.find(({ beacon }) => isFound(world, beacon));
  if (known) return { kind: "piece", id: known.id, ...toward(known.piece) };
  if (unfinished.length > 0) {
    const [{ id, beacon }] = unfinished;
    const [x, , z] = vectorOf(Transform, beacon);
    return { kind: "beacon", id, target: [x, world.ocean.level, z], ways: [] };
  }
  if (!isFound(world, chest.entity)) return { kind: "chest", id: "chest", ...toward(chest) };
  const [coin] = coinsLeft(world);
  if (coin) return { kind: "coin", id: coin.id, ...toward(coin) };
  return { kind: "home", id: "home", target: homeOf(world).position, ways: [] };
}

/** Those within `reach` of the diver, the nearest first. */
function coinsLeft(world: World, reach = Infinity): Expedition["coins"] {
  const { Transform } = world.components;
  const eye = vectorOf(Transform, world.diver);
  const left = [];
  for (const coin of world.expedition.coins) {
    const range = distanceBetween(eye, vectorOf(Transform, coin.entity));
    if (range < reach && !isFound(world, coin.entity)) left.push({ coin, range });
  }
  return left.sort((one, other) => one.range - other.range).map(({ coin }) => coin);
}
