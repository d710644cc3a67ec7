import { bitsOf, both, choose, countingFrom, either, equal } from "../lanes/index";
import { everyLaneIf, LANES, lanes, Mask, where } from "../lanes/index";
import { fractionOf, ONE, ZERO } from "../math";
import { Animals, BATCH, Batches, Collider, FAR, FAR_STRIDE, LARGE_RADIUS } from "../shared";
import { MOVES_PER_THOUGHT, Now, Roster, Schooling, TICK, Transform } from "../shared";

const FAR_SQUARED = lanes(FAR * FAR);
const LARGE = lanes(LARGE_RADIUS);
const OVER_STRIDE = lanes(1.0 / FAR_STRIDE);
/** Seconds that a move covers. */
const NEAR_TIME = lanes(TICK);
const FAR_TIME = lanes(FAR_STRIDE * TICK);

/** Lists who moves and who thinks in this tick: one by one, and by groups of LANES ids. */
export function drawUpRoster(): void {
  Roster.groupCount = 0;
  Roster.moverCount = 0;
  Roster.thinkingGroupCount = 0;
  Roster.thinkerCount = 0;
  for (let batch = 0; batch < Batches.count; batch++) {
    if (Batches.bodies[batch] === 0) continue;
    listMovers(batch);
    const nearThink = (batch + Now.tick) % MOVES_PER_THOUGHT === 0;
    const farThink = (batch + Now.tick / FAR_STRIDE) % MOVES_PER_THOUGHT === 0;
    if (nearThink || farThink) listThinkers(batch, everyLaneIf(nearThink), everyLaneIf(farThink));
  }
}

/** Which of one of the `thinkingGroups` think. */
export function thinkersFrom(first: i32): Mask {
  return Roster.thinks.lanes(first) > ZERO;
}

/** Near and large animals move in every tick. Far ones take turns, a whole school at a time. */
function listMovers(batch: i32): void {
  const eyeX = lanes(Transform.x[Now.camera]);
  const eyeZ = lanes(Transform.z[Now.camera]);
  const turn = lanes(Now.tick % FAR_STRIDE);
  let groupCount = Roster.groupCount;
  let moverCount = Roster.moverCount;
  let first = BATCH * batch;
  do {
    const dx = Transform.x.lanes(first) - eyeX;
    const dz = Transform.z.lanes(first) - eyeZ;
    const near = either(dx * dx + dz * dz < FAR_SQUARED, Collider.radius.lanes(first) > LARGE);
    const wait = fractionOf((Schooling.school.lanes(first) + turn) * OVER_STRIDE);
    const moves = both(Animals.swims.lanes(first) > ZERO, either(near, equal(wait, ZERO)));
    Roster.time.setLanes(first, where(moves, choose(near, NEAR_TIME, FAR_TIME)));
    if (bitsOf(moves) !== 0) {
      Roster.groups[groupCount++] = first;
      moverCount = Roster.movers.append(moverCount, countingFrom(first), moves);
    }
    first += LANES;
  } while (first < BATCH * (batch + 1));
  Roster.groupCount = groupCount;
  Roster.moverCount = moverCount;
}

function listThinkers(batch: i32, nearThink: Mask, farThink: Mask): void {
  for (let first = BATCH * batch; first < BATCH * (batch + 1); first += LANES) {
    const time = Roster.time.lanes(first);
    const near = both(nearThink, equal(time, NEAR_TIME));
    const thinks = either(near, both(farThink, equal(time, FAR_TIME)));
    if (bitsOf(thinks) === 0) continue;
    Roster.thinks.setLanes(first, where(thinks, ONE));
    Roster.thinkingGroups[Roster.thinkingGroupCount] = first;
    Roster.thinkingGroupCount += 1;
    Roster.thinkerCount = Roster.thinkers.append(Roster.thinkerCount, countingFrom(first), thinks);
  }
}
