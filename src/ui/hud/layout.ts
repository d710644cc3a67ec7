import type { Bounds } from "../bounds";
import { GAP, MARGIN } from "../theme";
import type { TouchRoom } from "../touch-pad";
import { COMPASS_HEIGHT } from "./compass";
import { GAUGE_WIDTH } from "./gauge";
import { SONAR_SIZE } from "./sonar-screen";

export const COMPASS_WIDTH = 380;
const MESSAGE_WIDTH = 380;
const OBJECTIVE_WIDTH = { least: 170, most: 264 };
/** The prompts' column: what one hint needs, what two side by side need, and the most it takes. */
const PROMPTS_WIDTH = { least: 280, paired: 460, most: 620 };
/** A window this large, without touch buttons, has room for everything along its bottom edge. */
const ROOMY = { width: 1240, height: 480 };
/** A window under either of these, as a phone's is with large text, holds one message at a time. */
const CRAMPED = { width: 320, height: 320 };

/** Where each part of the HUD goes, in the stage's units. */
export interface HudLayout {
  /** Whether the story is told at the bottom, as subtitles, and not in the corner. */
  roomy: boolean;
  cramped: boolean;
  compassWidth: number;
  gaugesWidth: number;
  corner: { width: number; objectiveWidth: number; objectiveTop: number; messagesTop: number };
  sonar: Bounds | null;
  /** `bottom` is from the window's bottom edge. A `narrow` column takes one of each kind. */
  prompts: { x: number; width: number; bottom: number; narrow: boolean };
}

interface Room {
  width: number;
  height: number;
  touch: TouchRoom;
  /** The height that the gauges take. */
  gauges: number;
}

export function layOutHud(room: Room): HudLayout {
  const { width, height, touch } = room;
  const roomy = width >= ROOMY.width && height >= ROOMY.height && touch.besideThumb === 0;
  const compassWidth = Math.min(COMPASS_WIDTH, width - 2 * (MARGIN + touch.besideCompass));
  const cramped = width < CRAMPED.width || height < CRAMPED.height;
  const sonar = cramped ? null : placeSonar(room, roomy);
  return {
    roomy,
    cramped,
    compassWidth,
    gaugesWidth: width - 2 * MARGIN - (touch.underPrompts > 0 ? 0 : touch.besideThumb),
    corner: placeCorner(room, (width - compassWidth) / 2 - MARGIN - GAP),
    sonar,
    prompts: placePrompts(room, roomy, sonar),
  };
}

function placeCorner({ width, touch }: Room, besideCompass: number): HudLayout["corner"] {
  const underCompass = MARGIN + COMPASS_HEIGHT + GAP;
  const columnWidth = Math.min(MESSAGE_WIDTH, width - 2 * MARGIN - touch.besideNotices);
  const fitsBeside = besideCompass >= OBJECTIVE_WIDTH.least;
  return {
    width: columnWidth,
    objectiveWidth: Math.min(OBJECTIVE_WIDTH.most, fitsBeside ? besideCompass : columnWidth),
    objectiveTop: fitsBeside ? MARGIN : underCompass,
    messagesTop: besideCompass >= columnWidth ? MARGIN : underCompass,
  };
}

function placeSonar({ width, height, touch, gauges }: Room, roomy: boolean): Bounds | null {
  const top = height - MARGIN - SONAR_SIZE.height;
  if (roomy) return { ...SONAR_SIZE, x: width - MARGIN - SONAR_SIZE.width, y: top };
  const free = width - 2 * MARGIN - touch.besideThumb;
  if (free < 2 * SONAR_SIZE.height) return null;
  return { ...SONAR_SIZE, x: MARGIN, y: top - gauges, width: Math.min(SONAR_SIZE.width, free) };
}

/** The lowest place that is wide enough: beside the gauges, beside the sonar, or over them all. */
function placePrompts(room: Room, roomy: boolean, sonar: Bounds | null): HudLayout["prompts"] {
  const { width, touch, gauges } = room;
  const between = (left: number, right: number, bottom: number) => {
    const free = width - 2 * MARGIN - left - right;
    const taken = Math.min(PROMPTS_WIDTH.most, free);
    const x = MARGIN + left + (free - taken) / 2;
    return { x, width: taken, bottom: MARGIN + bottom, narrow: taken < PROMPTS_WIDTH.paired };
  };
  const gaugeRow = 3 * (GAUGE_WIDTH + GAP);
  if (roomy) return between(gaugeRow, gaugeRow, 0);
  const beside = [
    between(gaugeRow, touch.besideThumb, 0),
    between(sonar ? sonar.width + GAP : 0, touch.besideThumb, gauges),
  ].find((place) => place.width >= PROMPTS_WIDTH.least);
  if (beside) return beside;
  const over = Math.max(touch.underPrompts, sonar ? sonar.height + GAP : 0);
  return between(0, touch.besideNotices, gauges + over);
}
