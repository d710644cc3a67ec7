import type { EntityId } from "bitecs";
import type { Vec3 } from "../math";
import type { World } from "../world";
import { findNeighbours, PERCEPTION, RECORD, SPECIES_INDEX, X, Y, Z } from "./cells";
import { ALARM, VELOCITY_X, VELOCITY_Y, VELOCITY_Z } from "./cells";
import { SPECIES } from "./species";

/** The most neighbours that a fish attends to. */
export const MOST_NEIGHBOURS = 20;
/** Body lengths that it keeps clear round itself. */
const PERSONAL_SPACE = 1.5;
/** How hard it veers from a neighbour that touches it, as a share of its top speed. */
const SEPARATION = 0.35;
/** The share of its urge that gives way to the mean velocity of its own kind. */
const ALIGNMENT = 0.45;
/** m/s toward their centre, for each metre from it. */
const COHESION = 0.25;
/** The share of a neighbour's alarm that it catches. Under 1, so that a panic dies out. */
const CONTAGION = 0.86;

const point: Vec3 = [0, 0, 0];
/** A fish finds itself too. */
const found = new Int32Array(MOST_NEIGHBOURS + 1);

/** Reynolds' three rules, and the spread of alarm from fish to fish. */
export function flock(world: World): void {
  const { Transform } = world.components;
  const { thinkers, thinkerCount } = world.roster;
  for (let index = 0; index < thinkerCount; index++) {
    const fish = thinkers[index];
    point[0] = Transform.x[fish];
    point[1] = Transform.y[fish];
    point[2] = Transform.z[fish];
    const count = findNeighbours(world.cells, point, found);
    followOwnKind(world, fish, count);
    keepApart(world, fish, count);
  }
}

/** Alignment and cohesion. A fish that catches an alarm bolts the way of the one that gave it. */
function followOwnKind(world: World, fish: EntityId, count: number): void {
  const { Fish, Urge, Nerves } = world.components;
  const { records, entities } = world.cells;
  const species = Fish.species[fish];
  let kin = 0;
  let x = 0;
  let y = 0;
  let z = 0;
  let worstAlarm = 0;
  let mostAlarmed = 0;
  for (let index = 0; index < count; index++) {
    const at = RECORD * found[index];
    if (records[at + SPECIES_INDEX] !== species || entities[found[index]] === fish) continue;
    kin++;
    x += ALIGNMENT * records[at + VELOCITY_X] + COHESION * (records[at + X] - point[0]);
    y += ALIGNMENT * records[at + VELOCITY_Y] + COHESION * (records[at + Y] - point[1]);
    z += ALIGNMENT * records[at + VELOCITY_Z] + COHESION * (records[at + Z] - point[2]);
    if (records[at + ALARM] > worstAlarm) {
      worstAlarm = records[at + ALARM];
      mostAlarmed = at;
    }
  }
  if (kin === 0) return;
  Urge.x[fish] = (1 - ALIGNMENT) * Urge.x[fish] + x / kin;
  Urge.y[fish] = (1 - ALIGNMENT) * Urge.y[fish] + y / kin;
  Urge.z[fish] = (1 - ALIGNMENT) * Urge.z[fish] + z / kin;

  const caught = CONTAGION * worstAlarm;
  if (caught <= Nerves.alarm[fish]) return;
  Nerves.alarm[fish] = caught;
  Urge.x[fish] += caught * records[mostAlarmed + VELOCITY_X];
  Urge.y[fish] += caught * records[mostAlarmed + VELOCITY_Y];
  Urge.z[fish] += caught * records[mostAlarmed + VELOCITY_Z];
}

/** Separation, from every species. */
function keepApart(world: World, fish: EntityId, count: number): void {
  const { Fish, Urge } = world.components;
  const { records, entities } = world.cells;
  const space = Math.min(PERSONAL_SPACE * Fish.length[fish], PERCEPTION);
  const strength = SEPARATION * SPECIES[Fish.species[fish]].speed[1];
  for (let index = 0; index < count; index++) {
    const at = RECORD * found[index];
    const dx = point[0] - records[at + X];
    const dy = point[1] - records[at + Y];
    const dz = point[2] - records[at + Z];
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared >= space * space || squared === 0 || entities[found[index]] === fish) continue;
    const push = strength * (1 / Math.sqrt(squared) - 1 / space);
    Urge.x[fish] += dx * push;
    Urge.y[fish] += dy * push;
    Urge.z[fish] += dz * push;
  }
}
