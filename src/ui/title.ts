import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import type { StackPanel } from "@babylonjs/gui/2D/controls/stackPanel";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { clamp } from "../sim/math";
import { Button, LOOK } from "./button";
import { Drawing } from "./drawing";
import type { FocusScope } from "./focusable";
import { add, addBox, addColumn, addParagraph, addRow, BOTTOM, boundsOf, LEFT } from "./builders";
import type { Stage } from "./stage";
import { COLOUR, GAP, MARGIN, ROW_HEIGHT } from "./theme";

const BUTTON_WIDTH = 136;
const BUTTON_HEIGHT = 46;
const LINE_GAP = 26;
const LOW_WINDOW = 400;
const SMALL_BUTTON = { width: 74, rowHeight: 48 };
/** The name's font size, and the share of the window's width or height that it may reach. */
const NAME_SIZE = 92;
const NAME_SHARE = 0.16;
/** The share of the window between the text and the bottom-left corner. */
const CORNER_SHARE = 0.07;
/** The shade reaches at least this far up, so that it lies behind the words in a low window too. */
const SHADE_HEIGHT = 520;

export interface TitleActions {
  diveIn(): void;
  diveFreely(): void;
  continueDive(): void;
  openMenu(): void;
  openSaves(): void;
  openTours(): void;
  keepLink(): void;
  exportSave(): void;
}

export interface TitleView {
  choices: "fresh" | "saved";
  line: string;
  /** Why the game that Continue resumes is not stored, and the button that is offered for that. */
  unsaved: { warning: string; remedy: "Keep it" | "Export it" } | null;
}

/** The name and the way in, over the live scene. */
export class Title implements FocusScope {
  readonly frame: Rectangle;
  readonly sections: readonly StackPanel[];
  private readonly column: StackPanel;
  private readonly name: TextBlock;
  private readonly line: TextBlock;
  private readonly warning: TextBlock;
  private readonly choices: Record<TitleView["choices"], StackPanel>;
  private readonly smallButtons: StackPanel;

  constructor(
    private readonly stage: Stage,
    actions: TitleActions,
  ) {
    const unclipped = { clipChildren: false, clipContent: false };
    this.frame = addBox(stage.root, { isVisible: false, ...unclipped });
    add(this.frame, new Drawing(paintShade), unclipped);
    this.column = addColumn(this.frame, { horizontalAlignment: LEFT, verticalAlignment: BOTTOM });
    this.name = addParagraph(this.column, "Shoalwater", { fontWeight: "300" });
    this.line = addParagraph(this.column, "", {
      fontSizeInPixels: 19,
      paddingLeftInPixels: 3,
    });
    this.warning = addParagraph(this.column, "", {
      color: COLOUR.treasure,
      fontSizeInPixels: 17,
      fontWeight: "500",
      paddingBottomInPixels: 2 * GAP,
      paddingLeftInPixels: 3,
    });
    this.choices = {
      fresh: this.addChoices({ "Dive in": actions.diveIn }),
      saved: this.addChoices({ Continue: actions.continueDive, "New dive": actions.diveIn }),
    };
    this.smallButtons = this.addSmallButtons({
      Settings: actions.openMenu,
      Saves: actions.openSaves,
      "Free dive": actions.diveFreely,
      Tours: actions.openTours,
      "Keep it": actions.keepLink,
      "Export it": actions.exportSave,
    });
    this.sections = [this.column];
    stage.addScope(this);
  }

  get spoken(): string {
    return `${this.name.text}. ${this.line.text} ${this.warning.text}`.trim();
  }

  show(view: TitleView | null): void {
    this.frame.isVisible = view !== null;
    if (!view) return;
    const { width, height } = this.stage;
    const left = Math.round(Math.max(MARGIN, CORNER_SHARE * width));
    this.column.leftInPixels = left;
    this.column.widthInPixels = width - left - MARGIN;
    this.column.topInPixels = -Math.round(Math.max(MARGIN, CORNER_SHARE * height));
    this.name.fontSizeInPixels = Math.round(
      clamp(NAME_SHARE * Math.min(width, height), 1, NAME_SIZE),
    );
    this.line.text = view.line;
    this.showWarning(view);
    this.fitSmallButtons(width - left - MARGIN);
    for (const [name, row] of Object.entries(this.choices)) {
      row.isVisible = name === view.choices;
      const share = Math.floor((width - left - MARGIN) / row.children.length - GAP);
      for (const button of row.children) button.widthInPixels = clamp(share, 1, BUTTON_WIDTH);
    }
  }

  /** Where the words begin, below the name. Notices must end above it. */
  get top(): number {
    return boundsOf(this.line.isVisible ? this.line : this.warning).y;
  }

  /** In a low window the warning takes the place of the line. */
  private showWarning({ unsaved }: TitleView): void {
    this.warning.text = unsaved?.warning ?? "";
    this.warning.isVisible = unsaved !== null;
    this.line.isVisible = !unsaved || this.stage.height >= LOW_WINDOW;
    this.line.paddingBottomInPixels = unsaved ? GAP : LINE_GAP;
    for (const remedy of this.smallButtons.children.slice(-2)) {
      remedy.isVisible = remedy.name === unsaved?.remedy;
    }
  }

  /** If they would not fit, each gets a share of the room by the length of its label. */
  private fitSmallButtons(room: number): void {
    const shown = this.smallButtons.children.filter(({ isVisible }) => isVisible);
    const weights = shown.map(({ name }) => name!.length + 2);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const fits = shown.length * SMALL_BUTTON.width <= room;
    shown.forEach((button, index) => {
      button.widthInPixels = fits
        ? SMALL_BUTTON.width
        : Math.floor((room * weights[index]) / total);
    });
  }

  private addSmallButtons(smallButtons: Record<string, () => void>): StackPanel {
    const row = addRow(this.column, {
      heightInPixels: SMALL_BUTTON.rowHeight,
      horizontalAlignment: LEFT,
    });
    for (const [label, onClick] of Object.entries(smallButtons)) {
      new Button(row, label, onClick, {
        widthInPixels: SMALL_BUTTON.width,
        heightInPixels: ROW_HEIGHT,
        verticalAlignment: BOTTOM,
      }).setLook(LOOK.plain);
    }
    return row;
  }

  /** The focus starts on the first. */
  private addChoices(choices: Record<string, () => void>): StackPanel {
    const row = addRow(this.column, {
      heightInPixels: BUTTON_HEIGHT,
      horizontalAlignment: LEFT,
      spacing: 1.5 * GAP,
    });
    Object.entries(choices).forEach(([label, onClick], index) => {
      const button = new Button(row, label, onClick, {
        widthInPixels: BUTTON_WIDTH,
        cornerRadius: BUTTON_HEIGHT / 2,
      });
      button.setLook(index === 0 ? LOOK.primary : LOOK.secondary);
      Object.assign(button.caption, { fontSizeInPixels: 17, fontWeight: "500" });
    });
    return row;
  }
}

/** Darkens the bottom of the scene, so that white text reads over bright sand. */
function paintShade(context: CanvasRenderingContext2D, width: number, height: number): void {
  const reach = Math.max(SHADE_HEIGHT, 0.75 * height);
  const shade = context.createLinearGradient(0, height, 0.16 * reach, height - reach);
  shade.addColorStop(0, "#041a2bd0");
  shade.addColorStop(0.45, "#041a2b90");
  shade.addColorStop(0.8, "#041a2b1c");
  shade.addColorStop(1, "#041a2b00");
  context.fillStyle = shade;
  // It reaches past the safe area, to the edges of the screen.
  context.fillRect(-width, 0, 3 * width, 2 * height);
}
