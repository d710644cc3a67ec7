import type { Gui } from "../../ui/gui";
import { ChangeDetector } from "../../ui/change-detector";
import type { LabLoader } from "../lab/loader";
import type { Panels, PanelTraits } from "../panels/panels";
import { guiViewOf } from "./gui-view";
import type { Sources } from "./sources";

/**
 * Tells the GUI what to show, but only in a frame where something that it shows may have changed.
 * Anything not tracked here shows when the gauges are next read.
 */
export class GuiUpdater {
  private readonly changes = new ChangeDetector();

  constructor(
    private readonly gui: Gui,
    private readonly panels: Panels,
    private readonly sources: Sources,
    private readonly lab: Pick<LabLoader, "prepare" | "update">,
  ) {}

  /** The work that the open panel needs done before a frame, if any. */
  prepare(): Promise<void> | undefined {
    return this.lab.prepare() ?? this.panels.traitsOf(this.sources.session.panel).prepare?.();
  }

  /** Brings the controls up to date, so that they can be listed and clicked, but paints nothing. */
  update(): void {
    const { gui, panels, sources } = this;
    this.lab.update();
    const open = sources.session.panelShown;
    const traits = panels.traitsOf(open);
    const isDue = this.hasChanged(traits) || (open !== null && !traits.trackSources);
    if (!isDue) return gui.updateLayout();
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
    const { changes } = this;
    const { session, instruments, controls, settings, spotter, notices, captions } = this.sources;
    const { stage } = this.gui;
    changes.track(instruments.revision).track(settings.current).track(settings.drawn);
    changes.track(stage.width).track(stage.height).track(stage.scale);
    changes
      .track(session.screen)
      .track(session.panel)
      .track(session.photographing)
      .track(session.away);
    changes
      .track(session.narrator.shown)
      .track(session.narrator.page)
      .track(session.narrator.hidesHud)
      .track(spotter.newcomer);
    changes.track(notices.shown).track(captions.shown);
    changes.track(controls.device).track(controls.keyCaps.revision).track(controls.touch.revision);
    changes.track(session.photographing && controls.isPointerCaptured);
    changes.track(this.sources.photoCamera.onShow);
    panel.trackSources?.(changes);
    return changes.hasChanged();
  }
}
