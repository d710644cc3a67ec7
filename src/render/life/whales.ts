import { lerp, type Vec3 } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { createPlacement, writeMatrix, type Placement } from "../interpolation";
import type { ModelKit } from "../materials/model-kit";
import { rangeTo, seesSphere } from "../views/view";
import { lifeOfSplash } from "../wake/boils";
import { placeSplash, Splashes, type Splash } from "../wake/splash";
import { actsOf, beatOf, createLap, placeOnLap, type Lap } from "./breaching";
import { soundingAt, type Sounding } from "./sounding";
import { addAnimal, createTroupes } from "./troupes";

export const WHALE_SOUNDING: Sounding = { from: 24, by: 12, y: -16, diverLevels: [-14, -11] };
/** Metres from the eye beyond which it is a few pixels, and lost in the haze. */
const FARTHEST = 600;
/** m/s at which it carries the water that it throws. */
const DRIFT = 0.5;

/** Water that an act throws up: `after` seconds from its top, from a point of the unit model. */
type Burst = Pick<Splash, "kind" | "size" | "scale"> & { after: number; from: Vec3 };

const crown = (after: number, aft: number, scale: number): Burst => {
  return { kind: "crown", after, from: [0, 0, 0.5 - aft], size: 0.9, scale };
};
/** What runs off a part of it that is in the air, from one time until another. */
const streams = (first: number, last: number, points: Vec3[]): Burst[] =>
  Array.from({ length: Math.round((last - first) / 0.12) }, (_, step) =>
    points.map((from): Burst => {
      return { kind: "stream", after: first + 0.12 * step, from, size: 0.1, scale: 2 };
    }),
  ).flat();

const BURSTS: Record<"breach" | "breath", Burst[]> = {
  breach: [
    crown(-1.6, 0.05, 2),
    crown(-1.1, 0.35, 2.6),
    crown(-0.7, 0.6, 3.2),
    crown(-0.35, 0.7, 3),
    crown(0, 0.72, 3),
    crown(0.35, 0.7, 3),
    crown(0.7, 0.62, 3.6),
    crown(0.9, 0.4, 5.5),
    crown(1.1, 0.15, 4.2),
    ...streams(-1.1, 0.6, [
      [0.32, -0.11, 0.08],
      [-0.32, -0.11, 0.08],
      [0, 0.08, 0.15],
    ]),
  ],
  breath: [
    ...[-0.9, -0.75, -0.6, -0.45].map((after): Burst => {
      return { kind: "spout", after, from: [0, 0.06, 0.3], size: 0.25, scale: 2.4 };
    }),
    ...streams(1.2, 2.6, [
      [0.1, 0, -0.49],
      [-0.1, 0, -0.49],
    ]),
    crown(3, 0.92, 2),
  ],
};

/** Where it is in the world, having gone down and levelled off if the player is near. */
export function placeOfWhale(
  world: World,
  lap: Lap,
  time: number,
  place = createPlacement(),
): Placement {
  placeOnLap(lap, time, place);
  const sounding = soundingAt(world, WHALE_SOUNDING, place.x, place.z);
  place.y = world.ocean.level + lerp(place.y, WHALE_SOUNDING.y, sounding);
  place.pitch *= 1 - sounding;
  place.roll *= 1 - sounding;
  return place;
}

/** Humpbacks breach and blow in deep water. They too follow from the time, and are no entities. */
export function createWhales(kit: ModelKit, world: World, models: Record<string, Model>) {
  const kinds = createTroupes(
    world.content.gaits,
    world.content.scenery.whales,
    (whale) => createLap(world.terrain, whale),
    models,
    kit,
    "near",
  );
  const splashes = new Splashes();
  const [place, body] = [createPlacement(), new Float32Array(16)];

  function splash(lap: Lap, bursts: Burst[], top: number, time: number): void {
    for (const { kind, size, after, from, scale } of bursts) {
      const when = top + after * lap.pace;
      if (when > time || time - when > lifeOfSplash(kind, scale * lap.size)) continue;
      placeOnLap(lap, when, place);
      if (soundingAt(world, WHALE_SOUNDING, place.x, place.z) > 0.1) continue;
      writeMatrix(place, lap.length, body);
      const x = place.x + from[0] * body[0] + from[1] * body[4] + from[2] * body[8];
      const y = place.y + from[0] * body[1] + from[1] * body[5] + from[2] * body[9];
      const z = place.z + from[0] * body[2] + from[1] * body[6] + from[2] * body[10];
      const made = splashes.add(kind, when, size, scale * lap.size);
      placeSplash(made, x, world.ocean.level + (kind === "crown" ? 0 : y), z, place.yaw, DRIFT);
    }
  }

  function gather({ view, time, settings, sight }: Frame): void {
    splashes.clear();
    if (settings.fish === 0 || !settings.water) return;
    const reach = view.medium === "water" ? sight : FARTHEST;
    for (const { gait, members, batch } of kinds) {
      for (const lap of members) {
        const { x, y, z } = placeOfWhale(world, lap, time, place);
        if (rangeTo(view, x, y, z) - lap.length / 2 > reach) continue;
        if (seesSphere(view, x, y, z, 0.55 * lap.length)) {
          addAnimal(batch, place, lap.length, beatOf(lap, time), gait.stroke[1]);
        }
        if (!seesSphere(view, lap.centre.x, 0, lap.centre.z, lap.radius + lap.length)) continue;
        const { breach, breath } = actsOf(lap, time);
        splash(lap, BURSTS.breach, breach, time);
        splash(lap, BURSTS.breath, breath, time);
      }
    }
  }

  return { batches: kinds.map(({ batch }) => batch), splashes: splashes.list, gather };
}
