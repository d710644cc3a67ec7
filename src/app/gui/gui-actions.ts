import type { GuiActions } from "../../ui/gui";
import type { Game } from "../game";
import { parseSetting } from "../settings";

/** What the GUI's own buttons do. Each finds its part of the game only when it is pressed. */
export function guiActionsOf(game: Game): GuiActions {
  return {
    diveIn: () => game.session.diveIn(),
    startOver: () => game.session.startOver(),
    continueDive: () => game.session.continueDive(),
    cancel: () => game.session.cancel(),
    closePanel: () => game.session.closePanel(),
    openMenu: () => game.session.open("menu"),
    openSaves: () => game.saves.open(),
    fitLens: (fov) => game.settings.borrow({ fov }),
    copyLink: () => game.links.copy(),
    rebind: (name) => game.remapping.begin(name),
    change: (name, value) => game.choose(parseSetting(name, value)),
    reset() {
      game.settings.reset();
      game.progress.saveSettings();
    },
  };
}
