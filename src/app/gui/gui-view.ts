import { SURVEY_PANES, surveyWidth } from "../../render/views/shots";
import type { GuiView, ListName } from "../../ui/gui";
import type { Line } from "../../ui/list-panel";
import type { MenuView } from "../../ui/menu";
import type { SurveyView } from "../../ui/survey";
import type { TouchView } from "../../ui/touch-pad";
import { formatFrameTime } from "../frame-times";
import type { Game } from "../game";
import type { PanelName, Session } from "../session";
import { capsOf } from "./caps";
import { chartViewOf } from "./chart-view";
import { hudViewOf } from "./hud-view";
import { helpLines } from "./key-hints";
import { logViewOf, titleViewOf, voyageViewOf } from "./record-views";
import { isMainButtonUrged, touchButtonsOf } from "./touch-buttons";
import { viewfinderViewOf } from "./viewfinder-view";

type Panel = PanelName | "paused" | null;

/** The panels that take the middle of the window, and have it to themselves. */
const ALONE: Panel[] = ["chart", "log", "voyage", "saves", "link", "question"];
const NO_NOTICES: string[] = [];
const LISTS: Record<ListName, (game: Game) => Line[]> = {
  help: ({ controls }) => helpLines(capsOf(controls)),
  bench: ({ benchReport }) => benchReport,
  saves: ({ saves }) => saves.lines,
  link: ({ links }) => links.lines,
  gamepad: ({ padSetup }) => padSetup.lines,
  question: ({ session }) => questionLines(session),
  paused: () => [{ text: "Press any key or button, or touch the screen, to carry on." }],
};

/** What the GUI should show of the game as it now stands. */
export function guiViewOf(game: Game): GuiView {
  const { session, controls, notices, instruments } = game;
  const panel = session.away ? "paused" : session.panel;
  const diving = session.screen === "dive";
  const hud = game.settings.current.hud && !ALONE.includes(panel);
  const touch = controls.device === "touch" && !panel ? touchView(game) : null;
  const mainButton = touch?.buttons.find(({ slot }) => slot === "main");
  return {
    survey: diving || panel === "menu" ? surveyView(game) : null,
    title: diving || panel ? null : titleViewOf(game),
    hud: hud && diving && !session.photographing ? hudViewOf(game) : null,
    viewfinder: session.photographing && !panel ? viewfinderViewOf(game) : null,
    faintness: diving ? instruments.faintness : 0,
    touch,
    menu: panel === "menu" ? menuView(game) : null,
    chart: panel === "chart" ? chartViewOf(game.world, instruments.expedition) : null,
    log: panel === "log" ? logViewOf(game) : null,
    voyage: panel === "voyage" ? voyageViewOf(game) : null,
    list: isList(panel) ? { name: panel, lines: LISTS[panel](game) } : null,
    notices: hud ? notices.shown : NO_NOTICES,
    spoken: mainButton ? [`${mainButton.label}: the big button, bottom right`] : [],
  };
}

/** Cancel comes first, and so has the focus. */
function questionLines(session: Session): Line[] {
  const { text, answers } = session.asked!.question;
  const choices = Object.keys(answers).map((label) => [label, () => session.answer(label)]);
  const buttons = { Cancel: () => session.cancel(), ...Object.fromEntries(choices) };
  return [{ text }, { buttons, isGuarded: true }];
}

function isList(panel: Panel): panel is ListName {
  return panel !== null && panel in LISTS;
}

function touchView(game: Game): TouchView {
  const { touch } = game.controls;
  const { photographing, screen } = game.session;
  const isUrged = photographing || isMainButtonUrged(game.instruments);
  return {
    buttons: touchButtonsOf(game).map(({ action, label, slot }) => ({
      label,
      slot,
      lit: touch.strengthOf(action) > 0 || (slot === "main" && isUrged),
    })),
    stick: touch.stick,
    steers: screen === "dive",
  };
}

function surveyView({ settings: { current }, instruments }: Game): SurveyView | null {
  if (current.view !== "survey") return null;
  return { panes: SURVEY_PANES, metres: surveyWidth(current), heading: instruments.facing };
}

function menuView(game: Game): MenuView {
  const { settings, world, meter, display, paused, remapping } = game;
  const { current } = settings;
  const { quality, resolution } = settings.drawn;
  const frameTime = meter.average === null ? "Measuring" : formatFrameTime(meter.average);
  const diving = game.session.screen === "dive";
  const { status } = game.progress;
  const saving = diving && status === "saved";
  const figures = [paused ? "Paused" : frameTime, `${display.drawCalls} draw calls`];
  if (current.quality === "auto") figures.push(quality);
  return {
    values: { ...current, hour: current.dayCycle ? world.hour : current.hour },
    decided: { resolution },
    bindings: remapping.rows,
    conditions: {
      diving,
      saving,
      notSaving: diving && !saving,
      onLink: diving && status === "link",
    },
    status: remapping.instruction ?? figures.join("  ·  "),
  };
}
