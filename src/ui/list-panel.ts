import { addKeyCaps, type KeyHint } from "./key-line";
import { Panel } from "./panel";
import { addBox, addParagraph, addText, RIGHT } from "./parts";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, GAP, INSET } from "./theme";

const WIDTH = 380;
const LINE_HEIGHT = 28;

export type Line = KeyHint | { name: string; figure: string } | { section: string };

/** A panel that is only read: the keys, or a benchmark's figures. */
export class ListPanel {
  readonly panel: Panel;
  private shown = "";

  constructor(stage: Stage, heading: string, onClose: () => void) {
    this.panel = new Panel(stage, { width: WIDTH, heading, onClose });
  }

  show(lines: Line[] | null): void {
    this.panel.frame.isVisible = lines !== null;
    if (!lines || JSON.stringify(lines) === this.shown) return;
    this.shown = JSON.stringify(lines);
    for (const child of [...this.panel.body.children]) child.dispose();
    for (const line of lines) this.addLine(line);
  }

  private addLine(line: Line): void {
    const { body } = this.panel;
    if ("section" in line) {
      addParagraph(body, line.section, {
        color: COLOUR.muted,
        fontSizeInPixels: FONT_SIZE.small,
      }).setPaddingInPixels(GAP, INSET, GAP / 2, INSET);
      return;
    }
    const row = addBox(body, {
      heightInPixels: LINE_HEIGHT,
      paddingLeftInPixels: INSET,
      paddingRightInPixels: INSET,
    });
    if ("keys" in line) {
      addText(row, line.does);
      addKeyCaps(row, line.keys, { horizontalAlignment: RIGHT });
    } else {
      addText(row, line.name);
      addText(row, line.figure, { color: COLOUR.accent, textHorizontalAlignment: RIGHT });
    }
  }
}
