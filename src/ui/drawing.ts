import type { ICanvasRenderingContext } from "@babylonjs/core/Engines/ICanvas";
import { Control } from "@babylonjs/gui/2D/controls/control";
import { TAU } from "../sim/math";
import type { Bounds } from "./bounds";

type Paint = (context: CanvasRenderingContext2D, width: number, height: number) => void;

/** A control that a function paints, from its own top-left corner. Mark it dirty to repaint. */
export class Drawing extends Control {
  constructor(private readonly paint: Paint) {
    super();
    this.isHitTestVisible = false;
  }

  override _draw(context: ICanvasRenderingContext): void {
    const { left, top, width, height } = this._currentMeasure;
    context.save();
    context.translate(left, top);
    this.paint(context as CanvasRenderingContext2D, width, height);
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
