import { Not, query } from "bitecs";
import type { World } from "../world";
import { LARGE_RADIUS } from "./species";

/** Metres from the eye beyond which a small fish is a speck in the haze. */
export const FAR = 40;
/** A far fish moves once in this many ticks, by that many ticks' worth. A power of two. */
export const FAR_STRIDE = 4;
/** A fish thinks once in this many of its moves: close by, about a real one's reaction time. */
export const MOVES_PER_THOUGHT = 8;
/** 2^5 neighbouring ids think together, since their data shares the processor's cache lines. */
const BATCH_BITS = 5;

/** The swimmers that have a turn in this tick. It is drawn up afresh each time, so it is not state. */
export interface Roster {
  movers: Int32Array;
  moverCount: number;
  thinkers: Int32Array;
  thinkerCount: number;
  /** The movers that are about to touch the bottom or come near the surface. */
  hemmedIn: Int32Array;
  hemmedInCount: number;
  /** By entity: the ticks that its move covers. */
  strides: Uint8Array;
  /** By entity, for thinkers: the highest y that is sure to be under water. */
  ceilings: Float32Array;
}

export function createRoster(capacity: number): Roster {
  return {
    movers: new Int32Array(capacity),
    moverCount: 0,
    thinkers: new Int32Array(capacity),
    thinkerCount: 0,
    hemmedIn: new Int32Array(capacity),
    hemmedInCount: 0,
    strides: new Uint8Array(capacity),
    ceilings: new Float32Array(capacity),
  };
}

/** Near and large animals move in every tick. Far ones take turns, a whole school at a time. */
export function drawUpRoster(world: World): void {
  const { Transform, Collider, Schooling, Legs } = world.components;
  const { roster, tick } = world;
  const { movers, thinkers, strides } = roster;
  const eyeX = Transform.x[world.camera];
  const eyeZ = Transform.z[world.camera];
  const farMoves = Math.floor(tick / FAR_STRIDE);
  const swimmers = query(world, [Schooling, Not(Legs)]);
  let moverCount = 0;
  let thinkerCount = 0;

  // Near and far fish are shuffled together, so arithmetic on flags beats branching on them.
  for (let index = 0; index < swimmers.length; index++) {
    const fish = swimmers[index];
    const dx = Transform.x[fish] - eyeX;
    const dz = Transform.z[fish] - eyeZ;
    const near = +(dx * dx + dz * dz < FAR * FAR) | +(Collider.radius[fish] > LARGE_RADIUS);
    const moves = near | +(((Schooling.school[fish] + tick) & (FAR_STRIDE - 1)) === 0);
    const beat = (fish >> BATCH_BITS) + farMoves + near * (tick - farMoves);
    strides[fish] = FAR_STRIDE - near * (FAR_STRIDE - 1);
    movers[moverCount] = fish;
    moverCount += moves;
    thinkers[thinkerCount] = fish;
    thinkerCount += moves & +((beat & (MOVES_PER_THOUGHT - 1)) === 0);
  }
  roster.moverCount = moverCount;
  roster.thinkerCount = thinkerCount;
}
