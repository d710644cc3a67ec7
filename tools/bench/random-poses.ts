import type { Page } from "@playwright/test";
import { CONTENT } from "../../src/app/content";
import { TAU, type Pose } from "../../src/sim/math";
import { createRandom, randomBetween } from "../../src/sim/random";

/** Metres from the island's middle, out to past the drop-off. */
const FARTHEST = 330;
/** Metres of water that a pose needs under it, and the deepest and the highest that it goes. */
const LEAST_WATER = 2;
const DEEPEST = 30;
const HIGHEST = 25;
/** Metres that a pose keeps from the floor and the surface, unless it is at the surface. */
const CLEARANCE = 0.8;
/** Radians up or down. */
const STEEPEST = 0.6;

/** Poses over the sea round the island: in turn under water, at the surface and in the air. */
export async function randomPoses(game: Page, count: number, seed: number): Promise<Pose[]> {
  const random = createRandom(seed);
  const between = (low: number, high: number) =>
    Number(randomBetween(random, low, high).toFixed(2));
  const poses: Pose[] = [];
  while (poses.length < count) {
    const bearing = between(0, TAU);
    const distance = between(0, FARTHEST);
    const x = Math.round(CONTENT.terrain.island.x + distance * Math.sin(bearing));
    const z = Math.round(CONTENT.terrain.island.z + distance * Math.cos(bearing));
    const floor = await game.evaluate(([x, z]) => window.shoalwater.floorAt(x, z), [x, z]);
    if (floor > -LEAST_WATER) continue;
    const heights = [
      between(Math.max(floor + CLEARANCE, -DEEPEST), -CLEARANCE),
      0,
      between(CLEARANCE, HIGHEST),
    ];
    poses.push({
      position: [x, heights[poses.length % heights.length], z],
      yaw: between(-Math.PI, Math.PI),
      pitch: between(-STEEPEST, STEEPEST),
    });
  }
  return poses;
}

/** As the URL takes it, so that a slow pose can be looked at. */
export function nameOfPose({ position, yaw, pitch }: Pose): string {
  return `pose=${[...position, yaw, pitch].join()}`;
}
