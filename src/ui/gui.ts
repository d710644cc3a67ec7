import type { Engine } from "@babylonjs/core/Engines/engine";
import { Hud, type HudView } from "./hud";
import { ListPanel, type Line } from "./list-panel";
import { Menu, type MenuActions, type MenuView } from "./menu";
import type { MenuItem } from "./menu-item";
import { Notices } from "./notices";
import type { Panel } from "./panel";
import { Stage } from "./stage";
import { Title, type TitleActions, type TitleView } from "./title";

export type GuiActions = MenuActions & TitleActions;

/** Everything that the GUI shows, as plain data. What is null is hidden. */
export interface GuiView {
  title: TitleView | null;
  hud: HudView | null;
  menu: MenuView | null;
  help: Line[] | null;
  bench: Line[] | null;
  notices: readonly string[];
}

/** It keeps no state of the game's: it is told what to show, and repaints only on a change. */
export class Gui {
  readonly stage: Stage;
  private readonly title: Title;
  private readonly hud: Hud;
  private readonly notices: Notices;
  private readonly menu: Menu;
  private readonly help: ListPanel;
  private readonly bench: ListPanel;

  constructor(engine: Engine, items: Readonly<Record<string, MenuItem>>, actions: GuiActions) {
    this.stage = new Stage(engine);
    this.title = new Title(this.stage, actions);
    this.hud = new Hud(this.stage);
    this.notices = new Notices(this.stage);
    this.menu = new Menu(this.stage, items, actions);
    this.help = new ListPanel(this.stage, "Controls", actions.closePanel);
    this.bench = new ListPanel(this.stage, "Benchmark", actions.closePanel);
  }

  show(view: GuiView): void {
    this.title.show(view.title);
    this.hud.show(view.hud);
    this.notices.show(view.notices);
    this.menu.show(view.menu);
    this.help.show(view.help);
    this.bench.show(view.bench);
    // A panel's width decides how its text wraps, and that in turn decides its height.
    for (let pass = 0; pass < 2; pass++) {
      this.openPanel?.fit();
      this.stage.layOut();
    }
  }

  scroll(pixels: number): void {
    this.openPanel?.scrollBy(pixels);
  }

  private get openPanel(): Panel | undefined {
    const panels = [this.menu.panel, this.help.panel, this.bench.panel];
    return panels.find((panel) => panel.frame.isVisible);
  }
}
