import type { Container } from "@babylonjs/gui/2D/controls/container";
import { add, addBox } from "../builders";
import { Drawing } from "../drawing";
import { COLOUR, FONT_SIZE, GAP, ROW_PADDING, TYPEFACE } from "../theme";

const LINE_HEIGHT = 19;

/** A name and its value. With no value it heads the lines under it. */
export interface Reading {
  name: string;
  value?: string;
  colour?: string;
}

/** Figures that change many times a second. They are painted, so that a change costs no layout. */
export function addReadout(page: Container): (readings: Reading[]) => void {
  let shown: Reading[] = [];
  let written = "";
  const row = addBox(page, { ...ROW_PADDING, heightInPixels: GAP });
  const drawing = add(row, new Drawing((context, width) => paint(context, width, shown)));
  return (readings) => {
    const wanted = JSON.stringify(readings);
    if (wanted === written) return;
    [shown, written] = [readings, wanted];
    row.heightInPixels = readings.length * LINE_HEIGHT + GAP;
    drawing.repaint();
  };
}

function paint(context: CanvasRenderingContext2D, width: number, readings: Reading[]): void {
  context.textBaseline = "middle";
  readings.forEach(({ name, value, colour }, line) => {
    const y = GAP / 2 + (line + 0.5) * LINE_HEIGHT;
    const isHeading = value === undefined;
    context.font = `${isHeading ? 600 : 400} ${FONT_SIZE.small}px ${TYPEFACE}`;
    context.textAlign = "left";
    context.fillStyle = colour ?? (isHeading ? COLOUR.text : COLOUR.muted);
    context.fillText(name, 0, y);
    context.textAlign = "right";
    context.fillStyle = COLOUR.text;
    context.fillText(value ?? "", width, y);
  });
}
