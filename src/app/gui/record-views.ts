import { TICK } from "../../sim/constants";
import { endingOf } from "../../sim/quests/quests";
import { asDuration } from "../../ui/figures";
import type { LogView } from "../../ui/log/field-log";
import type { TitleView } from "../../ui/title";
import type { VoyageView } from "../../ui/voyage-card";
import { FIELD_GUIDE } from "../content";
import type { Game } from "../game";
import type { Progress } from "../progress";
import { nameOf, summaryOf, UNSAVED } from "../saves/words";
import { openingOf } from "../story/narrator";
import { COINS_LEFT, SO_FAR, TITLE_LINES } from "../story/words";
import { capsOf } from "./caps";

// The screens that give an account of what the player has done.

const UNSAVED_VIEWS = {
  saved: null,
  link: { warning: UNSAVED.link, remedy: "Keep it" },
  failed: { warning: UNSAVED.failed, remedy: "Export it" },
} as const;

export function titleViewOf({ progress }: Game): TitleView {
  const game = progress.latestGame;
  const line = game
    ? `${nameOf(game)}: ${summaryOf(game.resume.expedition)}`
    : TITLE_LINES.invitation;
  return {
    choices: game ? "saved" : "fresh",
    line: progress.refused ? TITLE_LINES.refused : line,
    unsaved: game ? UNSAVED_VIEWS[progress.statusOf(game.id)] : null,
  };
}

export function logViewOf({ progress, controls }: Game): LogView {
  const [photo] = capsOf(controls).of("photo");
  return {
    logged: loggedIn(progress),
    advice: `Photograph an animal from close by to enter it (${photo}). Choose an outline for a hint.`,
  };
}

export function voyageViewOf({ world, instruments, progress }: Game): VoyageView {
  const { pieces, coins } = instruments.expedition;
  const logged = loggedIn(progress);
  const ending = endingOf(world);
  const { heading, story } = ending ?? { heading: SO_FAR, story: openingOf(world) ?? "" };
  return {
    heading,
    story: ending && coins.found < coins.total ? `${story} ${COINS_LEFT}` : story,
    piecesHeld: pieces.found,
    logged,
    figures: {
      Time: asDuration(world.expedition.ticksPlayed * TICK),
      Coins: `${coins.found} of ${coins.total}`,
      Species: `${logged.length} of ${FIELD_GUIDE.length}`,
    },
  };
}

/** Latest first. A save may name species that this release lacks. */
function loggedIn({ log }: Progress): string[] {
  return FIELD_GUIDE.map(({ species }) => species)
    .filter((species) => species in log)
    .sort((one, other) => log[other].taken - log[one].taken);
}
