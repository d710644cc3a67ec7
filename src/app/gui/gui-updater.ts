import type { Gui } from "../../ui/gui";
import { Watch } from "../../ui/watch";
import type { Panels, PanelTraits } from "../panels/panels";
import { guiViewOf } from "./gui-view";
import type { Sources } from "./sources";

/**
 * Tells the GUI what to show, but only in a frame where something that it shows may have changed.
 * What is not watched here shows at the next reading of the gauges, which every `step` also takes.
 */
export class GuiUpdater {
  private readonly watch = new Watch();

  constructor(
    private readonly gui: Gui,
    private readonly panels: Panels,
    private readonly sources: Sources,
  ) {}

  /** The work that the open panel needs done before a frame, if any. */
  prepare(): Promise<void> | undefined {
    return this.panels.traitsOf(this.sources.session.panel).prepare?.();
  }

  /** Brings the controls up to date, so that they can be listed and clicked, but paints nothing. */
  update(): void {
    const { gui, panels, sources } = this;
    const open = sources.session.panelShown;
    const traits = panels.traitsOf(open);
    const isDue = this.hasChanged(traits) || (open !== null && !traits.watchSources);
    if (!isDue) return gui.settle();
    const { noticesInView } = gui;
    this.show(open, traits);
    // A panel may repeat the notices that found no room.
    if (open && gui.noticesInView !== noticesInView) this.show(open, traits);
  }

  private show(open: string | null, traits: PanelTraits): void {
    this.panels.show(this.gui.stage, open);
    this.gui.show(guiViewOf(this.sources, traits));
  }

  private hasChanged(panel: PanelTraits): boolean {
    const { watch } = this;
    const { session, instruments, controls, settings, spotter, notices, captions } = this.sources;
    const { stage } = this.gui;
    watch.see(instruments.revision).see(settings.current).see(settings.drawn);
    watch.see(stage.width).see(stage.height).see(stage.scale);
    watch.see(session.screen).see(session.panel).see(session.photographing).see(session.away);
    watch.see(session.narrator.shown).see(session.narrator.isShowOn).see(spotter.newcomer);
    watch.see(notices.shown).see(captions.shown);
    watch.see(controls.device).see(controls.keyCaps.revision).see(controls.touch.revision);
    watch.see(session.photographing && controls.isPointerCaptured);
    panel.watchSources?.(watch);
    return watch.hasChanged();
  }
}
