import { seawardAt } from "../collision/ground";
import { TICK } from "../constants";
import { smoothstep, wrapAngle } from "../math";
import { easing } from "../physics/easing";
import type { World } from "../world";
import { mooringOf, restingHeight, type Mooring } from "./boat";

/** Metres under the keel at which the outboard starts to plough, and its full drag per second. */
const PLOUGHING_DEPTH = 0.45;
const PLOUGHING_DRAG = 2.5;
/** The share of its speed with which the boat comes back off what it hits. */
const REBOUND = 0.12;
/** m/s at which a boat that the tide has left aground slips back to sea. */
const SLIPPING_SPEED = 1.2;
/** m/s: the fastest that the bottom lifts the hull. */
const LIFTING_SPEED = 3;

/** Moves the boat by its velocity and spin, as far as there is water to float it. */
export function moveBoat(world: World): void {
  const { Transform, Velocity, Spin } = world.components;
  const { boat } = world;
  const from = mooringOf(world);
  const underKeel = world.ocean.level - restingHeight(world, from);

  const kept = 1 - easing(PLOUGHING_DRAG * smoothstep(PLOUGHING_DEPTH, 0, underKeel));
  Velocity.x[boat] *= kept;
  Velocity.z[boat] *= kept;
  const to = underKeel < 0 ? slipSeaward(world, from) : sail(world, from);
  Transform.x[boat] = to.x;
  Transform.z[boat] = to.z;
  Transform.yaw[boat] = to.yaw;
  Transform.pitch[boat] += Spin.pitch[boat] * TICK;
  Transform.roll[boat] += Spin.roll[boat] * TICK;

  const lowest = Math.min(restingHeight(world, to), Transform.y[boat] + LIFTING_SPEED * TICK);
  Transform.y[boat] += Velocity.y[boat] * TICK;
  if (Transform.y[boat] < lowest) {
    Transform.y[boat] = lowest;
    Velocity.y[boat] = Math.max(0, Velocity.y[boat]);
  }
}

/** The boat only ever enters water that floats it, so the way that it came is always open. */
function sail(world: World, from: Mooring): Mooring {
  const { Velocity, Spin } = world.components;
  const { boat } = world;
  const floats = (at: Mooring) => restingHeight(world, at) <= world.ocean.level;
  const x = from.x + Velocity.x[boat] * TICK;
  const z = from.z + Velocity.z[boat] * TICK;
  const yaw = wrapAngle(from.yaw + Spin.yaw[boat] * TICK);
  if (floats({ x, z, yaw })) return { x, z, yaw };
  if (floats({ ...from, x, z })) {
    Spin.yaw[boat] = 0;
    return { ...from, x, z };
  }
  Velocity.x[boat] *= -REBOUND;
  Velocity.z[boat] *= -REBOUND;
  if (floats({ ...from, yaw })) return { ...from, yaw };
  Spin.yaw[boat] = 0;
  return from;
}

/** Whatever the motor does, so that the tide never leaves the boat out of a swimmer's reach. */
function slipSeaward(world: World, from: Mooring): Mooring {
  const { Velocity, Spin } = world.components;
  const { boat } = world;
  const [seawardX, , seawardZ] = seawardAt(from.x, from.z);
  Velocity.x[boat] = seawardX * SLIPPING_SPEED;
  Velocity.z[boat] = seawardZ * SLIPPING_SPEED;
  return {
    x: from.x + Velocity.x[boat] * TICK,
    z: from.z + Velocity.z[boat] * TICK,
    yaw: wrapAngle(from.yaw + Spin.yaw[boat] * TICK),
  };
}
