import type { Container } from "@babylonjs/gui/2D/controls/container";
import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import { clamp, lerp } from "../sim/math";
import { addTarget, Button, LOOK } from "./button";
import type { ChoiceItem, ColourItem, MenuItem, NumberItem, SettingValue } from "./menu-item";
import {
  add,
  addBox,
  addParagraph,
  addText,
  BOTTOM,
  Drawing,
  fillDisc,
  LEFT,
  RIGHT,
  TOP,
} from "./parts";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, GAP, INSET, ROW_HEIGHT } from "./theme";

const OPTION_HEIGHT = 30;
const NOTE_HEIGHT = 48;
const SLIDER_HEIGHT = 22;
const KNOB_RADIUS = 7;
const SWATCH_SIZE = 32;

/** Makes a row show a value. `decided` is the number that `auto` stands for just now. */
export type ShowValue = (value: SettingValue, decided?: number) => void;
type Change = (value: SettingValue) => void;

export function addMenuRow(
  stage: Stage,
  page: Container,
  item: MenuItem,
  change: Change,
): ShowValue {
  switch (item.kind) {
    case "switch":
      return addSwitch(page, item.label, change);
    case "choice":
      return (item.options[0].note ? addList : addSegments)(page, item, change);
    case "number":
      return (item.default === "auto" ? addAutoSlider : addSlider)(stage, page, item, change);
    case "colour":
      return addSwatches(page, item, change);
  }
}

function addInsetBox(page: Container, height: number): Rectangle {
  return addBox(page, {
    heightInPixels: height,
    paddingLeftInPixels: INSET,
    paddingRightInPixels: INSET,
  });
}

function addLabel(page: Container, label: string): Rectangle {
  const line = addInsetBox(page, ROW_HEIGHT);
  addText(line, label, { topInPixels: 2 });
  return line;
}

function addSwitch(page: Container, label: string, change: Change): ShowValue {
  let on = false;
  const row = new Button(page, label, () => change(!on), { heightInPixels: ROW_HEIGHT });
  Object.assign(row.caption, { textHorizontalAlignment: LEFT, leftInPixels: INSET });
  const track = addBox(row.box, {
    widthInPixels: 34,
    heightInPixels: 20,
    cornerRadius: 10,
    horizontalAlignment: RIGHT,
    leftInPixels: -INSET,
  });
  const knob = addBox(track, {
    widthInPixels: 2 * KNOB_RADIUS,
    heightInPixels: 2 * KNOB_RADIUS,
    cornerRadius: KNOB_RADIUS,
  });
  return (value) => {
    on = value === true;
    track.background = on ? COLOUR.accent : COLOUR.track;
    knob.background = on ? COLOUR.onAccent : COLOUR.muted;
    knob.leftInPixels = on ? KNOB_RADIUS : -KNOB_RADIUS;
  };
}

/** One option under another, with room beneath for the chosen one's note. */
function addList(page: Container, item: ChoiceItem, change: Change): ShowValue {
  addLabel(page, item.label);
  const rows = item.options.map(({ label, value }) => {
    const button = new Button(page, label, () => change(value), { heightInPixels: OPTION_HEIGHT });
    Object.assign(button.caption, { textHorizontalAlignment: LEFT, leftInPixels: 3 * INSET });
    const dot = addBox(button.box, {
      widthInPixels: 8,
      heightInPixels: 8,
      cornerRadius: 4,
      horizontalAlignment: LEFT,
      leftInPixels: INSET + 2,
    });
    return { button, dot };
  });
  const note = addParagraph(addInsetBox(page, NOTE_HEIGHT), "", {
    color: COLOUR.muted,
    fontSizeInPixels: FONT_SIZE.small,
  });
  return (value) => {
    item.options.forEach((option, index) => {
      const chosen = option.value === value;
      rows[index].button.wear(chosen ? LOOK.chosen : LOOK.plain);
      rows[index].dot.background = chosen ? COLOUR.accent : COLOUR.track;
      if (chosen) note.text = option.note ?? "";
    });
  };
}

function addSegments(page: Container, item: ChoiceItem, change: Change): ShowValue {
  addLabel(page, item.label);
  const strip = addInsetBox(page, OPTION_HEIGHT + GAP);
  const share = 100 / item.options.length;
  const buttons = item.options.map(({ label, value }, index) => {
    const button = new Button(strip, label, () => change(value), {
      width: `${share}%`,
      left: `${share * index}%`,
      heightInPixels: OPTION_HEIGHT,
      paddingRightInPixels: index < item.options.length - 1 ? GAP / 2 : 0,
      horizontalAlignment: LEFT,
      verticalAlignment: TOP,
    });
    button.caption.fontSizeInPixels = FONT_SIZE.small;
    return button;
  });
  return (value) => {
    item.options.forEach((option, index) => {
      buttons[index].wear(option.value === value ? LOOK.chosen : LOOK.filled);
    });
  };
}

function addSlider(stage: Stage, page: Container, item: NumberItem, change: Change): ShowValue {
  const reading = addText(addLabel(page, item.label), "", {
    color: COLOUR.muted,
    textHorizontalAlignment: RIGHT,
    topInPixels: 2,
  });
  const row = addBox(page, { heightInPixels: SLIDER_HEIGHT });
  const target = addTarget(row, item.label, { verticalAlignment: BOTTOM });
  let filled = 0;
  const slider = add(target, new Drawing((context, width) => paintSlider(context, width, filled)));

  stage.onDrag(target, (across) => {
    const end = (INSET + KNOB_RADIUS) / target.widthInPixels;
    const exact = lerp(item.min, item.max, clamp((across - end) / (1 - 2 * end), 0, 1));
    change(Number((Math.round(exact / item.step) * item.step).toFixed(6)));
  });
  return (value) => {
    const fraction = (Number(value) - item.min) / (item.max - item.min);
    reading.text = item.format(Number(value));
    if (fraction !== filled) slider.markAsDirty();
    filled = fraction;
  };
}

function paintSlider(context: CanvasRenderingContext2D, width: number, filled: number): void {
  const y = KNOB_RADIUS + 1;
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

function addAutoSlider(stage: Stage, page: Container, item: NumberItem, change: Change): ShowValue {
  let inUse = item.max;
  const showSlider = addSlider(stage, page, item, change);
  const showSwitch = addSwitch(page, `Automatic ${item.label.toLowerCase()}`, (on) =>
    change(on ? "auto" : inUse),
  );
  return (value, decided = item.max) => {
    inUse = value === "auto" ? decided : Number(value);
    showSlider(inUse);
    showSwitch(value === "auto");
  };
}

function addSwatches(page: Container, item: ColourItem, change: Change): ShowValue {
  addLabel(page, item.label);
  const strip = addInsetBox(page, SWATCH_SIZE + GAP);
  const rings = item.swatches.map(({ label, value }, index) => {
    const ring = addTarget(strip, label, {
      widthInPixels: SWATCH_SIZE,
      heightInPixels: SWATCH_SIZE,
      cornerRadius: SWATCH_SIZE / 2,
      thickness: 2,
      horizontalAlignment: LEFT,
      leftInPixels: index * (SWATCH_SIZE + GAP),
    });
    ring.onPointerClickObservable.add(() => change(value));
    const size = SWATCH_SIZE - GAP;
    addBox(ring, {
      widthInPixels: size,
      heightInPixels: size,
      cornerRadius: size / 2,
      background: value,
    });
    return ring;
  });
  return (value) => {
    item.swatches.forEach((swatch, index) => {
      rings[index].color = swatch.value === value ? COLOUR.accent : COLOUR.none;
    });
  };
}
