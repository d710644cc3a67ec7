import { bitsOf, both, butNot, choose, countingFrom, either, everyLaneIf } from "../lanes/index";
import { LANES, lanes, where } from "../lanes/index";
import { fractionOf, HALF } from "../math";
import { Animals, BATCH, Batches, Collider, FAR, FAR_STRIDE, LARGE_RADIUS } from "../shared";
import { MOVES_PER_THOUGHT, Now, Roster, Schooling, TICK, Transform } from "../shared";

/** Near and large animals move in every tick. Far ones take turns, a whole school at a time. */
export function drawUpRoster(): void {
  const eyeX = lanes(Transform.x[Now.camera]);
  const eyeZ = lanes(Transform.z[Now.camera]);
  const tick = Now.tick;
  const turn = lanes(tick % FAR_STRIDE);
  let groupCount = 0;
  let moverCount = 0;
  let thinkerCount = 0;

  for (let batch = 0; batch < Batches.count; batch++) {
    if (Batches.bodies[batch] === 0) continue;
    const nearThink = everyLaneIf((batch + tick) % MOVES_PER_THOUGHT === 0);
    const farThink = everyLaneIf((batch + tick / FAR_STRIDE) % MOVES_PER_THOUGHT === 0);

    for (let first = BATCH * batch; first < BATCH * (batch + 1); first += LANES) {
      const dx = Transform.x.lanes(first) - eyeX;
      const dz = Transform.z.lanes(first) - eyeZ;
      const large = Collider.radius.lanes(first) > lanes(LARGE_RADIUS);
      const near = either(dx * dx + dz * dz < lanes(FAR * FAR), large);
      const wait = fractionOf((Schooling.school.lanes(first) + turn) * lanes(1.0 / FAR_STRIDE));
      const swims = Animals.swims.lanes(first) > HALF;
      const moves = both(swims, either(near, wait < lanes(0.5 / FAR_STRIDE)));
      const thinks = both(moves, either(both(near, nearThink), butNot(farThink, near)));
      const time = choose(near, lanes(TICK), lanes(FAR_STRIDE * TICK));

      Roster.time.setLanes(first, where(moves, time));
      Roster.groups[groupCount] = first;
      groupCount += i32(bitsOf(moves) !== 0);
      moverCount = Roster.movers.append(moverCount, countingFrom(first), moves);
      thinkerCount = Roster.thinkers.append(thinkerCount, countingFrom(first), thinks);
    }
  }
  Roster.thinkers.pad(thinkerCount);
  Roster.groupCount = groupCount;
  Roster.moverCount = moverCount;
  Roster.thinkerCount = thinkerCount;
}
