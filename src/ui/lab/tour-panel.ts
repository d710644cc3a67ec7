import { addBox, disposeChildren, LEFT, RIGHT, TOP } from "../builders";
import { Button, LOOK } from "../button";
import { SidePanel } from "../side-panel";
import type { Stage } from "../stage";
import { COLOUR, PADDING, ROW_HEIGHT } from "../theme";
import { addRows, type Row, type RowSettings } from "./rows";

const FOOTER_HEIGHT = 50;
const BUTTON = { widthInPixels: 96, heightInPixels: ROW_HEIGHT };

export interface TourView {
  heading: string;
  rows: Row[];
  isLast: boolean;
}

export interface TourActions {
  /** By one step, either way. */
  move(steps: number): void;
  close(): void;
}

/** One step of a tour, with the way on and back under it. */
export class TourPanel {
  private readonly panel: SidePanel;
  private readonly next: Button;
  private shown: TourView | null = null;
  private update = () => {};

  constructor(
    private readonly stage: Stage,
    private readonly settings: RowSettings,
    { move, close }: TourActions,
  ) {
    this.panel = new SidePanel(stage, {
      heading: "",
      footerHeight: FOOTER_HEIGHT,
      onClose: close,
      sinks: true,
    });
    const { footer } = this.panel;
    addBox(footer, { heightInPixels: 1, background: COLOUR.hairline, verticalAlignment: TOP });
    new Button(footer, "Back", () => move(-1), {
      ...BUTTON,
      horizontalAlignment: LEFT,
      leftInPixels: PADDING,
    }).setLook(LOOK.filled);
    this.next = new Button(footer, "Next", () => move(1), {
      ...BUTTON,
      horizontalAlignment: RIGHT,
      leftInPixels: -PADDING,
    }).setLook(LOOK.primary);
    this.panel.home = this.next;
  }

  /** It is built anew whenever it is given another view. */
  show(view: TourView | null): void {
    const { panel } = this;
    panel.frame.isVisible = view !== null;
    if (!view) return;
    if (view !== this.shown) {
      this.shown = view;
      disposeChildren(panel.body);
      this.update = addRows(this.stage, panel.body, view.rows, this.settings);
      panel.heading.text = view.heading;
      panel.spoken = [view.heading, ...view.rows.flatMap(wordsOf)].join(". ");
      panel.scrollTo(0);
      this.next.name = this.next.caption.text = view.isLast ? "Finish" : "Next";
    }
    this.update();
  }
}

function wordsOf(row: Row): string[] {
  if ("text" in row) return [row.text];
  if ("note" in row) return [row.note];
  return "label" in row ? [row.label] : [];
}
