import type { Container } from "@babylonjs/gui/2D/controls/container";
import type { Rectangle } from "@babylonjs/gui/2D/controls/rectangle";
import type { TextBlock } from "@babylonjs/gui/2D/controls/textBlock";
import { isRepeatClick } from "./double-click";
import { makeFocusable } from "./focusable";
import { addBox, addText, CENTRE } from "./parts";
import { COLOUR, CONTROL_RADIUS } from "./theme";

export interface Look {
  fill: string;
  hoverFill: string;
  ink: string;
}

export const LOOK = {
  primary: { fill: COLOUR.accent, hoverFill: COLOUR.accentBright, ink: COLOUR.onAccent },
  chosen: { fill: COLOUR.accentWash, hoverFill: COLOUR.accentWash, ink: COLOUR.accent },
  filled: { fill: COLOUR.wash, hoverFill: COLOUR.hover, ink: COLOUR.text },
  secondary: { fill: COLOUR.hover, hoverFill: COLOUR.track, ink: COLOUR.text },
  floating: { fill: COLOUR.gauge, hoverFill: COLOUR.panel, ink: COLOUR.text },
  plain: { fill: COLOUR.none, hoverFill: COLOUR.wash, ink: COLOUR.text },
  quiet: { fill: COLOUR.none, hoverFill: COLOUR.wash, ink: COLOUR.muted },
} satisfies Record<string, Look>;

/** A box that takes the pointer. Its name is the label under which `controls()` lists it. */
export function addTarget(parent: Container, name: string, style: Partial<Rectangle>): Rectangle {
  return addBox(parent, {
    name,
    isHitTestVisible: true,
    hoverCursor: "pointer",
    isPointerBlocker: true,
    ...style,
  });
}

/** Pressed by the pointer, or through the focus. */
export class Button {
  readonly box: Rectangle;
  readonly caption: TextBlock;
  /** A screen reader says these after the label: what it is, and how it stands. */
  role = "button";
  state = "";
  private look: Look = LOOK.plain;
  private hovered = false;
  private isGuarded = false;

  constructor(
    parent: Container,
    label: string,
    onClick: () => void,
    style: Partial<Rectangle> = {},
  ) {
    this.box = addTarget(parent, label, { cornerRadius: CONTROL_RADIUS, ...style });
    this.caption = addText(this.box, label, { textHorizontalAlignment: CENTRE });
    this.box.onPointerClickObservable.add((_point, { userInfo }) => {
      if (!this.isGuarded || !isRepeatClick(userInfo?.event as PointerEvent)) onClick();
    });
    makeFocusable(this.box, {
      press: onClick,
      describe: () => [this.box.name, this.role, this.state].filter(Boolean).join(", "),
    });
    this.box.onPointerEnterObservable.add((_control, { userInfo }) => {
      // A finger never leaves a control as a mouse does, so it would stay lit.
      this.hover((userInfo?.event as PointerEvent | undefined)?.pointerType !== "touch");
    });
    this.box.onPointerOutObservable.add(() => this.hover(false));
  }

  /** What `controls()` and a screen reader call it, whatever its caption. */
  set label(label: string) {
    this.box.name = label;
  }

  /**
   * Makes it ignore the second click of a double click or tap. For a button that deletes, or that
   * answers a question and so may appear under the pointer between the two.
   */
  guard(): this {
    this.isGuarded = true;
    return this;
  }

  wear(look: Look): this {
    this.look = look;
    this.box.background = this.hovered ? look.hoverFill : look.fill;
    this.caption.color = look.ink;
    return this;
  }

  private hover(hovered: boolean): void {
    this.hovered = hovered;
    this.wear(this.look);
  }
}
