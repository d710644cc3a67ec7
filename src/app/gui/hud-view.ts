import type { HudView } from "../../ui/hud/hud";
import type { Game } from "../game";
import { objectiveOf } from "../story/words";
import { capsOf } from "./caps";
import { compassMarksOf } from "./compass-marks";
import { newcomerHint, promptsFor } from "./key-hints";

export function hudViewOf(game: Game): HudView {
  const { session, instruments, tutor, spotter, bench } = game;
  const { readings, expedition, facing, sonar } = instruments;
  const { coordinates, captions } = game.settings.current;
  const { air, pieces, coins } = expedition;
  const species = spotter.tally;
  const caps = capsOf(game.controls);
  const telling = !bench && !session.navigating;
  const bare = session.narrator.isShowOn && !air.low;
  const prompts = promptsFor(instruments, caps, tutor);
  const newcomer = (prompts.length === 0 || expedition.riding) && spotter.newcomer;
  const lessons = tutor.shown
    .map((lesson) => lesson.hint(caps))
    .filter(({ keys }) => !prompts.some((prompt) => prompt.keys[0] === keys[0]));
  return {
    readings,
    air,
    coordinates,
    facing,
    sonar,
    marks: compassMarksOf(expedition, readings),
    objective: { text: objectiveOf(expedition, readings.mode, species), pieces, coins, species },
    story: telling ? session.narrator.shown : [],
    captions: telling && captions ? game.captions.shown : [],
    lessons: telling && !bare ? lessons : [],
    prompts: telling && !bare ? prompts : [],
    invitations: telling && newcomer ? [newcomerHint(newcomer, caps)] : [],
    bare,
    panelOpen: session.navigating,
  };
}
