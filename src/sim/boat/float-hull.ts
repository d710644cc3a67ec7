import type { EntityId } from "bitecs";
import { TICK } from "../constants";
import { sampleCurve } from "../math";
import { liftOf } from "../physics/apply-buoyancy";
import type { World } from "../world";
import { waterAtFloats } from "./boat";
import { DISPLACEMENT, DRAUGHT, FLOATS } from "./hull";

/** Squared radii of gyration, m²: how far from each axis the boat's mass lies. */
const PITCH_INERTIA = 1.8;
const ROLL_INERTIA = 0.36;
/** Per second. */
const PITCH_DRAG = 4.5;
const ROLL_DRAG = 3.5;
/** rad/s² per radian. The low weight of fuel and motor rights a hull that the water has left. */
const BALLAST = 2;

/** Lifts each part of a hull by the water that it displaces. Uneven lift pitches and rolls it. */
export function floatHulls(world: World): void {
  for (const boat of world.queries.hulls) float(world, boat);
}

function float(world: World, boat: EntityId): void {
  const { Transform, Velocity, Spin, Buoyancy } = world.components;
  const volume = sampleCurve(DISPLACEMENT, Buoyancy.height[boat]);
  const pitch = Transform.pitch[boat];
  const roll = Transform.roll[boat];
  const keel = Transform.y[boat] - DRAUGHT;
  const water = waterAtFloats(world, boat);

  let heave = 0;
  let pitching = -BALLAST * pitch;
  let rolling = -BALLAST * roll;
  let wetShare = 0;
  for (let index = 0; index < FLOATS.length; index++) {
    const { x, z } = FLOATS[index];
    const y = keel + z * Math.sin(pitch) - x * Math.sin(roll);
    const submerged = sampleCurve(DISPLACEMENT, water[index] - y) / volume;
    const lift = liftOf(submerged, Buoyancy.relativeDensity[boat]) / FLOATS.length;
    heave += lift;
    pitching += (lift * z) / PITCH_INERTIA;
    rolling -= (lift * x) / ROLL_INERTIA;
    if (submerged > 0) wetShare += 1 / FLOATS.length;
  }

  const throughWater = Velocity.y[boat] - Buoyancy.surfaceRise[boat] / TICK;
  Velocity.y[boat] += (heave - wetShare * Buoyancy.drag[boat] * throughWater) * TICK;
  Spin.pitch[boat] += (pitching - PITCH_DRAG * Spin.pitch[boat]) * TICK;
  Spin.roll[boat] += (rolling - ROLL_DRAG * Spin.roll[boat]) * TICK;
}
