import type { Budget } from "./quality";
import type { RenderSettings } from "./settings";
import type { Daylight } from "./sky/daylight";
import type { View } from "./views/view";

/** What every part of the picture needs to know about the frame that is being drawn. */
export interface Frame {
  settings: RenderSettings;
  budget: Budget;
  /** 0 to 1, from the previous tick to the last. */
  blend: number;
  /** Seconds of simulation, and seconds that the waves have run, at that moment. */
  time: number;
  waveTime: number;
  /** The scene's size in pixels. */
  width: number;
  height: number;
  view: View;
  /** Metres from the surface up to the eye; infinite with the water switched off. */
  eyeHeight: number;
  daylight: Daylight;
}
