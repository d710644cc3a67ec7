import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import { contains, type Bounds } from "./bounds";
import { COMPASS_HEIGHT } from "./hud/compass";
import { isCompact, isCramped } from "./hud/layout";
import { SONAR_SIZE } from "./hud/sonar-screen";
import { addBox, addText, boundsOf, CENTRE, disposeChildren, place } from "./parts";
import type { Stage } from "./stage";
import { COLOUR, FONT_SIZE, GAP, MARGIN } from "./theme";
import { Watch } from "./watch";

/** These are CSS pixels at any text size, because thumbs stay the same size. */
const TOOL_SIZE = 52;
const THUMB_SIZE = 64;
const SPACING = 8;
const KNOB_SIZE = 44;
/** The stick at rest only shows where a thumb might go: its radius, and its knob's opacity. */
const RESTING = { reach: 44, alpha: 0.3 };
const KNOB_ALPHA = 0.7;
/** Tools in a row of a window that lies on its side. Upright, they stand in one column. */
const TOOLS_ACROSS = 3;
/** Lettering grows with the text size only as far as it fits its button. */
const MOST_LETTER_SCALE = 1.2;
const THUMB_SLOTS = {
  main: { column: 0, row: 2, span: 2 },
  upper: { column: 0, row: 1, span: 1 },
  lower: { column: 0, row: 0, span: 1 },
  lowerInner: { column: 1, row: 0, span: 1 },
};
/** In an upright window lower than this the main button steps aside, from under the tools. */
const LOW_WINDOW = 720;
const MAIN_ASIDE = { column: 1, row: 1, span: 2 };
const THUMB_ROWS = 3;
const THUMB_COLUMNS = 2;

/** Tools queue from the top right corner. The others are fixed places under the right thumb. */
export type TouchSlot = "tool" | keyof typeof THUMB_SLOTS;

export interface TouchButton {
  label: string;
  slot: TouchSlot;
  lit: boolean;
}

/** In CSS pixels: where the thumb landed, and how far from there it is. */
interface Stick {
  x: number;
  y: number;
  dx: number;
  dy: number;
  reach: number;
}

export interface TouchView {
  buttons: TouchButton[];
  stick: Stick | null;
  /** Whether there is anything for the stick to do. */
  steers: boolean;
}

/** What the HUD and the notices must leave free, in the stage's units. */
export interface TouchRoom {
  /** On the right, level with the compass and beneath it. */
  besideCompass: number;
  besideNotices: number;
  /** On the right, level with the thumb's buttons. */
  besideThumb: number;
  /** Above the gauges. */
  underPrompts: number;
}

/** Draws the touch buttons and the stick. `input/touch.ts` follows the fingers. */
export class TouchPad {
  private readonly layer: Rectangle;
  private readonly buttons: Rectangle;
  private readonly base: Rectangle;
  private readonly knob: Rectangle;
  private readonly watch = new Watch();

  constructor(private readonly stage: Stage) {
    this.layer = addBox(stage.root, { isVisible: false });
    this.buttons = addBox(this.layer);
    this.base = addBox(this.layer, {
      background: COLOUR.gauge,
      color: COLOUR.muted,
      thickness: 2,
      alpha: 0.5,
    });
    this.knob = addBox(this.layer, { background: COLOUR.accent });
  }

  roomFor(view: TouchView | null): TouchRoom {
    if (!view) return { besideCompass: 0, besideNotices: 0, besideThumb: 0, underPrompts: 0 };
    const { scale } = this.stage;
    const tools = (this.toolsAcross * (TOOL_SIZE + SPACING)) / scale;
    const thumb = (THUMB_ROWS * (THUMB_SIZE + SPACING)) / scale;
    return {
      besideCompass: this.upright ? 0 : tools,
      besideNotices: tools,
      besideThumb: (THUMB_COLUMNS * (THUMB_SIZE + SPACING)) / scale,
      underPrompts: this.upright ? thumb : 0,
    };
  }

  /** In an upright window the thumb's buttons stand above the gauges, which are `gauges` high. */
  show(view: TouchView | null, gauges: number): void {
    this.layer.isVisible = view !== null;
    if (!view) return;
    const showsRest = view.steers && !isCramped(this.stage);
    this.base.isVisible = this.knob.isVisible = showsRest || (view.steers && view.stick !== null);
    this.knob.alpha = view.stick ? KNOB_ALPHA : RESTING.alpha;
    this.showStick(view.stick ?? this.restingStick(gauges));
    const { width, height, scale } = this.stage;
    this.watch.seeInside(view.buttons).see(width).see(height).see(scale).see(gauges);
    if (!this.watch.hasChanged()) return;

    disposeChildren(this.buttons);
    let tools = 0;
    for (const button of view.buttons) {
      const { slot } = button;
      const bounds = slot === "tool" ? this.toolBounds(tools++) : this.thumbBounds(slot, gauges);
      this.addButton(button, bounds);
    }
  }

  /** The label of the button at a point in CSS pixels. Each also owns half the gap around it. */
  labelAt(x: number, y: number): string | undefined {
    if (!this.layer.isVisible) return undefined;
    const { scale } = this.stage;
    return this.buttons.children.find((button) =>
      contains(boundsOf(button), x / scale, y / scale, SPACING / 2 / scale),
    )?.name;
  }

  private get upright(): boolean {
    return this.stage.height > this.stage.width;
  }

  private get toolsAcross(): number {
    return this.upright ? 1 : TOOLS_ACROSS;
  }

  private toolBounds(index: number): Bounds {
    const { width, scale } = this.stage;
    const size = TOOL_SIZE / scale;
    const pitch = (TOOL_SIZE + SPACING) / scale;
    const top = this.upright ? MARGIN + COMPASS_HEIGHT + GAP : MARGIN / scale;
    const x = width - MARGIN / scale - size - (index % this.toolsAcross) * pitch;
    return { x, y: top + Math.floor(index / this.toolsAcross) * pitch, width: size, height: size };
  }

  private thumbBounds(slot: keyof typeof THUMB_SLOTS, gauges: number): Bounds {
    const { width, height, scale } = this.stage;
    const stepsAside = slot === "main" && this.upright && height * scale < LOW_WINDOW;
    const { column, row, span } = stepsAside ? MAIN_ASIDE : THUMB_SLOTS[slot];
    const size = THUMB_SIZE / scale;
    const pitch = (THUMB_SIZE + SPACING) / scale;
    const bottom = height - (this.upright ? MARGIN + gauges : MARGIN / scale);
    return {
      x: width - MARGIN / scale - size - (column + span - 1) * pitch,
      y: bottom - size - row * pitch,
      width: size + (span - 1) * pitch,
      height: size,
    };
  }

  private addButton({ label, slot, lit }: TouchButton, bounds: Bounds): void {
    const box = addBox(this.buttons, {
      name: label,
      background: lit ? COLOUR.accent : COLOUR.gauge,
      color: COLOUR.hairline,
      thickness: 1,
    });
    placeRound(box, bounds);
    const { scale } = this.stage;
    const size = slot === "tool" ? FONT_SIZE.small : FONT_SIZE.body;
    addText(box, label, {
      color: lit ? COLOUR.onAccent : COLOUR.text,
      fontSizeInPixels: Math.round((size * Math.min(scale, MOST_LETTER_SCALE)) / scale),
      fontWeight: "500",
      textHorizontalAlignment: CENTRE,
      textWrapping: true,
    });
  }

  /** Over the left end of the gauges, and over the sonar where that stands on them. */
  private restingStick(gauges: number): Stick {
    const { root, scale, height } = this.stage;
    const origin = boundsOf(root);
    const { reach } = RESTING;
    const x = (origin.x + MARGIN) * scale + SPACING + reach;
    const sonar = isCompact(this.stage) ? 0 : SONAR_SIZE.height + GAP;
    const y = (origin.y + height - MARGIN - gauges - sonar) * scale - SPACING - reach;
    return { x, y, dx: 0, dy: 0, reach };
  }

  private showStick({ x, y, dx, dy, reach }: Stick): void {
    const within = reach / Math.max(reach, Math.hypot(dx, dy));
    this.placeDisc(this.base, x, y, 2 * reach);
    this.placeDisc(this.knob, x + dx * within, y + dy * within, KNOB_SIZE);
  }

  private placeDisc(disc: Rectangle, x: number, y: number, diameter: number): void {
    const { scale, root } = this.stage;
    const origin = boundsOf(root);
    placeRound(disc, {
      x: (x - diameter / 2) / scale - origin.x,
      y: (y - diameter / 2) / scale - origin.y,
      width: diameter / scale,
      height: diameter / scale,
    });
  }
}

function placeRound(box: Rectangle, bounds: Bounds): void {
  place(box, bounds);
  box.cornerRadius = Math.round(bounds.height) / 2;
}
