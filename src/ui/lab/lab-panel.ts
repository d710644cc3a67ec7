import { SidePanel } from "../side-panel";
import type { Stage } from "../stage";
import { Tabs } from "../tabs";
import { addRows, type Row, type RowSettings } from "./rows";

/** The lab's pages. Only the one that is shown is kept up to date. */
export class LabPanel {
  readonly tabs: Tabs;
  private readonly panel: SidePanel;
  private readonly updates = new Map<string, () => void>();

  constructor(
    stage: Stage,
    pages: Record<string, Row[]>,
    settings: RowSettings,
    onClose: () => void,
  ) {
    this.panel = new SidePanel(stage, { onClose, sinks: true });
    this.panel.spoken = "Lab";
    this.tabs = new Tabs(this.panel);
    for (const [name, rows] of Object.entries(pages))
      this.updates.set(name, addRows(stage, this.tabs.page(name), rows, settings));
  }

  show(isOpen: boolean): void {
    if (isOpen && !this.panel.frame.isVisible) this.tabs.turnTo();
    this.panel.frame.isVisible = isOpen;
    if (isOpen) this.updates.get(this.tabs.shown)!();
  }
}
