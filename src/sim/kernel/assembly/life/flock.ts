import { abs, both, greatest, LANES, lanes, max, sqrt, sum, where } from "../lanes/index";
import { HALF, lesser, ONE, squaredLength, ZERO } from "../math";
import { Fish, Found, MOST_NEIGHBOURS, Nerves, PERCEPTION, Roster, Species } from "../shared";
import { Transform, Urge } from "../shared";
import { ALARM, recordOf, SPECIES, VELOCITY_X, VELOCITY_Y, VELOCITY_Z, X, Y, Z } from "./cells";
import { searchCells } from "./neighbours";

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
  for (let index = 0; index < Roster.thinkerCount; index++) {
    const fish = Roster.thinkers[index];
    // A fish finds itself too. The rules know it by its being at no distance.
    const enough = MOST_NEIGHBOURS + 1;
    const blocks = searchCells(Transform.x[fish], Transform.y[fish], Transform.z[fish], enough);
    followOwnKind(fish, blocks);
    keepApart(fish, blocks);
  }
}

/** Alignment and cohesion. */
function followOwnKind(fish: i32, blocks: i32): void {
  const x = lanes(Transform.x[fish]);
  const y = lanes(Transform.y[fish]);
  const z = lanes(Transform.z[fish]);
  const species = lanes(Fish.species[fish]);
  let kin = ZERO;
  let pullX = ZERO;
  let pullY = ZERO;
  let pullZ = ZERO;
  let worstAlarm = ZERO;
  for (let block = 0; block < blocks; block++) {
    const record = recordOf(Found.firstSlots[block]);
    const dx = X.lanes(record) - x;
    const dy = Y.lanes(record) - y;
    const dz = Z.lanes(record) - z;
    const alike = both(
      abs(SPECIES.lanes(record) - species) < HALF,
      squaredLength(dx, dy, dz) > ZERO,
    );
    const weight = where(alike, Found.sensed.lanes(LANES * block));
    kin += weight;
    pullX += weight * (lanes(ALIGNMENT) * VELOCITY_X.lanes(record) + lanes(COHESION) * dx);
    pullY += weight * (lanes(ALIGNMENT) * VELOCITY_Y.lanes(record) + lanes(COHESION) * dy);
    pullZ += weight * (lanes(ALIGNMENT) * VELOCITY_Z.lanes(record) + lanes(COHESION) * dz);
    worstAlarm = max(worstAlarm, weight * ALARM.lanes(record));
  }
  const count = sum(kin);
  if (count === 0) return;
  const share = 1 / count;
  Urge.x[fish] = (1 - ALIGNMENT) * Urge.x[fish] + share * sum(pullX);
  Urge.y[fish] = (1 - ALIGNMENT) * Urge.y[fish] + share * sum(pullY);
  Urge.z[fish] = (1 - ALIGNMENT) * Urge.z[fish] + share * sum(pullZ);

  const alarm = greatest(worstAlarm);
  if (CONTAGION * alarm > Nerves.alarm[fish]) catchAlarm(fish, blocks, alarm);
}

/** A fish that catches an alarm bolts the way of the one that gave it. */
function catchAlarm(fish: i32, blocks: i32, alarm: f64): void {
  const caught = CONTAGION * alarm;
  Nerves.alarm[fish] = caught;
  for (let block = 0; block < blocks; block++) {
    for (let lane = 0; lane < LANES; lane++) {
      const record = recordOf(Found.firstSlots[block]) + lane;
      if (ALARM[record] !== alarm || SPECIES[record] !== Fish.species[fish]) continue;
      if (Found.sensed[LANES * block + lane] === 0) continue;
      Urge.x[fish] += caught * VELOCITY_X[record];
      Urge.y[fish] += caught * VELOCITY_Y[record];
      Urge.z[fish] += caught * VELOCITY_Z[record];
      return;
    }
  }
}

/** Separation, from every species. */
function keepApart(fish: i32, blocks: i32): void {
  const x = lanes(Transform.x[fish]);
  const y = lanes(Transform.y[fish]);
  const z = lanes(Transform.z[fish]);
  const overSpace = lanes(1 / lesser(PERSONAL_SPACE * Fish.length[fish], PERCEPTION));
  let pushX = ZERO;
  let pushY = ZERO;
  let pushZ = ZERO;
  for (let block = 0; block < blocks; block++) {
    const record = recordOf(Found.firstSlots[block]);
    const dx = x - X.lanes(record);
    const dy = y - Y.lanes(record);
    const dz = z - Z.lanes(record);
    const squared = squaredLength(dx, dy, dz);
    const crowding = max(ZERO, ONE / sqrt(squared) - overSpace);
    const push = where(squared > ZERO, crowding * Found.sensed.lanes(LANES * block));
    pushX += dx * push;
    pushY += dy * push;
    pushZ += dz * push;
  }
  const strength = SEPARATION * Species.fastest[Fish.species[fish]];
  Urge.x[fish] += strength * sum(pushX);
  Urge.y[fish] += strength * sum(pushY);
  Urge.z[fish] += strength * sum(pushZ);
}
