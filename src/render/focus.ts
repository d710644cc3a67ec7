import blurByDepth from "../../shaders/passes/focus.glsl";
import type { Groups } from "./environment";
import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";
import { createScreenShader } from "./gpu/screen-shader";
import { Target } from "./gpu/target";
import { float, sampler } from "./gpu/uniforms";

/** Metres: the width of the frame that the lenses are named for. */
const FRAME_WIDTH = 0.036;
/** Samples for each pixel of a photo, and of the viewfinder by the quality's level. */
const TAPS = { still: 96, live: [10, 16, 32, 48] };

/** How the camera is focused for one frame. */
export interface Focus {
  /** Metres ahead, or null for whatever is in the middle of the picture. */
  ahead: number | null;
  /** A photo may take longer than a frame of the viewfinder. */
  isStill: boolean;
}

/** Depth of field. The finished picture is drawn to a target of its own, and from there to the canvas. */
export function createDepthOfField(gpu: Gpu, { scene, view }: Groups<"scene" | "view">) {
  const sharp = new Target(gpu, { precision: "ten-bit" });
  const own = {
    sharpPicture: sampler(sharp.texture),
    blurAtOneMetre: float(),
    focusAhead: float(),
    tapCount: float(),
  };
  const blur = createScreenShader(gpu, blurByDepth, [own, scene, view]);

  /** Makes the target that the picture is to be finished into, and says whether that is its own. */
  function begin({ focus, view, pane }: Frame, width: number, height: number): boolean {
    const isOn = focus !== undefined && !view.optics.parallel && pane.size === 1;
    sharp.resize(isOn ? width : 1, isOn ? height : 1);
    if (isOn) sharp.begin();
    else gpu.painter.drawTo(undefined);
    return isOn;
  }

  /** The canvas must be the target. */
  function draw({ settings, view, budget }: Frame, { ahead, isStill }: Focus): void {
    const focalLength = FRAME_WIDTH / 2 / view.optics.halfWidth;
    own.blurAtOneMetre.set(focalLength ** 2 / settings.aperture / FRAME_WIDTH / 2);
    own.focusAhead.set(settings.focus === "auto" ? (ahead ?? 0) : settings.focus);
    own.tapCount.set(isStill ? TAPS.still : TAPS.live[budget.level]);
    blur.draw();
  }

  return { begin, draw };
}
