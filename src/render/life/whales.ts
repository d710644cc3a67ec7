import { TICK } from "../../sim/constants";
import { DATA } from "../../sim/data/data";
import { lerp, type Vec3 } from "../../sim/math";
import { frameAt, toWorld } from "../../sim/physics/frame";
import { directionOf, scaled } from "../../sim/physics/vector";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { writeMatrix, type Placement } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import { rangeTo, seesSphere } from "../views/view";
import type { Splash } from "../wake/track";
import { actsOf, beatOf, createLap, placeOnLap, type Lap } from "./breaching";
import { soundingAt, type Sounding } from "./sounding";
import { createTroupes } from "./troupes";

export const WHALE_SOUNDING: Sounding = { from: 24, by: 12, y: -16, diverLevels: [-14, -11] };
/** Metres from the eye beyond which it is a few pixels, and lost in the haze. */
const FARTHEST = 600;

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
export function placeOfWhale(world: World, lap: Lap, time: number): Placement {
  const place = placeOnLap(lap, time);
  const sounding = soundingAt(world, WHALE_SOUNDING, place.x, place.z);
  return {
    ...place,
    y: world.ocean.level + lerp(place.y, WHALE_SOUNDING.y, sounding),
    pitch: place.pitch * (1 - sounding),
    roll: place.roll * (1 - sounding),
  };
}

/** Humpbacks breach and blow in deep water. They too follow from the time, and are no entities. */
export function createWhales(world: World, models: Record<string, Model>, batchOf: ModelBatcher) {
  const kinds = createTroupes(DATA.scenery.whales, createLap, models, batchOf, "near");
  const splashes: Splash[] = [];

  function splash(lap: Lap, time: number): void {
    const tops = actsOf(lap, time);
    for (const act of ["breach", "breath"] as const) {
      for (const { after, from, scale, ...burst } of BURSTS[act]) {
        const when = tops[act] + after * lap.pace;
        if (when > time) continue;
        const { x, y, z, yaw, pitch, roll } = placeOnLap(lap, when);
        if (soundingAt(world, WHALE_SOUNDING, x, z) > 0.1) continue;
        const position = toWorld(frameAt([x, y, z], yaw, pitch, roll), scaled(from, lap.length));
        position[1] = world.ocean.level + (burst.kind === "crown" ? 0 : position[1]);
        const drift = scaled(directionOf(yaw, 0), 0.5);
        const tick = Math.round(when / TICK);
        splashes.push({ ...burst, tick, position, drift, scale: scale * lap.size });
      }
    }
  }

  function update({ view, time, settings, sight }: Frame): void {
    const reach = view.medium === "water" ? sight : FARTHEST;
    splashes.length = 0;
    for (const { gait, members, batch } of kinds) {
      batch.clear();
      for (const lap of settings.fish > 0 && settings.water ? members : []) {
        const place = placeOfWhale(world, lap, time);
        const { x, y, z } = place;
        if (rangeTo(view, x, y, z) - lap.length / 2 > reach) continue;
        if (seesSphere(view, lap.centre.x, 0, lap.centre.z, lap.radius + lap.length))
          splash(lap, time);
        if (!seesSphere(view, x, y, z, 0.55 * lap.length)) continue;
        const instance = batch.add();
        writeMatrix(place, lap.length, batch.matrix, 16 * instance);
        batch.motion.set([beatOf(lap, time), gait.stroke[1]], 4 * instance);
      }
      batch.upload();
    }
  }

  return { batches: kinds.map(({ batch }) => batch), splashes, update };
}
