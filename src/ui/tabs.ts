import type { Container } from "@babylonjs/gui/2D/controls/container";
import { add, addColumn } from "./builders";
import { Button, LOOK } from "./button";
import type { Panel } from "./panel";
import { INSET, ROW_HEIGHT } from "./theme";
import { TileGrid } from "./tile-grid";

const TAB = { leastWidth: 56, height: ROW_HEIGHT, gap: 0 };
const FONT_SIZE = 14;

/** Divides a panel's body into pages, with a tab for each in its header. */
export class Tabs {
  private readonly strip: TileGrid;
  private readonly pages = new Map<string, { tab: Button; column: Container }>();
  private index = 0;

  constructor(private readonly panel: Panel) {
    this.strip = add(panel.header, new TileGrid(TAB), {
      paddingLeftInPixels: INSET,
      paddingRightInPixels: INSET + ROW_HEIGHT,
    });
    panel.headerContent = this.strip;
    panel.turnPage = (direction) => this.turnTo(this.index + direction);
  }

  /** The name of the page that is shown. */
  get shown(): string {
    return [...this.pages.keys()][this.index];
  }

  /** The column of the page with this name, which is made if there is none. */
  page(name: string): Container {
    const known = this.pages.get(name);
    if (known) return known.column;
    const index = this.pages.size;
    const tab = new Button(this.strip, name, () => this.turnTo(index)).setLook(LOOK.quiet);
    tab.role = "tab";
    tab.caption.fontSizeInPixels = FONT_SIZE;
    const column = addColumn(this.panel.body, { isVisible: false });
    this.pages.set(name, { tab, column });
    return column;
  }

  /** Shows a page from its top: the one that was last shown, unless it is told which. */
  turnTo(index = this.index): void {
    const pages = [...this.pages.values()];
    this.index = (index + pages.length) % pages.length;
    const chosen = pages[this.index];
    for (const page of pages) {
      page.tab.setLook(page === chosen ? LOOK.chosen : LOOK.quiet);
      page.tab.state = page === chosen ? "chosen" : "";
      page.column.isVisible = page === chosen;
    }
    this.panel.home = chosen.tab;
    this.panel.scrollTo(0);
  }

  turnToPage(name: string): void {
    this.turnTo([...this.pages.keys()].indexOf(name));
  }
}
