import { contains } from "./bounds";
import { DoubleClicks } from "./double-click";
import type { FocusScope } from "./focusable";
import { boundsOf } from "./parts";
import type { Stage } from "./stage";

/** CSS pixels that a finger may travel and still be tapping. */
const TAP_SLOP = 8;

interface Stroke {
  landing: PointerEvent;
  scope: FocusScope;
  kind: "tap" | "scroll" | "slide";
  lastY: number;
}

/**
 * Passes the pointer to the controls. A finger on a panel's body is held back until it shows what
 * it is doing, so that scrolling across a slider or a switch does not change it.
 */
export class Pointing {
  private stroke: Stroke | null = null;
  private readonly doubleClicks = new DoubleClicks();

  constructor(private readonly stage: Stage) {}

  /** True if the event fell on a control or a panel. */
  point(event: PointerEvent): boolean {
    this.doubleClicks.see(event);
    if (event.pointerType === "touch" && event.type === "pointerdown") {
      if (this.stroke && !event.isPrimary) return this.isOnBody(event, this.stroke.scope);
      const scope = this.stage.topScope;
      this.stroke = null;
      if (scope && this.isOnBody(event, scope)) {
        this.stroke = { landing: event, scope, kind: "tap", lastY: event.clientY };
        return true;
      }
    }
    if (!this.stroke) return this.stage.point(event);
    if (event.pointerId !== this.stroke.landing.pointerId) return event.pointerType === "touch";
    if (event.type === "pointermove") this.follow(this.stroke, event);
    else this.finish(this.stroke, event);
    return true;
  }

  private isOnBody({ clientX, clientY }: PointerEvent, { viewport }: FocusScope): boolean {
    const { scale } = this.stage;
    return viewport !== undefined && contains(boundsOf(viewport), clientX / scale, clientY / scale);
  }

  private follow(stroke: Stroke, event: PointerEvent): void {
    const across = Math.abs(event.clientX - stroke.landing.clientX);
    const down = Math.abs(event.clientY - stroke.landing.clientY);
    if (stroke.kind === "tap" && Math.hypot(across, down) > TAP_SLOP) {
      stroke.kind = down > across ? "scroll" : "slide";
      if (stroke.kind === "slide") this.stage.point(stroke.landing);
    }
    if (stroke.kind === "slide") this.stage.point(event);
    if (stroke.kind === "scroll") {
      stroke.scope.scrollBy?.((stroke.lastY - event.clientY) / this.stage.scale);
      stroke.lastY = event.clientY;
    }
  }

  private finish({ kind, landing }: Stroke, event: PointerEvent): void {
    this.stroke = null;
    const tapped = kind === "tap" && event.type === "pointerup";
    if (tapped) this.stage.point(landing);
    if (tapped || kind === "slide") this.stage.point(event);
  }
}
