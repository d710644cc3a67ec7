import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { clamp } from "../../sim/math";
import { addBox, addText, boundsOf, CENTRE, place } from "../builders";
import { sharesCovered } from "../side-panel";
import type { Stage } from "../stage";
import { COLOUR, CONTROL_RADIUS, FONT_SIZE, GAP, MARGIN } from "../theme";
import { onDrag } from "./drag";

const HANDLE = 40;
const LABEL = { width: 168, height: 62 };

export interface WipeView {
  /** The share of the window on its left. */
  share: number;
  /** A few lines for each side. */
  labels: string[];
}

/** The line between two ways of drawing one frame, with a handle to drag it by. */
export class Wipe {
  private readonly layer: Rectangle;
  private readonly line: Rectangle;
  private readonly handle: Rectangle;
  private readonly labels: { plate: Rectangle; text: TextBlock }[];

  constructor(
    private readonly stage: Stage,
    move: (share: number) => void,
  ) {
    this.layer = addBox(stage.root, { isVisible: false, zIndex: -1 });
    this.line = addBox(this.layer, { background: COLOUR.text });
    this.handle = addBox(this.layer, {
      name: "Drag the wipe",
      background: COLOUR.text,
      cornerRadius: HANDLE / 2,
    });
    addText(this.handle, "‹  ›", {
      color: COLOUR.onAccent,
      fontSizeInPixels: FONT_SIZE.heading,
      textHorizontalAlignment: CENTRE,
    });
    onDrag(stage, this.handle, (x) =>
      move(Number(clamp(x / stage.whole.widthInPixels, 0, 1).toFixed(3))),
    );
    this.labels = [0, 1].map(() => {
      const plate = addBox(this.layer, { background: COLOUR.gauge, cornerRadius: CONTROL_RADIUS });
      return {
        plate,
        text: addText(plate, "", {
          fontSizeInPixels: FONT_SIZE.small,
          textHorizontalAlignment: CENTRE,
        }),
      };
    });
  }

  show(view: WipeView | null): void {
    this.layer.isVisible = view !== null;
    if (!view) return;
    const { root, whole, height } = this.stage;
    const x = view.share * whole.widthInPixels - boundsOf(root).x;
    const middle = (height * (1 - sharesCovered(this.stage)[1])) / 2;
    place(this.line, { x: x - 1, y: 0, width: 2, height });
    place(this.handle, {
      x: x - HANDLE / 2,
      y: middle - HANDLE / 2,
      width: HANDLE,
      height: HANDLE,
    });
    this.labels.forEach(({ plate, text }, side) => {
      const left = side === 0 ? x - GAP - LABEL.width : x + GAP;
      place(plate, { ...LABEL, x: left, y: MARGIN });
      text.text = view.labels[side];
    });
  }
}
