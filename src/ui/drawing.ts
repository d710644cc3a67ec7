import type { Measure } from "@babylonjs/gui/2D/measure";
import { CustomControl } from "../babylon-internals";
import { TAU } from "../sim/math";
import type { Bounds } from "./bounds";

type Paint = (context: CanvasRenderingContext2D, width: number, height: number) => void;

/** A control that a function paints, from its own top-left corner. */
export class Drawing extends CustomControl {
  private needsRepaint = false;

  constructor(private readonly paint: Paint) {
    super();
    this.isHitTestVisible = false;
  }

  /** Call when the function would paint something else. Unlike `markAsDirty`, it costs no layout. */
  repaint(): void {
    this.needsRepaint = true;
  }

  /** True once after each `repaint`. */
  takeRepaint(): boolean {
    const { needsRepaint } = this;
    this.needsRepaint = false;
    return needsRepaint;
  }

  protected paintAt(
    context: CanvasRenderingContext2D,
    { left, top, width, height }: Measure,
  ): void {
    context.save();
    context.translate(left, top);
    this.paint(context, width, height);
    context.restore();
  }
}

export function fillDisc(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
  colour: string,
): void {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(x, y, radius, 0, TAU);
  context.fill();
}

/** In the context's present stroke. */
export function strokeCircle(
  context: CanvasRenderingContext2D,
  x: number,
  y: number,
  radius: number,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, TAU);
  context.stroke();
}

/** A box with round corners. Without a radius, its ends are half circles. */
export function fillPlate(
  context: CanvasRenderingContext2D,
  { x, y, width, height }: Bounds,
  colour: string,
  radius = height / 2,
): void {
  context.fillStyle = colour;
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}
