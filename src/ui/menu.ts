import type { Container } from "@babylonjs/gui/2D/controls/container";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { Button, LOOK } from "./button";
import type { MenuItem, SettingValue } from "./menu-item";
import { addMenuRow, type ShowValue } from "./menu-rows";
import { Panel } from "./panel";
import { addBox, addColumn, addText, LEFT, RIGHT, TOP } from "./parts";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, INSET, MARGIN, PADDING, ROW_HEIGHT } from "./theme";

const WIDTH = 340;
const FOOTER_HEIGHT = 46;
const TAB_WIDTH = 60;

export interface MenuActions {
  change(name: string, value: SettingValue): void;
  reset(): void;
  closePanel(): void;
}

export interface MenuView {
  values: Readonly<Record<string, SettingValue>>;
  /** The numbers that `auto` stands for just now, by setting. */
  decided: Readonly<Record<string, number>>;
  /** Frame time and draw calls. */
  status: string;
}

/** The settings, on the right: a tab for each page that the items name, a row for each item. */
export class Menu {
  readonly panel: Panel;
  private readonly pages = new Map<string, { tab: Button; column: Container }>();
  private readonly rows = new Map<string, ShowValue>();
  private readonly status: TextBlock;

  constructor(stage: Stage, items: Readonly<Record<string, MenuItem>>, actions: MenuActions) {
    this.panel = new Panel(stage, {
      width: WIDTH,
      footerHeight: FOOTER_HEIGHT,
      onClose: actions.closePanel,
    });
    Object.assign(this.panel.frame, {
      horizontalAlignment: RIGHT,
      verticalAlignment: TOP,
      leftInPixels: -MARGIN,
      topInPixels: MARGIN,
    });
    for (const [name, item] of Object.entries(items)) {
      const { column } = this.pages.get(item.page) ?? this.addPage(item.page);
      this.rows.set(
        name,
        addMenuRow(stage, column, item, (value) => actions.change(name, value)),
      );
    }

    const { footer } = this.panel;
    addBox(footer, { heightInPixels: 1, background: COLOUR.hairline, verticalAlignment: TOP });
    this.status = addText(footer, "", {
      color: COLOUR.muted,
      fontSizeInPixels: FONT_SIZE.small,
      leftInPixels: PADDING,
    });
    const reset = new Button(footer, "Reset", actions.reset, {
      widthInPixels: 54,
      heightInPixels: 28,
      horizontalAlignment: RIGHT,
      leftInPixels: INSET - PADDING,
    }).wear(LOOK.quiet);
    reset.caption.fontSizeInPixels = FONT_SIZE.small;
  }

  show(view: MenuView | null): void {
    const opening = view && !this.panel.frame.isVisible;
    this.panel.frame.isVisible = view !== null;
    if (!view) return;
    if (opening) this.turnTo([...this.pages.keys()][0]);
    for (const [name, showValue] of this.rows) showValue(view.values[name], view.decided[name]);
    this.status.text = view.status;
  }

  private addPage(name: string): { tab: Button; column: Container } {
    const tab = new Button(this.panel.header, name, () => this.turnTo(name), {
      widthInPixels: TAB_WIDTH,
      heightInPixels: ROW_HEIGHT,
      horizontalAlignment: LEFT,
      leftInPixels: PADDING - INSET + this.pages.size * TAB_WIDTH,
    });
    const page = { tab, column: addColumn(this.panel.body) };
    this.pages.set(name, page);
    return page;
  }

  private turnTo(chosen: string): void {
    for (const [name, { tab, column }] of this.pages) {
      tab.wear(name === chosen ? LOOK.chosen : LOOK.quiet);
      column.isVisible = name === chosen;
    }
    this.panel.scrollTo(0);
  }
}
