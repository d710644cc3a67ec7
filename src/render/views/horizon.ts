import { clamp } from "../../sim/math";
import type { Frame } from "../frame";
import { endOfContrast } from "../water/optics";

/** From under this many metres up, the sea ends less than this many radians below the horizon. */
const LOW_EYE = 100;
const SEA_EDGE = 0.03;
/** The share of the range of sight within which the underside is always drawn. */
const SURE_SIGHT = 0.9;
const TRIED_ROWS = 16;
/** Up to this many radians over the level, the underside is lost at this multiple of the end of contrast. */
const UNDERSIDE = { steepest: 0.25, sight: 1.25 };

/** The share of the picture's height at which a ray rises by an angle, less a margin for the roll. */
function rowOf({ view: { eye, optics } }: Frame, elevation: number): number {
  const tilt = optics.halfWidth * 2 * Math.abs(eye.roll);
  const up = Math.tan(clamp(elevation - eye.pitch, -1.4, 1.4)) - tilt;
  return clamp((up / optics.halfHeight - optics.shift[1] + 1) / 2, 0, 1);
}

/** The share of the picture, from its foot, in which no sky can show. */
export function seaShareOf(frame: Frame): number {
  const { view, eyeHeight } = frame;
  if (view.optics.parallel || eyeHeight > LOW_EYE) return 0;
  return rowOf(frame, -SEA_EDGE);
}

/** The shares of a perspective picture's height between which the surface may show. */
export function seaRowsOf(frame: Frame, trough: number, crest: number): number[] {
  const { eye, optics } = frame.view;
  if (eye.y < trough) {
    const sight = UNDERSIDE.sight * endOfContrast(frame.settings);
    return [rowOf(frame, Math.min((trough - eye.y) / sight, UNDERSIDE.steepest)), 1];
  }
  if (eye.y < crest) return [0, 1];
  const tilt = (optics.halfWidth * 2 * Math.abs(eye.roll)) / optics.halfHeight;
  return [0, Math.min(rowOf(frame, SEA_EDGE) + tilt, 1)];
}

/** The share of the picture, from its foot, above which a submerged eye is sure to see the surface. */
export function openWaterShareOf({ view, eyeHeight, sight }: Frame, troughToCrest: number): number {
  const { eye, optics } = view;
  if (view.medium !== "water" || optics.parallel || optics.shift[0] || optics.shift[1]) return 1;
  const leastRise = (troughToCrest - eyeHeight) / (SURE_SIGHT * sight);
  const tilt = optics.halfWidth * Math.abs(eye.roll);
  let row = TRIED_ROWS + 1;
  for (; row > 0; row--) {
    const up = ((2 * (row - 1)) / TRIED_ROWS - 1) * optics.halfHeight - tilt;
    const rise = Math.sin(eye.pitch) + up * Math.cos(eye.pitch);
    // A row rises least at its ends.
    if (rise / Math.sqrt(1 + up * up + (optics.halfWidth + tilt) ** 2) <= leastRise) break;
  }
  return Math.min(row / TRIED_ROWS, 1);
}
