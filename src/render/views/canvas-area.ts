import { Viewport } from "@babylonjs/core/Maths/math.viewport";
import type { Engine } from "@babylonjs/core/Engines/engine";
import type { Frame } from "../frame";
import { drawInRows } from "../gpu/rows";

/** The part of the canvas that a frame fills: its pane, cut to its side of any wipe. */
export class CanvasArea {
  private readonly viewport = new Viewport(0, 0, 1, 1);
  private readonly shown = { x: 0, y: 0, width: 0, height: 0 };

  constructor(private readonly engine: Engine) {}

  /** The target must be of the canvas's size. It is in whole pixels, so that panes leave no gap. */
  enter({ pane: { left, top, size }, columns }: Frame): void {
    const { engine, viewport, shown } = this;
    const width = engine.getRenderWidth(true);
    const height = engine.getRenderHeight(true);
    viewport.x = Math.round(left * width);
    viewport.y = shown.y = Math.round((1 - top - size) * height);
    viewport.width = Math.round((left + size) * width) - viewport.x;
    viewport.height = shown.height = Math.round((1 - top) * height) - viewport.y;
    shown.x = Math.round(Math.max(left, columns[0]) * width);
    shown.width = Math.max(Math.round(Math.min(left + size, columns[1]) * width) - shown.x, 0);
    engine.setViewport(viewport, 1, 1);
  }

  /** Draws only within it, and between two shares of its height. */
  draw(drawn: { draw(): void }, from = 0, to = 1): void {
    drawInRows(this.engine, this.shown, from, to, drawn);
  }
}
