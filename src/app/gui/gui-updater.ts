import { Watch } from "../../ui/watch";
import type { Game } from "../game";
import type { PanelName } from "../session";
import { guiViewOf } from "./gui-view";

/** The panels that stay open while the player watches the picture. The rest are read every frame. */
const WATCHED_PANELS: (PanelName | null)[] = [null, "menu", "help"];

/**
 * Tells the GUI what to show, but only in a frame where something that it shows may have changed.
 * What is not watched here shows at the next reading of the gauges, which every `step` also takes.
 */
export class GuiUpdater {
  private readonly watch = new Watch();

  constructor(private readonly game: Game) {}

  update(): void {
    const { game } = this;
    const { panel, away } = game.session;
    const isDue = this.hasChanged() || away || !WATCHED_PANELS.includes(panel);
    if (isDue) game.gui.show(guiViewOf(game));
    else game.gui.settle();
  }

  private hasChanged(): boolean {
    const { game, watch } = this;
    const { session, instruments, controls, settings } = game;
    const { stage } = game.gui;
    watch.see(instruments.revision).see(settings.current).see(settings.drawn);
    watch.see(stage.width).see(stage.height).see(stage.scale);
    watch.see(session.screen).see(session.panel).see(session.photographing).see(session.away);
    watch.see(session.narrator.shown).see(session.narrator.isShowOn).see(game.spotter.newcomer);
    watch.see(game.notices.shown).see(game.captions.shown);
    watch.see(controls.device).see(controls.keyCaps.revision).see(controls.touch.revision);
    watch.see(session.photographing && controls.isPointerCaptured);
    if (session.panel === "menu") watch.see(game.meter.average).see(game.remapping.waiting);
    return watch.hasChanged();
  }
}
