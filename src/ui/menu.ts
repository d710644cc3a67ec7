import type { Container } from "@babylonjs/gui/2D/controls/container";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { BindingRows, type BindingRow } from "./binding-rows";
import { Button, LOOK } from "./button";
import type { MenuItem, SettingValue } from "./menu-item";
import { addActionRow, addMenuRow, type ShowValue } from "./menu-rows";
import { SidePanel } from "./side-panel";
import { addBox, addColumn, addText, RIGHT, TOP } from "./builders";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, INSET, PADDING, SMALL_PRINT } from "./theme";
import { Tabs } from "./tabs";
import { ChangeDetector } from "./change-detector";

const FOOTER_HEIGHT = 46;
const RESET_WIDTH = 54;
const BINDINGS_PAGE = "Controls";

export interface MenuActions {
  change(name: string, value: SettingValue): void;
  /** Offers to reset the page that is shown. */
  reset(page: string): void;
  /** Starts listening for the new key or button of the cell with this name. */
  rebind(name: string): void;
  closePanel(): void;
}

/** When a row shows: in any dive, a saved one, an unsaved one, or one that began from a link. */
export type Condition = "diving" | "saving" | "notSaving" | "onLink";

/** A row of buttons under a page's settings. Naming a new page makes it. */
export interface ActionRow {
  page: string;
  /** By label. */
  actions: Record<string, () => void>;
  /** Without this it is always shown. */
  when?: Condition;
}

export interface MenuView {
  values: Readonly<Record<string, SettingValue>>;
  /** The numbers that `auto` stands for just now, by setting. */
  decided: Readonly<Record<string, number>>;
  /** A new list whenever one of them changes. */
  bindings: readonly BindingRow[];
  conditions: Record<Condition, boolean>;
  /** Frame time and draw calls. */
  status: string;
}

/** The settings, on the right: a tab for each page that the items name, a row for each item. */
export class Menu {
  private readonly panel: SidePanel;
  private readonly tabs: Tabs;
  private readonly rows = new Map<string, ShowValue>();
  private readonly conditionalRows = new Map<Container, Condition>();
  private readonly bindings: BindingRows;
  private readonly status: TextBlock;
  private readonly changes = new ChangeDetector();

  constructor(stage: Stage, items: Readonly<Record<string, MenuItem>>, actions: MenuActions) {
    this.panel = new SidePanel(stage, { footerHeight: FOOTER_HEIGHT, onClose: actions.closePanel });
    this.panel.spoken = "Menu";
    this.tabs = new Tabs(this.panel);

    for (const [name, item] of Object.entries(items)) {
      const change = (value: SettingValue) => actions.change(name, value);
      const showValue = addMenuRow(this.tabs.page(item.page), item, change);
      if (showValue) this.rows.set(name, showValue);
    }
    this.bindings = new BindingRows(addColumn(this.tabs.page(BINDINGS_PAGE)), actions.rebind);
    this.status = this.fillFooter(actions);
  }

  addActions({ page, actions, when }: ActionRow): void {
    const row = addActionRow(this.tabs.page(page), actions);
    if (when) this.conditionalRows.set(row, when);
  }

  show(view: MenuView | null): void {
    const opening = view && !this.panel.frame.isVisible;
    this.panel.frame.isVisible = view !== null;
    if (!view) return;
    if (opening) this.tabs.turnTo();
    this.status.text = view.status;
    this.changes
      .trackDeep(view.values)
      .trackDeep(view.decided)
      .track(view.bindings)
      .trackDeep(view.conditions);
    if (!this.changes.hasChanged()) return;
    for (const [name, showValue] of this.rows) showValue(view.values[name], view.decided[name]);
    for (const [row, when] of this.conditionalRows) row.isVisible = view.conditions[when];
    this.bindings.show(view.bindings);
  }

  private fillFooter(actions: MenuActions): TextBlock {
    const { footer } = this.panel;
    addBox(footer, { heightInPixels: 1, background: COLOUR.hairline, verticalAlignment: TOP });
    const resetPage = () => actions.reset(this.tabs.shown);
    const reset = new Button(footer, "Reset", resetPage, {
      widthInPixels: RESET_WIDTH,
      heightInPixels: 28,
      horizontalAlignment: RIGHT,
      leftInPixels: INSET - PADDING,
    }).setLook(LOOK.quiet);
    reset.caption.fontSizeInPixels = FONT_SIZE.small;
    return addText(footer, "", {
      ...SMALL_PRINT,
      textWrapping: true,
      paddingLeftInPixels: PADDING,
      paddingRightInPixels: RESET_WIDTH + INSET,
    });
  }
}
