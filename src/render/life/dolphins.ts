import { TICK } from "../../sim/constants";
import { DATA } from "../../sim/data/data";
import { lerp, type Vec3 } from "../../sim/math";
import { surfaceAt } from "../../sim/ocean/ocean";
import { directionOf, scaled } from "../../sim/physics/vector";
import { createRandom } from "../../sim/random";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { writeMatrix, type Placement } from "../interpolation";
import type { ModelBatcher } from "../materials/model-materials";
import { rangeTo, seesSphere } from "../views/view";
import type { Splash } from "../wake/track";
import { courseOf, createPod, crossingsOf, strokeOf, type Dolphin } from "./leaping";
import { soundingAt, type Sounding } from "./sounding";
import { createTroupes } from "./troupes";

export const DOLPHIN_SOUNDING: Sounding = { from: 7, by: 3, y: -4.2, diverLevels: [-3.4, -2.6] };
/** Metres from the eye: it has shrunk away at the first, having started that much nearer. */
const VANISHING = { at: 220, over: 50 };
/** Seconds over which its heading is measured. */
const MOMENT = 0.05;
/** As a share of the diver's, and the m/s at which it is carried forward. */
const SPLASH = { size: 0.45, drift: 3 };

/** Pods leap round their circuits. Like the birds they follow from the time, and are no entities. */
export function createDolphins(world: World, models: Record<string, Model>, batchOf: ModelBatcher) {
  const random = createRandom(4);
  const kinds = createTroupes(
    DATA.scenery.pods,
    (pod) => createPod(pod, random),
    models,
    batchOf,
    "near",
  );
  const splashes: Splash[] = [];

  function placeOf(dolphin: Dolphin, time: number): Placement {
    const course = courseOf(dolphin, time);
    const next = courseOf(dolphin, time + MOMENT);
    const [y, nextY] = [course, next].map(({ x, y, z }) =>
      lerp(y, DOLPHIN_SOUNDING.y, soundingAt(world, DOLPHIN_SOUNDING, x, z)),
    );
    const pitch = Math.atan2(nextY - y, Math.hypot(next.x - course.x, next.z - course.z));
    return { ...course, y: y + surfaceAt(world.ocean, course.x, course.z), pitch, roll: 0 };
  }

  function splash(dolphin: Dolphin, time: number): void {
    for (const crossing of crossingsOf(dolphin, time)) {
      const { x, z, yaw } = courseOf(dolphin, crossing);
      if (soundingAt(world, DOLPHIN_SOUNDING, x, z) > 0.2) continue;
      const tick = Math.round(crossing / TICK);
      const position: Vec3 = [x, surfaceAt(world.ocean, x, z), z];
      const drift = scaled(directionOf(yaw, 0), SPLASH.drift);
      splashes.push({ kind: "crown", tick, position, size: SPLASH.size, scale: 1, drift });
    }
  }

  function update({ view, time, settings, sight }: Frame): void {
    const areAbout = settings.fish > 0 && settings.water;
    const reach = view.medium === "water" ? Math.min(sight, VANISHING.at) : VANISHING.at;
    splashes.length = 0;
    for (const { gait, members, batch } of kinds) {
      batch.clear();
      for (const dolphin of areAbout ? members : []) {
        const { x, z } = courseOf(dolphin, time);
        const range = rangeTo(view, x, 0, z);
        if (range > reach || !seesSphere(view, x, 0, z, DOLPHIN_SOUNDING.from)) continue;
        const scale = dolphin.length * Math.min(1, (VANISHING.at - range) / VANISHING.over);
        const instance = batch.add();
        writeMatrix(placeOf(dolphin, time), scale, batch.matrix, 16 * instance);
        batch.motion.set([strokeOf(dolphin, time), gait.stroke[1]], 4 * instance);
        splash(dolphin, time);
      }
      batch.upload();
    }
  }

  return { batches: kinds.map(({ batch }) => batch), splashes, update };
}
