import type { Container } from "@babylonjs/gui/2D/controls/container";
import { clamp, lerp } from "../sim/math";
import { addTarget } from "./button";
import { Drawing, fillDisc } from "./drawing";
import { makeFocusable } from "./focusable";
import type { NumberItem } from "./menu-item";
import { add, addLabelledRow, addText, RIGHT } from "./parts";
import type { Stage } from "./stage";
import { COLOUR, INSET, KNOB_RADIUS } from "./theme";

const HEIGHT = 24;
/** Room for the value, beside the label. */
const READING_WIDTH = 92;

/** A label, the value, and a track beneath them. Returns the function that shows a value. */
export function addSlider(
  stage: Stage,
  page: Container,
  item: NumberItem,
  change: (value: number) => void,
): (value: number) => void {
  const reading = addText(addLabelledRow(page, item.label, READING_WIDTH), "", {
    color: COLOUR.muted,
    textHorizontalAlignment: RIGHT,
    heightInPixels: HEIGHT,
    leftInPixels: -INSET,
  });
  let shown = item.min;
  const target = addTarget(page, item.label, { heightInPixels: HEIGHT });
  const filled = () => (shown - item.min) / (item.max - item.min);
  const track = add(target, new Drawing((context, width) => paint(context, width, filled())));

  const moveTo = (exact: number) => {
    const stepped = Number((Math.round(exact / item.step) * item.step).toFixed(6));
    change(clamp(stepped, item.min, item.max));
  };
  stage.onDrag(target, (across) => {
    const end = (INSET + KNOB_RADIUS) / target.widthInPixels;
    moveTo(lerp(item.min, item.max, (across - end) / (1 - 2 * end)));
  });
  makeFocusable(target, {
    describe: () => `${item.label}, slider, ${item.format(shown)}`,
    adjust: (direction) => moveTo(shown + direction * item.step),
  });
  return (value) => {
    reading.text = item.format(value);
    if (value !== shown) track.repaint();
    shown = value;
  };
}

function paint(context: CanvasRenderingContext2D, width: number, filled: number): void {
  const y = HEIGHT / 2;
  const knob = lerp(INSET + KNOB_RADIUS, width - INSET - KNOB_RADIUS, filled);
  const strokeTo = (x: number, colour: string) => {
    context.strokeStyle = colour;
    context.beginPath();
    context.moveTo(INSET + 2, y);
    context.lineTo(x, y);
    context.stroke();
  };
  context.lineWidth = 4;
  context.lineCap = "round";
  strokeTo(width - INSET - 2, COLOUR.track);
  strokeTo(knob, COLOUR.accent);
  fillDisc(context, knob, y, KNOB_RADIUS, COLOUR.text);
}
