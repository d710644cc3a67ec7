import type { Vec3 } from "../math";
import { vectorOf } from "../physics/body";
import { locate } from "../scenery/layout";
import type { World } from "../world";
import { isFound, type Destination } from "./expedition";
import { PLAN } from "./plan";
import { nextPoint } from "./waypoint";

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
  /** "home" is the jetty, once the chest is open. */
  kind: "beacon" | "piece" | "chest" | "home";
  /** Of the leg, for a beacon or a piece. Otherwise the same as the kind. */
  id: string;
  /** The thing itself. */
  destination: Mark;
}

type Aim = Pick<Goal, "kind" | "id"> & { target: Vec3; ways: Vec3[][] };

export function goalOf(world: World): Goal {
  const { kind, id, target, ways } = chooseAim(world);
  return { kind, id, ...leadTo(world, target, ways), destination: markAt(world, target) };
}

/** Where to head for the boat: out of the cave or the hold first, and over what is in between. */
export function wayToBoat(world: World): Mark {
  const [x, , z] = vectorOf(world.components.Transform, world.boat);
  return leadTo(world, [x, world.ocean.level, z], []);
}

/** The end of the jetty. */
export function homeOf(world: World): Mark {
  const { x, z } = locate(PLAN.home);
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
  if (world.mode !== "swim") return markAt(world, ways[0]?.[0] ?? target);
  const eye = vectorOf(world.components.Transform, world.diver);
  return markAt(world, nextPoint(world, eye, target, ways));
}

/** A piece whose bearing is known, or else the next beacon, then the chest, then home. */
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
  return { kind: "home", id: "home", target: homeOf(world).position, ways: [] };
}
