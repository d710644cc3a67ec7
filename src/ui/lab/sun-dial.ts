import type { Container } from "@babylonjs/gui/2D/controls/container";
import { TAU } from "../../sim/math";
import { add, addBox, boundsOf } from "../builders";
import { Drawing, fillDisc, strokeCircle } from "../drawing";
import { makeFocusable } from "../focusable";
import type { Stage } from "../stage";
import { COLOUR } from "../theme";
import { onDrag } from "./drag";

const RADIUS = 46;
const SUN_RADIUS = 10;
/** Hours that a key moves it, and to which a drag is rounded. */
const STEP = { key: 0.25, drag: 0.05 };

/** The sun on its daily round, with east on the left. Returns the function that shows an hour. */
export function addSunDial(
  stage: Stage,
  page: Container,
  change: (hour: number) => void,
  format: (hour: number) => string,
) {
  let shown = 12;
  const row = addBox(page, { name: "Sun", heightInPixels: 2 * (RADIUS + SUN_RADIUS + 4) });
  const drawing = add(
    row,
    new Drawing((context, width, height) => paint(context, width, height, shown)),
  );
  const moveTo = (hour: number) => change(Number(((hour + 24) % 24).toFixed(2)));
  onDrag(stage, row, (x, y) => {
    const bounds = boundsOf(row);
    const turn = Math.atan2(bounds.y + bounds.height / 2 - y, bounds.x + bounds.width / 2 - x);
    moveTo(Math.round((6 + (24 * turn) / TAU) / STEP.drag) * STEP.drag);
  });
  makeFocusable(row, {
    describe: () => `Sun, slider, ${format(shown)}`,
    adjust: (direction) => moveTo(shown + direction * STEP.key),
  });
  return (hour: number) => {
    if (Math.abs(hour - shown) < 0.01) return;
    shown = hour;
    drawing.repaint();
  };
}

function paint(
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
  hour: number,
): void {
  const turn = (TAU * (hour - 6)) / 24;
  context.translate(width / 2, height / 2);
  context.fillStyle = COLOUR.accentWash;
  context.beginPath();
  context.arc(0, 0, RADIUS, 0, Math.PI);
  context.fill();
  context.strokeStyle = COLOUR.track;
  context.lineWidth = 2;
  strokeCircle(context, 0, 0, RADIUS);
  const [x, y] = [-RADIUS * Math.cos(turn), -RADIUS * Math.sin(turn)];
  // At night it is the moon, opposite, that casts.
  if (y > 0) fillDisc(context, -x, -y, SUN_RADIUS / 2, COLOUR.text);
  fillDisc(context, x, y, SUN_RADIUS, y > 0 ? COLOUR.muted : COLOUR.treasure);
}
