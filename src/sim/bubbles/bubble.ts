import { removeEntity, type EntityId } from "bitecs";
import { kernelOf } from "../kernel/kernel";
import { lerp, TAU, type Vec3 } from "../math";
import { liftOf } from "../physics/apply-buoyancy";
import { forgetPrevious, setVector, spawn } from "../physics/body";
import { findSurface } from "../physics/find-surface";
import { nextRandom, randomBetween } from "../random";
import type { World } from "../world";

export const MAX_BUBBLES = 1500;

/** Over the water's. */
const AIR_DENSITY = 0.0012;
/** m/s², under water. */
export const BUBBLE_LIFT = liftOf(1, AIR_DENSITY);
/** Metres, at the surface. */
const SMALLEST_RADIUS = 0.007;
/** The power of the draw that sets a bubble's radius. Over 1, small ones are the commoner. */
const SMALLNESS = 3;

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
  if (!world.settings.bubbles || world.queries.bubbles.length >= MAX_BUBBLES) return;

  const bubble = spawn(world, [Transform, Previous, Velocity, Buoyancy, Bubble]);
  const scattered = position.map((value) => value + randomBetween(random, -scatter, scatter));
  setVector(Transform, bubble, scattered as Vec3);
  forgetPrevious(world, bubble);
  Bubble.surfaceRadius[bubble] = lerp(SMALLEST_RADIUS, largest, nextRandom(random) ** SMALLNESS);
  Bubble.wobblePhase[bubble] = randomBetween(random, 0, TAU);
  Buoyancy.relativeDensity[bubble] = AIR_DENSITY;
  if (findSurface(world, bubble) > Transform.y[bubble]) kernelOf(world).swell(bubble);
  else removeEntity(world, bubble);
}

export function removeBubblesWhere(world: World, gone: (bubble: EntityId) => boolean): void {
  for (const bubble of world.queries.bubbles.filter(gone)) removeEntity(world, bubble);
}
