import type { Ocean } from "../../sim/ocean/ocean";
import { createFiltering } from "../assets/filtering";
import type { Library } from "../assets/library";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { createPass, type Pass } from "../pass";
import { writeDaylightInputs } from "../sky/daylight-inputs";
import { writeWaterInputs } from "../water/optics";
import { writeWaveInputs } from "../water/wave-inputs";
import { lookThrough } from "./view-inputs";

/** Sets the uniforms that follow from the view, the waves and the hour. */
export function createViewPass(
  gpu: Gpu,
  ocean: Ocean,
  library: Library,
  { view, daylight, water, waves }: Groups<"view" | "daylight" | "water" | "waves">,
): Pass {
  return createPass(gpu, "view", () => {
    const filter = createFiltering(gpu, library);

    function gather(frame: Frame): void {
      filter(frame.budget);
      lookThrough(view, frame.view, frame.width, frame.height);
      view.clock.set(frame.time);
      writeDaylightInputs(daylight, frame);
      writeWaterInputs(water, ocean.level, frame);
      writeWaveInputs(waves, ocean, frame);
    }
    return { gather };
  });
}
