import { Container } from "@babylonjs/gui/2D/controls/container";
import type { Control } from "@babylonjs/gui/2D/controls/control";
import { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import { joinInto, type Bounds } from "./bounds";
import { boundsOf } from "./parts";

/** Units round a control that its smoothed edge may touch. */
const FRINGE = 4;
/** Each is a draw call. */
const MOST_PARTS = 4;

/** Rectangles that between them hold all that is painted, and do not overlap. */
export function paintedParts(whole: Container): Bounds[] {
  function partsOf(control: Control): Bounds[] {
    if (!control.isVisible) return [];
    if (control instanceof Container && isBare(control)) return control.children.flatMap(partsOf);
    if (!control.clipContent) return [boundsOf(whole)];
    const { x, y, width, height } = boundsOf(control);
    return [
      { x: x - FRINGE, y: y - FRINGE, width: width + 2 * FRINGE, height: height + 2 * FRINGE },
    ];
  }
  return joinInto(MOST_PARTS, partsOf(whole));
}

function isBare(container: Container): boolean {
  return !container.background && !(container instanceof Rectangle && container.thickness > 0);
}
