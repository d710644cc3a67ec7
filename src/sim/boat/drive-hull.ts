import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import { smoothstep } from "../math";
import { surfaceAt } from "../ocean/ocean";
import { frameOf } from "../physics/body";
import { toWorld } from "../physics/frame";
import type { World } from "../world";
import { headwayOf } from "./boat";
import { PROPELLER, PROPELLER_RADIUS } from "./hull";
import { TOP_SPEED } from "./work-outboard";

// Forces are given as the accelerations that they cause, so the boat's mass never appears.

/** Resistance along the keel: per second, and per metre. */
const LINEAR_DRAG = 0.25;
const QUADRATIC_DRAG = 0.035;
/** How many times greater that is going astern. */
const TRANSOM_DRAG_FACTOR = 2.5;
/** Per second: the drag of an idle propeller, and of an anchor. */
const IDLING_DRAG = 0.2;
const ANCHOR_DRAG = 1.5;
/** Resistance to skidding and to turning: per second at rest, and more for each m/s. */
const KEEL_GRIP = { atRest: 2, perSpeed: 0.4 };
const YAW_DRAG = { atRest: 1.2, perSpeed: 0.55 };
/** Per metre: the motor's leg is also a rudder. */
const RUDDER_LIFT = 0.042;
/** m², the squared radius of gyration. */
const YAW_INERTIA = 1.8;
/** rad/s² for each m/s² of thrust, which pushes from below the hull. */
const BOW_LIFT = 0.5;
/** The share of that which is gone once it is over its own bow wave and on the plane. */
const LEVELLING = 0.6;
/** rad/s² for each m/s² of cornering: a planing hull leans inward. */
const LEAN = 1.05;
/** Per metre: upward acceleration over speed squared. */
const PLANING_LIFT = 0.028;

/** Pushes each boat from its outboard, against the water's resistance. */
export function driveHulls(world: World): void {
  for (const boat of world.queries.motorBoats) drive(world, boat);
}

function drive(world: World, boat: EntityId): void {
  const { Transform, Velocity, Spin, Hull, Outboard } = world.components;
  const sin = Math.sin(Transform.yaw[boat]);
  const cos = Math.cos(Transform.yaw[boat]);
  const headway = headwayOf(world, boat);
  const leeway = Velocity.x[boat] * cos - Velocity.z[boat] * sin;
  const speed = Math.abs(headway);

  const throttle = Outboard.throttle[boat];
  const tiller = Outboard.tiller[boat];
  // Just the thrust that would hold the boat at this share of its top speed.
  const grip = gripOfPropeller(world, boat);
  const thrust = grip * resistanceAt(throttle * TOP_SPEED);
  const sternPush = (thrust + grip * RUDDER_LIFT * headway * speed) * Math.sin(tiller);

  const idling = throttle === 0 ? IDLING_DRAG : 0;
  const stopping = Hull.anchored[boat] ? ANCHOR_DRAG : idling;
  const hullDrag = resistanceAt(headway) * (headway < 0 ? TRANSOM_DRAG_FACTOR : 1);
  const ahead = thrust * Math.cos(tiller) - hullDrag - stopping * headway;
  const abeam = sternPush - (KEEL_GRIP.atRest + KEEL_GRIP.perSpeed * speed) * leeway;
  Velocity.x[boat] += (ahead * sin + abeam * cos) * TICK;
  Velocity.z[boat] += (ahead * cos - abeam * sin) * TICK;
  Velocity.y[boat] += grip * PLANING_LIFT * headway ** 2 * TICK;

  const turning = (sternPush * PROPELLER[2]) / YAW_INERTIA;
  const yawDrag = YAW_DRAG.atRest + YAW_DRAG.perSpeed * speed;
  Spin.yaw[boat] += (turning - yawDrag * Spin.yaw[boat]) * TICK;
  Spin.pitch[boat] +=
    BOW_LIFT * thrust * (1 - LEVELLING * smoothstep(TOP_SPEED / 2, TOP_SPEED, headway)) * TICK;
  Spin.roll[boat] += LEAN * Spin.yaw[boat] * headway * TICK;
}

/** 1 with the whole propeller under water, and 0 with it in the air. */
export function gripOfPropeller(world: World, boat: EntityId): number {
  const [x, y, z] = toWorld(frameOf(world, boat), PROPELLER);
  return smoothstep(-PROPELLER_RADIUS, PROPELLER_RADIUS, surfaceAt(world.ocean, x, z) - y);
}

function resistanceAt(headway: number): number {
  return headway * (LINEAR_DRAG + QUADRATIC_DRAG * Math.abs(headway));
}
