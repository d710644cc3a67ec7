import { schoolSpread, type SchoolSpread } from "../../sim/life/school-spread";
import { smoothstep } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import { float, vec4 } from "../gpu/uniforms";
import type { Batch } from "../instancing/batch";
import { MOTION } from "../instancing/instances";
import { rangeTo, seesSphere } from "../views/view";

/** The share of the light that is taken in the middle of a ball. */
const DARKNESS = 0.82;
/** The shade's radius, over the root mean square of the fishes' distances from their middle. */
const SPREAD = 1.3;
/** Fish for each square metre of that distance squared: too thin a crowd to shade, and a full ball. */
const CROWDING = [30, 650] as const;
/** Metres over which the haze takes it. */
const FADING = { from: 10, to: 34 };

export function createBallInputs() {
  return { ballPlace: vec4([0, 0, 0, 1]), ballDarkness: float() };
}

/**
 * A bait ball shades the water inside it, and so has a dark heart, which is a sheet that faces the
 * eye. The light shafts are told where it is, since its fish are too small to cast.
 */
export function createBallShade(batch: Batch, world: World, inputs: Environment["ball"]) {
  const balls = world.schools.flatMap(({ mills, home }, school) => (mills ? { home, school } : []));

  const ball: SchoolSpread = { count: 0, middle: [0, 0, 0], spread: 0 };

  function gather({ view, sight }: Frame): void {
    inputs.ballDarkness.set(0);
    if (view.medium !== "water" || view.optics.parallel) return;
    for (const { home, school } of balls) {
      if (rangeTo(view, ...home) > sight) continue;
      const { count, middle, spread } = schoolSpread(world, school, ball);
      const radius = SPREAD * spread;
      if (count < CROWDING[0]) continue;
      const darkness = DARKNESS * smoothstep(...CROWDING, count / spread ** 2);
      inputs.ballPlace.set(middle[0] - view.origin.x, middle[1], middle[2] - view.origin.z, radius);
      inputs.ballDarkness.set(darkness);
      if (!seesSphere(view, ...middle, radius)) continue;
      const range = rangeTo(view, ...middle);
      const at = batch.addAt(...middle, 1);
      for (let part = 0; part < 8; part++) batch.data[at + part] = radius * view.eyeToDrawn.m[part];
      batch.data[at + MOTION] =
        darkness *
        smoothstep(FADING.to, FADING.from, range) *
        // From inside, it would be a wall across the view.
        smoothstep(0.5 * radius, 1.2 * radius, range);
    }
  }

  return { batch, gather };
}
