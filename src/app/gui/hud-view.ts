import type { Mark } from "../../sim/expedition/goal";
import type { ExpeditionReadings } from "../../sim/expedition/readings";
import type { Readings } from "../../sim/report";
import { asDistance } from "../../ui/figures";
import type { CompassMark } from "../../ui/hud/compass";
import type { HudView } from "../../ui/hud/hud";
import { COLOUR } from "../../ui/theme";
import type { Game } from "../game";
import { GOAL_NAMES, objectiveOf } from "../story/words";
import { capsOf } from "./caps";
import { promptsFor } from "./key-hints";

/** Metres from the jetty beyond which there is nothing to find, and the compass points home. */
const FAR_OUT = 450;
/** Metres over the map within which a waypoint is straight above or below. */
const PLUMB = 1.5;
/** Metres. The compass gives the depth of a goal that is at least this deep. */
const LEAST_DEPTH_SHOWN = 1;

export function hudViewOf(game: Game): HudView {
  const { session, instruments, tutor, bench } = game;
  const { readings, expedition, facing, sonar } = instruments;
  const { coordinates, captions } = game.settings.current;
  const { air, pieces, coins, home } = expedition;
  const caps = capsOf(game.controls);
  const prompting = !bench && !session.navigating;
  const prompts = promptsFor(instruments, caps, tutor.hasTaught("dive"));
  const lessons = tutor.shown
    .map((lesson) => lesson.hint(caps))
    .filter(({ keys }) => !prompts.some((prompt) => prompt.keys[0] === keys[0]));
  const text =
    home.distance > FAR_OUT ? "Open sea: turn for home" : objectiveOf(expedition, readings.mode);
  return {
    readings,
    air,
    coordinates,
    facing,
    sonar,
    marks: compassMarksOf(expedition, readings),
    objective: { text, pieces, coins },
    story: prompting ? session.narrator.shown : [],
    captions: prompting && captions ? game.captions.shown : [],
    lessons: prompting ? lessons : [],
    prompts: prompting ? prompts : [],
    panelOpen: session.navigating,
  };
}

export function compassMarksOf(
  { goal, boat, home }: ExpeditionReadings,
  readings: Readings,
): CompassMark[] {
  const { depth, distance, bearing } = goal.destination;
  const toGoal = {
    name: `${GOAL_NAMES[goal.kind]} ${asDistance(distance)}`,
    note: depth >= LEAST_DEPTH_SHOWN ? `, ${depth.toFixed(0)} m deep` : "",
    bearing,
  };
  const aim =
    home.distance > FAR_OUT
      ? { label: `Home ${asDistance(home.distance, true)}`, bearing: home.bearing }
      : leadBy(goal, toGoal, readings);
  const marks: CompassMark[] = [{ ...aim, colour: COLOUR.accent }];
  if (readings.mode === "helm") return marks;
  const name = `Boat ${asDistance(readings.boatDistance)}`;
  const toBoat = leadBy(boat, { name, note: "", bearing: readings.boatBearing }, readings);
  return [...marks, { ...toBoat, colour: COLOUR.text }];
}

/** A waypoint straight above or below has no bearing, so the label says which it is. */
function leadBy(
  waypoint: Mark,
  end: { name: string; note: string; bearing: number },
  { mode, depth }: Readings,
): Omit<CompassMark, "colour"> {
  const climb = depth - waypoint.depth;
  const isPlumb = mode === "swim" && waypoint.distance < PLUMB && Math.abs(climb) > PLUMB;
  if (!isPlumb) return { label: end.name + end.note, bearing: waypoint.bearing };
  return { label: `${end.name}: go ${climb > 0 ? "up" : "down"}`, bearing: end.bearing };
}
