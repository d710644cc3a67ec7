import type { HudView } from "../../ui/hud/hud";
import { objectiveOf } from "../story/words";
import { capsOf } from "./caps";
import { compassMarksOf } from "./compass-marks";
import { newcomerHint, promptsFor } from "./key-hints";
import type { Sources } from "./sources";

export function hudViewOf(sources: Omit<Sources, "progress" | "notices" | "photoCamera">): HudView {
  const { session, instruments, tutor, spotter, bench } = sources;
  const { readings, expedition, facing, sonar } = instruments;
  const { coordinates, captions } = sources.settings.current;
  const { air, pieces, coins } = expedition;
  const species = spotter.tally;
  const caps = capsOf(sources.controls);
  const telling = !bench.running && !session.navigating;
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
    captions: telling && captions ? sources.captions.shown : [],
    lessons: telling && !bare ? lessons : [],
    prompts: telling && !bare ? prompts : [],
    invitations: telling && newcomer ? [newcomerHint(newcomer, caps)] : [],
    bare,
    panelOpen: session.navigating,
  };
}
