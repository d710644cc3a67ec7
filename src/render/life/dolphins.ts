import { lerp } from "../../sim/math";
import { surfaceAt } from "../../sim/ocean/ocean";
import { createRandom } from "../../sim/random";
import type { World } from "../../sim/world";
import type { Model } from "../assets/model";
import type { Frame } from "../frame";
import { createPlacement, type Placement } from "../interpolation";
import type { ModelKit } from "../materials/model-kit";
import { rangeTo, seesSphere } from "../views/view";
import { placeSplash, Splashes } from "../wake/splash";
import { courseOf, createPod, crossingsOf, strokeOf, type Dolphin } from "./leaping";
import { soundingAt, type Sounding } from "./sounding";
import { addAnimal, createTroupes } from "./troupes";

export const DOLPHIN_SOUNDING: Sounding = { from: 7, by: 3, y: -4.2, diverLevels: [-3.4, -2.6] };
/** Metres from the eye: it has shrunk away at the first, having started that much nearer. */
const VANISHING = { at: 220, over: 50 };
/** Seconds over which its heading is measured. */
const MOMENT = 0.05;
/** As a share of the diver's, and the m/s at which it is carried forward. */
const SPLASH = { size: 0.45, drift: 3 };

/** Pods leap round their circuits. Like the birds they follow from the time, and are no entities. */
export function createDolphins(kit: ModelKit, world: World, models: Record<string, Model>) {
  const random = createRandom(4);
  const kinds = createTroupes(
    world.content.gaits,
    world.content.scenery.pods,
    (pod) => createPod(world.terrain, pod, random),
    models,
    kit,
    "near",
  );
  const splashes = new Splashes();
  const [course, next] = [createPlacement(), createPlacement()];

  function sound(place: Placement): void {
    place.y = lerp(
      place.y,
      DOLPHIN_SOUNDING.y,
      soundingAt(world, DOLPHIN_SOUNDING, place.x, place.z),
    );
  }

  /** Turns `course` into its place in the world. */
  function place(dolphin: Dolphin, time: number): Placement {
    sound(course);
    sound(courseOf(dolphin, time + MOMENT, next));
    course.pitch = Math.atan2(
      next.y - course.y,
      Math.sqrt((next.x - course.x) ** 2 + (next.z - course.z) ** 2),
    );
    course.y += surfaceAt(world.ocean, course.x, course.z);
    return course;
  }

  function splash(dolphin: Dolphin, time: number): void {
    for (const crossing of crossingsOf(dolphin, time)) {
      const { x, z, yaw } = courseOf(dolphin, crossing, next);
      if (soundingAt(world, DOLPHIN_SOUNDING, x, z) > 0.2) continue;
      const made = splashes.add("crown", crossing, SPLASH.size, 1);
      placeSplash(made, x, surfaceAt(world.ocean, x, z), z, yaw, SPLASH.drift);
    }
  }

  function gather({ view, time, settings, sight }: Frame): void {
    splashes.clear();
    if (settings.fish === 0 || !settings.water) return;
    const reach = view.medium === "water" ? Math.min(sight, VANISHING.at) : VANISHING.at;
    for (const { gait, members, batch } of kinds) {
      for (const dolphin of members) {
        const { x, z } = courseOf(dolphin, time, course);
        const range = rangeTo(view, x, 0, z);
        if (range > reach || !seesSphere(view, x, 0, z, DOLPHIN_SOUNDING.from)) continue;
        const scale = dolphin.length * Math.min(1, (VANISHING.at - range) / VANISHING.over);
        addAnimal(batch, place(dolphin, time), scale, strokeOf(dolphin, time), gait.stroke[1]);
        splash(dolphin, time);
      }
    }
  }

  return { batches: kinds.map(({ batch }) => batch), splashes: splashes.list, gather };
}
