import { query, type EntityId } from "bitecs";
import { BOTTOM_CELL_SIZE, bottomAt } from "../collision/bottom";
import { clamp } from "../math";
import { forgetPrevious } from "../physics/body";
import { troughAt } from "../physics/troughs";
import type { World } from "../world";

const GOLDEN_ANGLE = 2.39996;
/** Metres that a fish may be lifted over the bottom. For any more it is moved sideways. */
const HIGHEST_LIFT = 1.5;

/** After the sea has changed, brings every fish that it has left high and dry back under. */
export function returnFishToWater(world: World): void {
  const { Transform, Collider, Fish } = world.components;
  for (const fish of query(world, [Fish])) {
    const trough = troughAt(world.ocean, Transform.x[fish], Transform.z[fish]);
    if (Transform.y[fish] + Collider.radius[fish] > trough) putInOpenWater(world, fish);
  }
}

/** Jumps a fish to a nearby point that has room for it, searching outward in a spiral. */
export function putInOpenWater(world: World, fish: EntityId): void {
  const { Transform, Collider } = world.components;
  const radius = Collider.radius[fish];
  for (let step = 0; ; step++) {
    const distance = (step * BOTTOM_CELL_SIZE) / 4;
    const x = Transform.x[fish] + distance * Math.sin(step * GOLDEN_ANGLE + fish);
    const z = Transform.z[fish] + distance * Math.cos(step * GOLDEN_ANGLE + fish);
    const lowest = bottomAt(world.bottom, x, z) + radius;
    const highest = troughAt(world.ocean, x, z) - radius;
    if (lowest > highest || lowest > Transform.y[fish] + HIGHEST_LIFT + distance) continue;
    Transform.x[fish] = x;
    Transform.y[fish] = clamp(Transform.y[fish], lowest, highest);
    Transform.z[fish] = z;
    forgetPrevious(world, fish);
    return;
  }
}
