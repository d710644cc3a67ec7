import type { Action } from "../input/bindings";
import { readAxis, readIntent } from "../input/intent";
import { KeyCaps, type LayoutSource } from "../input/key-caps";
import { Keyboard } from "../input/keyboard";
import { Mouse, type MouseListener } from "../input/mouse";
import type { Intent } from "../sim/intent";

/** Pixels, for wheels that count in lines. */
const WHEEL_LINE = 30;

export interface ControlsListener extends MouseListener {
  press(action: Action): void;
  scroll(pixels: number): void;
}

/** The player's devices, attached to the page. */
export class Controls {
  readonly mouse: Mouse;
  readonly keyCaps = new KeyCaps(window);
  private readonly keyboard: Keyboard;

  constructor(canvas: HTMLCanvasElement, listener: ControlsListener) {
    this.mouse = new Mouse(canvas, listener);
    this.keyboard = new Keyboard(window, listener.press);
    void this.keyCaps.readLayout((navigator as { keyboard?: LayoutSource }).keyboard);
    const scroll = ({ deltaY, deltaMode }: WheelEvent) => {
      listener.scroll(deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * WHEEL_LINE);
    };
    canvas.addEventListener("wheel", scroll, { passive: true });
  }

  /** What the player asks of one tick. `tide` is 1 to raise it and -1 to lower it. */
  take(): { intent: Intent; tide: number } {
    const intent = readIntent(this.keyboard, this.mouse.takeLook());
    const tide = readAxis(this.keyboard, "raiseTide", "lowerTide");
    this.keyboard.endTick();
    return { intent, tide };
  }

  /** Drops what no tick has seen yet. Keys that are down stay down. */
  forget(): void {
    this.keyboard.forgetPresses();
    this.mouse.takeLook();
  }
}
