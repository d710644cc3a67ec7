import type { Control } from "@babylonjs/gui/2D/controls/control";
import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import type { StackPanel } from "@babylonjs/gui/2D/controls/stackPanel";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { clamp } from "../sim/math";
import { Button, LOOK } from "./button";
import type { FocusScope } from "./focusable";
import { addBox, addColumn, addText, BOTTOM, boundsOf, ELLIPSIS, RIGHT, TOP } from "./builders";
import { ScrollBar } from "./scroll-bar";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, GAP, INSET, MARGIN, PADDING, PANEL_RADIUS, ROW_HEIGHT } from "./theme";

const HEADER_HEIGHT = 54;
const HEADER_PADDING = (HEADER_HEIGHT - ROW_HEIGHT) / 2;
/** How much shows above and below a control that is scrolled into view: enough for its label. */
const REVEAL_MARGIN = ROW_HEIGHT + GAP;

export interface PanelOptions {
  width: number;
  heading?: string;
  footerHeight?: number;
  onClose(): void;
}

/**
 * A header with a close button, a body that scrolls when the window is too low, and a footer.
 * Babylon's `ScrollViewer` is not used, because its bar takes width from the body and is left out
 * of its `children`, where `gui-texture.ts` looks for what to repaint.
 */
export class Panel implements FocusScope {
  readonly frame: Rectangle;
  readonly header: Rectangle;
  readonly heading: TextBlock;
  readonly body: StackPanel;
  readonly footer: Rectangle;
  readonly viewport: Rectangle;
  readonly sections: readonly (Rectangle | StackPanel)[];
  /** The most that it takes of the window. */
  width: number;
  heightShare = 1;
  spoken: string;
  home?: Control;
  turnPage?: (direction: number) => void;
  back?: () => void;
  /** The header is as tall as this needs. */
  headerContent?: Control;
  private readonly scrollBar: ScrollBar;
  private scrolled = 0;

  constructor(
    protected readonly stage: Stage,
    private readonly options: PanelOptions,
  ) {
    this.frame = addBox(stage.root, {
      background: COLOUR.panel,
      cornerRadius: PANEL_RADIUS,
      isHitTestVisible: true,
      isPointerBlocker: true,
      isVisible: false,
    });
    this.header = addBox(this.frame, { heightInPixels: HEADER_HEIGHT, verticalAlignment: TOP });
    this.viewport = addBox(this.frame, { verticalAlignment: TOP });
    this.footer = addBox(this.frame, {
      heightInPixels: options.footerHeight ?? 0,
      verticalAlignment: BOTTOM,
    });
    this.body = addColumn(this.viewport, { verticalAlignment: TOP, topInPixels: GAP });
    this.sections = [this.header, this.body, this.footer];
    this.width = options.width;
    this.spoken = options.heading ?? "";
    this.heading = addText(this.header, this.spoken, {
      fontSizeInPixels: FONT_SIZE.heading,
      textWrapping: ELLIPSIS,
      paddingLeftInPixels: PADDING,
      paddingRightInPixels: ROW_HEIGHT + INSET,
    });
    this.fillHeader();
    stage.addScope(this);

    this.scrollBar = new ScrollBar(this.viewport, (share) => {
      this.scrollTo(share * this.contentHeight - this.viewport.heightInPixels / 2);
    });
  }

  /** Sizes the panel to its body as last laid out, within the window. */
  fit(): void {
    const width = Math.min(this.width, this.stage.width - 2 * MARGIN);
    this.frame.widthInPixels = width;
    this.body.widthInPixels = width - 2 * (PADDING - INSET);

    const header = (this.headerContent?.heightInPixels ?? ROW_HEIGHT) + 2 * HEADER_PADDING;
    this.header.heightInPixels = header;
    this.viewport.topInPixels = header;
    const trim = header + this.footer.heightInPixels;
    const room = Math.max(
      ROW_HEIGHT,
      Math.round(this.heightShare * this.stage.height) - 2 * MARGIN - trim,
    );
    const shown = Math.min(this.contentHeight, room);
    this.viewport.heightInPixels = shown;
    this.frame.heightInPixels = shown + trim;
    this.scrollTo(this.scrolled);
  }

  scrollBy(pixels: number): void {
    this.scrollTo(this.scrolled + pixels);
  }

  reveal(control: Control): void {
    if (!control.isAscendant(this.body)) return;
    const { y, height } = boundsOf(control);
    const window = boundsOf(this.viewport);
    const margin = clamp((window.height - height) / 2, 0, REVEAL_MARGIN);
    const above = window.y - (y - margin);
    const below = y + height + margin - (window.y + window.height);
    if (above > 0) this.scrollBy(-above);
    else if (below > 0) this.scrollBy(below);
  }

  scrollTo(pixels: number): void {
    const shown = this.viewport.heightInPixels;
    this.scrolled = clamp(pixels, 0, Math.max(0, this.contentHeight - shown));
    this.body.topInPixels = GAP - Math.round(this.scrolled);
    this.scrollBar.show(this.scrolled, shown, this.contentHeight);
  }

  private get contentHeight(): number {
    return this.body.heightInPixels + GAP + PADDING / 2;
  }

  private fillHeader(): void {
    addBox(this.header, {
      heightInPixels: 1,
      background: COLOUR.hairline,
      verticalAlignment: BOTTOM,
    });
    const close = new Button(this.header, "Close", this.options.onClose, {
      widthInPixels: ROW_HEIGHT,
      heightInPixels: ROW_HEIGHT,
      horizontalAlignment: RIGHT,
      verticalAlignment: TOP,
      leftInPixels: -PADDING / 2,
      topInPixels: HEADER_PADDING,
    }).setLook(LOOK.quiet);
    close.caption.text = "×";
    close.caption.fontSizeInPixels = FONT_SIZE.heading;
  }
}
