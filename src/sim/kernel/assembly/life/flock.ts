import {
  bitsOf,
  both,
  equal,
  greatest,
  lanes,
  max,
  sqrt,
  sum,
  weightsOf,
  where,
} from "../lanes/index";
import { greater, lesser, ONE, squaredLength, TINY, ZERO } from "../math";
import { Fish, Found, MOST_NEIGHBOURS, Nerves, PERCEPTION, Roster, Species } from "../shared";
import { MOST_PROBED, Probe, Rules, Transform, Urge } from "../shared";
import { Block } from "./cells";
import { loosenFromLeader } from "./loosen";
import { listFound, searchCells } from "./neighbours";

/** Body lengths that a fish keeps clear round itself. */
const PERSONAL_SPACE = 1.5;
/** How hard it veers from a neighbour that touches it, as a share of its top speed. */
const SEPARATION = 0.35;
/** The share of its urge that gives way to the mean velocity of its own kind. */
const ALIGNMENT = 0.45;
/** m/s toward their centre, for each metre from it. */
const COHESION = 0.25;
/** The share of a neighbour's alarm that it catches. Under 1, so that a panic dies out. */
const CONTAGION = 0.86;

/** Reynolds' three rules, and the spread of alarm from fish to fish. */
export function flock(): void {
  const isLoosened = Rules.alignment < 1 || Rules.cohesion !== 1;
  for (let index = 0; index < Roster.thinkerCount; index++) {
    const fish = Roster.thinkers[index];
    if (isLoosened) loosenFromLeader(fish);
    // A fish finds itself too. The rules know it by its being at no distance.
    const enough = MOST_NEIGHBOURS + 1;
    const blocks = searchCells(Transform.x[fish], Transform.y[fish], Transform.z[fish], enough);
    if (blocks > 0) heedNeighbours(fish, blocks);
  }
}

/** It is pushed from every species, and pulled along with its own. */
function heedNeighbours(fish: i32, blocks: i32): void {
  const x = lanes(Transform.x[fish]);
  const y = lanes(Transform.y[fish]);
  const z = lanes(Transform.z[fish]);
  const species = lanes(Fish.species[fish]);
  const overSpace = lanes(1 / lesser(PERSONAL_SPACE * Fish.length[fish], PERCEPTION));
  const aligning = lanes(ALIGNMENT * Rules.alignment);
  const cohering = lanes(COHESION * Rules.cohesion);
  let pushX = ZERO;
  let pushY = ZERO;
  let pushZ = ZERO;
  let pullX = ZERO;
  let pullY = ZERO;
  let pullZ = ZERO;
  let kin = ZERO;
  let worstAlarm = ZERO;
  let index = 0;
  do {
    const block = Block.at(Found.firstSlots[index]);
    const dx = block.x.lanes(0) - x;
    const dy = block.y.lanes(0) - y;
    const dz = block.z.lanes(0) - z;
    const squared = squaredLength(dx, dy, dz);
    const sensed = where(squared > ZERO, weightsOf(Found.sensed[index]));
    const crowding = sensed * max(ZERO, ONE / sqrt(squared + TINY) - overSpace);
    pushX -= dx * crowding;
    pushY -= dy * crowding;
    pushZ -= dz * crowding;

    const alike = where(equal(block.species.lanes(0), species), sensed);
    pullX += alike * (aligning * block.velocityX.lanes(0) + cohering * dx);
    pullY += alike * (aligning * block.velocityY.lanes(0) + cohering * dy);
    pullZ += alike * (aligning * block.velocityZ.lanes(0) + cohering * dz);
    kin += alike;
    worstAlarm = max(worstAlarm, alike * block.alarm.lanes(0));
  } while (++index < blocks);

  const count = sum(kin);
  const kept = count > 0 ? 1 - ALIGNMENT * Rules.alignment : 1.0;
  const pull = lanes(1 / greater(1, count));
  const push = lanes(SEPARATION * Rules.separation * Species.fastest[Fish.species[fish]]);
  Urge.x[fish] = kept * Urge.x[fish] + sum(pull * pullX + push * pushX);
  Urge.y[fish] = kept * Urge.y[fish] + sum(pull * pullY + push * pushY);
  Urge.z[fish] = kept * Urge.z[fish] + sum(pull * pullZ + push * pushZ);
  if (fish === Probe.fish) {
    Probe.separation[0] = sum(push * pushX);
    Probe.separation[1] = sum(push * pushY);
    Probe.separation[2] = sum(push * pushZ);
    probeNeighbours(fish, blocks, (COHESION * Rules.cohesion) / greater(1, count));
  }

  const alarm = greatest(worstAlarm);
  if (CONTAGION * alarm > Nerves.alarm[fish]) catchAlarm(fish, blocks, alarm);
}

function probeNeighbours(fish: i32, blocks: i32, pull: f64): void {
  Probe.count = listFound(blocks, MOST_PROBED);
  for (let axis = 0; axis < 3; axis++) Probe.cohesion[axis] = 0;
  for (let index = 0; index < Probe.count; index++) {
    const other = Found.entities[index];
    Probe.neighbours[index] = other;
    if (Fish.species[other] !== Fish.species[fish]) continue;
    Probe.cohesion[0] += pull * (Transform.x[other] - Transform.x[fish]);
    Probe.cohesion[1] += pull * (Transform.y[other] - Transform.y[fish]);
    Probe.cohesion[2] += pull * (Transform.z[other] - Transform.z[fish]);
  }
}

/** A fish that catches an alarm bolts the way of the one that gave it. */
function catchAlarm(fish: i32, blocks: i32, alarm: f64): void {
  const caught = CONTAGION * alarm;
  Nerves.alarm[fish] = caught;
  for (let index = 0; index < blocks; index++) {
    const block = Block.at(Found.firstSlots[index]);
    const alike = equal(block.species.lanes(0), lanes(Fish.species[fish]));
    const givers =
      bitsOf(both(alike, equal(block.alarm.lanes(0), lanes(alarm)))) & Found.sensed[index];
    if (givers === 0) continue;
    Urge.x[fish] += caught * block.velocityX[ctz(givers)];
    Urge.y[fish] += caught * block.velocityY[ctz(givers)];
    Urge.z[fish] += caught * block.velocityZ[ctz(givers)];
    return;
  }
}
