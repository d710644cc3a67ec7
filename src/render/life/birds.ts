import { DATA } from "../../sim/data/data";
import type { Flock } from "../../sim/data/scenery-file";
import { GRAVITY } from "../../sim/constants";
import { lerp, smoothstep, TAU } from "../../sim/math";
import { createRandom, nextRandom, randomBetween, type Random } from "../../sim/random";
import { locate, randomPointAround } from "../../sim/scenery/layout";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { writeMatrix, type Placement } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import { rangeTo, seesSphere } from "../views/view";
import { createTroupes } from "./troupes";

/** m/s along its circle. */
const SPEED = [4.5, 6.5] as const;
/** Metres. */
const CIRCLE_RADIUS = [5, 12] as const;
/** rad/s: its wingbeat, its rising and sinking, and its changing between flapping and gliding. */
const RATES = { beat: 15, climb: 0.37, effort: 0.9 };
/** In its own lengths: it has shrunk away at the first, having started that much nearer. */
const VANISHING = { at: 420, over: 100 };

export type Bird = ReturnType<typeof createBird>;

export function createBird(flock: Flock, random: Random) {
  const radius = randomBetween(random, ...CIRCLE_RADIUS);
  const way = nextRandom(random) < 0.5 ? -1 : 1;
  return {
    flock,
    centre: randomPointAround(random, locate(flock), [0, flock.scatter]),
    radius,
    /** rad/s round its circle; either sign. */
    rate: (way * randomBetween(random, ...SPEED)) / radius,
    /** Seconds by which its clock is ahead. */
    lead: randomBetween(random, 0, 100),
  };
}

/** Where a bird is over the sea at a time. It banks as far as its turn needs. */
export function flightOf({ flock, centre, radius, rate, lead }: Bird, time: number): Placement {
  const [lowest, highest] = flock.height;
  const bearing = rate * (time + lead);
  const swell = RATES.climb * (time + lead);
  const climb = (RATES.climb * Math.cos(swell) * (highest - lowest)) / 2;
  const speed = Math.abs(rate) * radius;
  return {
    x: centre.x + radius * Math.sin(bearing),
    y: lerp(lowest, highest, (1 + Math.sin(swell)) / 2),
    z: centre.z + radius * Math.cos(bearing),
    yaw: bearing + (Math.sign(rate) * TAU) / 4,
    pitch: Math.atan2(climb, speed),
    roll: Math.atan2(speed * rate, GRAVITY),
  };
}

/** Seabirds wheel where there are fish. They follow from the time alone, so they are no entities. */
export function createBirds(models: Record<string, Model>, batchOf: ModelBatcher) {
  const random = createRandom(23);
  const birdsOf = (flock: Flock) =>
    Array.from({ length: flock.count }, () => createBird(flock, random));
  const kinds = createTroupes(DATA.scenery.flocks, birdsOf, models, batchOf, "far");

  function update({ view, time, daylight, settings }: Frame): void {
    const areAbout = settings.fish > 0 && view.medium !== "water" && !view.cutaway;
    for (const { gait, members, batch } of kinds) {
      batch.clear();
      for (const bird of areAbout ? members : []) {
        const flight = flightOf(bird, time);
        // At nightfall they make off upward, to roost.
        flight.y += VANISHING.at * daylight.night ** 3;
        const { x, y, z } = flight;
        const { length } = bird.flock;
        const scale = Math.min(
          1,
          (VANISHING.at - rangeTo(view, x, y, z) / length) / VANISHING.over,
        );
        if (scale <= 0 || !seesSphere(view, x, y, z, 2 * length)) continue;
        const instance = batch.add();
        writeMatrix(flight, scale * length, batch.matrix, 16 * instance);
        const ownTime = time + bird.lead;
        const effort = smoothstep(-0.5, 0, Math.sin(RATES.effort * ownTime) + flight.pitch);
        batch.motion[4 * instance] = (RATES.beat * ownTime) % TAU;
        batch.motion[4 * instance + 1] = lerp(gait.stroke[0], gait.stroke[1], effort);
      }
      batch.upload();
    }
  }

  return { batches: kinds.map(({ batch }) => batch), update };
}
