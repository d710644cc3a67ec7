import { smoothstep } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { createSheets } from "../shadows/sheets";
import type { Stage } from "../stage";
import { rangeTo, seesSphere } from "../views/view";
import { ballOf } from "./ball";

/** The share of the light that is taken in the middle of a ball. */
const DARKNESS = 0.82;
/** The shade's radius, over the root mean square of the fishes' distances from their middle. */
const SPREAD = 1.3;
/** Fish for each square metre of that distance squared: too thin a crowd to shade, and a full ball. */
const CROWDING = [30, 650] as const;
/** Metres over which the haze takes it. */
const FADING = { from: 10, to: 34 };

/** A bait ball shades the water inside it, and so has a dark heart, which is a sheet that faces the eye. */
export function createBallShade(stage: Stage, world: World) {
  const batch = createSheets(stage);
  const balls = world.schools.flatMap(({ mills, home }, school) => (mills ? { home, school } : []));

  function update({ view, sight }: Frame): void {
    batch.clear();
    if (view.medium !== "water" || view.optics.parallel) return;
    for (const { home, school } of balls) {
      if (rangeTo(view, ...home) > sight) continue;
      const { count, middle, spread } = ballOf(world, school);
      const radius = SPREAD * spread;
      if (count < CROWDING[0] || !seesSphere(view, ...middle, radius)) continue;
      const range = rangeTo(view, ...middle);
      const instance = batch.addAt(...middle, 1);
      for (let at = 0; at < 8; at++)
        batch.matrix[16 * instance + at] = radius * view.eyeToDrawn.m[at];
      batch.motion[4 * instance] =
        DARKNESS *
        smoothstep(...CROWDING, count / spread ** 2) *
        smoothstep(FADING.to, FADING.from, range) *
        // From inside, it would be a wall across the view.
        smoothstep(0.5 * radius, 1.2 * radius, range);
    }
    batch.upload();
  }

  return { batch, update };
}
