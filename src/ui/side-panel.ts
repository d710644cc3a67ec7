import { clamp } from "../sim/math";
import { BOTTOM, RIGHT, TOP } from "./builders";
import { Panel, type PanelOptions } from "./panel";
import type { Stage } from "./stage";
import { MARGIN } from "./theme";

const WIDTH = { least: 280, most: 340 };
/** In a window lower than this, it takes no more than this share of the width if it can. */
const LOW_WINDOW = { height: 480, share: 0.42 };
/** An upright window narrower than this has no room beside it, so it may take this share of the height instead. */
const NARROW_WINDOW = { width: 560, share: 0.55 };

function widthIn({ width, height }: Stage): number {
  const share = height < LOW_WINDOW.height ? LOW_WINDOW.share : 1;
  return Math.round(clamp(share * width, WIDTH.least, WIDTH.most));
}

function isNarrow({ width, height }: Stage): boolean {
  return width < NARROW_WINDOW.width && height > width;
}

/** The shares of the window, from the right and from the bottom, that one which `sinks` may cover. */
export function sharesCovered(stage: Stage): [right: number, bottom: number] {
  return isNarrow(stage) ? [0, NARROW_WINDOW.share] : [(widthIn(stage) + MARGIN) / stage.width, 0];
}

interface SideOptions extends Omit<PanelOptions, "width"> {
  /** In a narrow window it lies along the bottom. */
  sinks?: boolean;
}

/** A panel on the right, which leaves the middle of the picture in view. */
export class SidePanel extends Panel {
  private readonly sinks: boolean;

  constructor(stage: Stage, { sinks = false, ...options }: SideOptions) {
    super(stage, { ...options, width: WIDTH.most });
    this.sinks = sinks;
    Object.assign(this.frame, { horizontalAlignment: RIGHT, leftInPixels: -MARGIN });
  }

  override fit(): void {
    const { stage, frame } = this;
    const isSunk = this.sinks && isNarrow(stage);
    this.width = isSunk ? stage.width : widthIn(stage);
    this.heightShare = isSunk ? NARROW_WINDOW.share : 1;
    frame.verticalAlignment = isSunk ? BOTTOM : TOP;
    frame.topInPixels = isSunk ? -MARGIN : MARGIN;
    super.fit();
  }
}
