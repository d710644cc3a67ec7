import { query, type EntityId } from "bitecs";
import type { Mooring } from "./boat/boat";
import { hashOf } from "./hash";
import { SPECIES } from "./life/species";
import type { Pose } from "./math";
import { surfaceAt } from "./ocean/ocean";
import { floorAt, SITES } from "./terrain/terrain";
import type { Mode, World } from "./world";

export interface State {
  tick: number;
  hash: string;
  mode: Mode;
  camera: Pose;
  /** Roll is positive with starboard down, and speed when going ahead. */
  boat: Pose & { roll: number; speed: number };
  counts: { fish: number; bubbles: number };
}

/** Copies, in a stable order: a name, xyz and xyz for every animal. */
export interface FishReport {
  species: string[];
  position: Float32Array;
  velocity: Float32Array;
}

/** Metres, m/s and radians, from the camera. Headings and bearings are yaws, in (-pi, pi]. */
export interface Readings {
  mode: Mode;
  /** 0 in the air. */
  depth: number;
  heading: number;
  /** Negative when going astern. */
  boatSpeed: number;
  depthUnderKeel: number;
  boatBearing: number;
  boatDistance: number;
  wreckBearing: number;
  wreckDistance: number;
  canBoard: boolean;
  underwater: boolean;
}

/** Enough to carry on from, as plain JSON. A free camera resumes as the diver that it left. */
export interface ResumePoint {
  mode: "swim" | "helm";
  diver: Pose;
  boat: Mooring;
}

export function stateOf(world: World): State {
  const { Transform, Fish, Bubble } = world.components;
  const { boat } = world;
  return {
    tick: world.tick,
    hash: hashOf(world),
    mode: world.mode,
    camera: poseOf(world, world.camera),
    boat: { ...poseOf(world, boat), roll: Transform.roll[boat], speed: 0 },
    counts: { fish: query(world, [Fish]).length, bubbles: query(world, [Bubble]).length },
  };
}

export function fishOf(world: World): FishReport {
  const { Transform, Velocity, Fish } = world.components;
  const animals = query(world, [Fish]);
  const position = new Float32Array(3 * animals.length);
  const velocity = new Float32Array(3 * animals.length);
  animals.forEach((fish, index) => {
    position.set([Transform.x[fish], Transform.y[fish], Transform.z[fish]], 3 * index);
    velocity.set([Velocity.x[fish], Velocity.y[fish], Velocity.z[fish]], 3 * index);
  });
  const species = Array.from(animals, (fish) => SPECIES[Fish.species[fish]].name);
  return { species, position, velocity };
}

export function readingsOf(world: World): Readings {
  const eye = poseOf(world, world.camera);
  const [x, y, z] = eye.position;
  const [boatX, boatY, boatZ] = poseOf(world, world.boat).position;
  const wreck = SITES[SITES.length - 1];
  const depth = surfaceAt(world.ocean, x, z) - y;
  return {
    mode: world.mode,
    depth: Math.max(0, depth),
    heading: eye.yaw,
    boatSpeed: 0,
    depthUnderKeel: Math.max(0, boatY - floorAt(world.terrain, boatX, boatZ)),
    boatBearing: Math.atan2(boatX - x, boatZ - z),
    boatDistance: Math.hypot(boatX - x, boatZ - z),
    wreckBearing: Math.atan2(wreck.x - x, wreck.z - z),
    wreckDistance: Math.hypot(wreck.x - x, wreck.z - z),
    canBoard: false,
    underwater: depth > 0,
  };
}

export function resumePointOf(world: World): ResumePoint {
  const { Transform, Diver } = world.components;
  const { boat, diver } = world;
  return {
    mode: Diver.aboard[diver] ? "helm" : "swim",
    diver: poseOf(world, diver),
    boat: { x: Transform.x[boat], z: Transform.z[boat], yaw: Transform.yaw[boat] },
  };
}

function poseOf({ components: { Transform: at } }: World, body: EntityId): Pose {
  return {
    position: [at.x[body], at.y[body], at.z[body]],
    yaw: at.yaw[body],
    pitch: at.pitch[body],
  };
}
