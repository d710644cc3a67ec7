import type { GuiActions } from "../../ui/gui";
import type { Game } from "../game";
import { parseSetting, SETTING_NAMES, SETTINGS } from "../settings";

/** What the GUI's own buttons do. Each finds its part of the game only when it is pressed. */
export function guiActionsOf(game: Game): GuiActions {
  return {
    diveIn: () => game.session.diveIn(),
    continueDive() {
      const latest = game.progress.latestGame;
      if (latest) game.session.continueDive(latest);
    },
    keepLink: () => game.saves.keepLink(),
    exportSave: () => game.saves.exportSave(),
    cancel: () => game.session.cancel(),
    closePanel: () => game.session.closePanel(),
    openMenu: () => game.session.open("menu"),
    openSaves: () => game.saves.open(),
    fitLens: (fov) => game.settings.borrow({ fov }),
    copyLink: () => game.links.copy(),
    rebind: (name) => game.remapping.begin(name),
    change: (name, value) => game.choose(parseSetting(name, value)),
    reset: (page) => confirmReset(game, page),
  };
}

function confirmReset({ session, settings, progress }: Game, page: string): void {
  const reset = (names: typeof SETTING_NAMES) => () => {
    settings.reset(names);
    progress.saveSettings();
  };
  session.ask({
    text: `Go back to the defaults on the ${page} page, or on every page? Resetting the Controls page also undoes your keys and buttons.`,
    answers: {
      "Reset this page": reset(SETTING_NAMES.filter((name) => SETTINGS[name].page === page)),
      "Reset every page": reset(SETTING_NAMES),
    },
  });
}
