import { TICK } from "../sim/constants";
import type { GuiView } from "../ui/gui";
import type { HudView } from "../ui/hud";
import type { MenuView } from "../ui/menu";
import type { TitleView } from "../ui/title";
import { formatFrameTime } from "./frame-times";
import type { Game } from "./game";
import { firstHints, helpLines, promptsFor } from "./key-hints";

const FIRST_HINT_TICKS = 15 / TICK;

/** What the GUI should show of the game as it now stands. */
export function guiViewOf(game: Game): GuiView {
  const { session, controls, notices } = game;
  const { hud } = game.settings.current;
  return {
    title: titleView(game),
    hud: hud && session.screen === "dive" ? hudView(game) : null,
    menu: session.panel === "menu" ? menuView(game) : null,
    help: session.panel === "help" ? helpLines(controls.keyCaps.labels) : null,
    bench: session.panel === "bench" ? game.benchReport : null,
    notices: hud ? notices.shown : [],
  };
}

function titleView({ session }: Game): TitleView | null {
  if (session.screen === "dive" || session.panel) return null;
  if (session.screen === "confirm") return "confirm";
  return session.canContinue ? "saved" : "fresh";
}

function hudView({ session, controls, readings, bench, settings }: Game): HudView {
  const caps = controls.keyCaps.labels;
  const prompting = !bench && session.panel === null;
  const isNew = !session.knowsPanels && session.ticksDived < FIRST_HINT_TICKS;
  return {
    readings,
    coordinates: settings.current.coordinates,
    prompts: prompting ? promptsFor(readings, caps) : [],
    hints: prompting && isNew ? firstHints(caps) : [],
    panelOpen: session.panel !== null,
  };
}

function menuView({ settings, world, governor, meter, display, paused }: Game): MenuView {
  const { current } = settings;
  const { quality, resolution } = governor.rung;
  const frameTime = meter.average === null ? "Measuring" : formatFrameTime(meter.average);
  const status = [paused ? "Paused" : frameTime, `${display.drawCalls} draw calls`];
  if (current.quality === "auto") status.push(quality);
  return {
    values: { ...current, hour: current.dayCycle ? world.hour : current.hour },
    decided: { resolution },
    status: status.join("  ·  "),
  };
}
