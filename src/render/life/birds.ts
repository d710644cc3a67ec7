import { GRAVITY } from "../../sim/constants";
import type { Flock } from "../../sim/data/scenery-file";
import type { Geography } from "../../sim/data/terrain-file";
import { lerp, smoothstep, TAU } from "../../sim/math";
import { createRandom, nextRandom, randomBetween, type Random } from "../../sim/random";
import { locate, randomPointAround } from "../../sim/terrain/map-point";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { createPlacement, type Placement } from "../interpolation";
import type { ModelKit } from "../materials/model-kit";
import { rangeTo, seesSphere } from "../views/view";
import { addAnimal, createTroupes } from "./troupes";

/** m/s along its circle. */
const SPEED = [4.5, 6.5] as const;
/** Metres. */
const CIRCLE_RADIUS = [5, 12] as const;
/** rad/s: its wingbeat, its rising and sinking, and its changing between flapping and gliding. */
const RATES = { beat: 15, climb: 0.37, effort: 0.9 };
/** In its own lengths: it has shrunk away at the first, having started that much nearer. */
const VANISHING = { at: 420, over: 100 };

export type Bird = ReturnType<typeof createBird>;

export function createBird(geography: Geography, flock: Flock, random: Random) {
  const radius = randomBetween(random, ...CIRCLE_RADIUS);
  const way = nextRandom(random) < 0.5 ? -1 : 1;
  return {
    flock,
    centre: randomPointAround(random, locate(geography, flock), [0, flock.scatter]),
    radius,
    /** rad/s round its circle; either sign. */
    rate: (way * randomBetween(random, ...SPEED)) / radius,
    /** Seconds by which its clock is ahead. */
    lead: randomBetween(random, 0, 100),
  };
}

/** Where a bird is over the sea at a time. It banks as far as its turn needs. */
export function flightOf(
  { flock, centre, radius, rate, lead }: Bird,
  time: number,
  result = createPlacement(),
): Placement {
  const lowest = flock.height[0];
  const highest = flock.height[1];
  const bearing = rate * (time + lead);
  const swell = RATES.climb * (time + lead);
  const climb = (RATES.climb * Math.cos(swell) * (highest - lowest)) / 2;
  const speed = Math.abs(rate) * radius;
  result.x = centre.x + radius * Math.sin(bearing);
  result.y = lerp(lowest, highest, (1 + Math.sin(swell)) / 2);
  result.z = centre.z + radius * Math.cos(bearing);
  result.yaw = bearing + (Math.sign(rate) * TAU) / 4;
  result.pitch = Math.atan2(climb, speed);
  result.roll = Math.atan2(speed * rate, GRAVITY);
  return result;
}

/** Seabirds wheel where there are fish. They follow from the time alone, so they are no entities. */
export function createBirds(kit: ModelKit, world: World, models: Record<string, Model>) {
  const random = createRandom(23);
  const birdsOf = (flock: Flock) =>
    Array.from({ length: flock.count }, () => createBird(world.terrain, flock, random));
  const kinds = createTroupes(
    world.content.gaits,
    world.content.scenery.flocks,
    birdsOf,
    models,
    kit,
    "far",
  );
  const flight = createPlacement();

  function gather({ view, time, daylight, settings }: Frame): void {
    if (settings.fish === 0 || view.medium === "water" || view.cutaway) return;
    for (const { gait, members, batch } of kinds) {
      for (const bird of members) {
        flightOf(bird, time, flight);
        // At nightfall they make off upward, to roost.
        flight.y += VANISHING.at * daylight.night ** 3;
        const { x, y, z } = flight;
        const { length } = bird.flock;
        const scale = Math.min(
          1,
          (VANISHING.at - rangeTo(view, x, y, z) / length) / VANISHING.over,
        );
        if (scale <= 0 || !seesSphere(view, x, y, z, 2 * length)) continue;
        const ownTime = time + bird.lead;
        const effort = smoothstep(-0.5, 0, Math.sin(RATES.effort * ownTime) + flight.pitch);
        const width = lerp(gait.stroke[0], gait.stroke[1], effort);
        addAnimal(batch, flight, scale * length, (RATES.beat * ownTime) % TAU, width);
      }
    }
  }

  return { batches: kinds.map(({ batch }) => batch), gather };
}
