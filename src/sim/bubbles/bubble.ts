import { query, removeEntity, type EntityId } from "bitecs";
import { ATMOSPHERE_DEPTH } from "../constants";
import { lerp, sampleCurve, TAU, type Vec3 } from "../math";
import { liftOf } from "../physics/apply-buoyancy";
import { forgetPrevious, setVector, spawn } from "../physics/body";
import { findSurface } from "../physics/sample-surface";
import { nextRandom, randomBetween } from "../random";
import type { World } from "../world";

export const MAX_BUBBLES = 1500;

/** Over the water's. */
const AIR_DENSITY = 0.0012;
/** Metres, at the surface. */
const SMALLEST_RADIUS = 0.007;
/** The power of the draw that sets a bubble's radius. Over 1, small ones are the commoner. */
const SMALLNESS = 3;
/** m/s by radius in metres. */
const RISING_SPEED = [
  [0.005, 0.21],
  [0.025, 0.29],
  [0.04, 0.33],
];

export interface Release {
  position: Vec3;
  /** Metres either way within which the bubble appears. */
  scatter: number;
  /** Metres: the most that its radius can be at the surface. Most are far smaller. */
  largest: number;
}

/** Does nothing in the air, with bubbles switched off, or when there are already too many. */
export function releaseBubble(world: World, { position, scatter, largest }: Release): void {
  const { Transform, Previous, Velocity, Buoyancy, Bubble } = world.components;
  const { random } = world;
  if (!world.settings.bubbles || query(world, [Bubble]).length >= MAX_BUBBLES) return;

  const bubble = spawn(world, [Transform, Previous, Velocity, Buoyancy, Bubble]);
  const scattered = position.map((value) => value + randomBetween(random, -scatter, scatter));
  setVector(Transform, bubble, scattered as Vec3);
  forgetPrevious(world, bubble);
  Bubble.surfaceRadius[bubble] = lerp(SMALLEST_RADIUS, largest, nextRandom(random) ** SMALLNESS);
  Bubble.wobblePhase[bubble] = randomBetween(random, 0, TAU);
  Buoyancy.relativeDensity[bubble] = AIR_DENSITY;
  if (findSurface(world, bubble) > Transform.y[bubble]) swell(world, bubble);
  else removeEntity(world, bubble);
}

/** Boyle's law: sizes a bubble for the pressure at its depth. Its size sets its drag. */
export function swell(world: World, bubble: EntityId): void {
  const { Transform, Buoyancy, Bubble } = world.components;
  const depth = Math.max(0, world.ocean.level - Transform.y[bubble]);
  const radius = Bubble.surfaceRadius[bubble] / Math.cbrt(1 + depth / ATMOSPHERE_DEPTH);
  Bubble.radius[bubble] = radius;
  Buoyancy.height[bubble] = 2 * radius;
  Buoyancy.drag[bubble] = liftOf(1, AIR_DENSITY) / sampleCurve(RISING_SPEED, radius);
}

export function removeBubblesWhere(world: World, gone: (bubble: EntityId) => boolean): void {
  const bubbles = Array.from(query(world, [world.components.Bubble]));
  for (const bubble of bubbles.filter(gone)) removeEntity(world, bubble);
}
