import { expect, type CDPSession } from "@playwright/test";
import type { Player } from "./player";

interface Point {
  x: number;
  y: number;
}

/** Real touches, any number at once, sent through the browser's own protocol. */
export class Fingers {
  private readonly down = new Map<number, Point>();

  constructor(
    private readonly player: Player,
    private readonly browser: CDPSession,
  ) {}

  async land(id: number, point: Point): Promise<void> {
    this.down.set(id, point);
    await this.send("touchStart");
  }

  async slide(id: number, right: number, down: number): Promise<void> {
    const { x, y } = this.down.get(id)!;
    this.down.set(id, { x: x + right, y: y + down });
    // Chromium holds a move back until its next frame, which may come after the next step.
    const waiting = await this.player.page.evaluateHandle(() => ({
      moved: new Promise((resolve) => addEventListener("pointermove", resolve, { once: true })),
    }));
    await this.send("touchMove");
    await waiting.evaluate(async ({ moved }) => void (await moved));
  }

  async liftAll(): Promise<void> {
    this.down.clear();
    await this.send("touchEnd");
  }

  async middleOf(label: string): Promise<Point> {
    const controls = await this.player.controls();
    expect(controls.map((control) => control.label)).toContain(label);
    const { x, y, width, height } = controls.find((control) => control.label === label)!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  async hold(label: string, ticks: number): Promise<void> {
    await this.land(0, await this.middleOf(label));
    await this.player.wait(ticks);
    await this.liftAll();
  }

  async tap(label: string): Promise<void> {
    await this.hold(label, 0);
    await this.player.wait(1);
  }

  /** Swipes upward from a point until the control shows. */
  async scrollTo(label: string, from: Point): Promise<void> {
    for (let swipe = 0; swipe < 8 && !(await this.player.labels()).includes(label); swipe++) {
      await this.land(0, from);
      await this.slide(0, 0, -from.y / 2);
      await this.liftAll();
    }
  }

  private async send(type: "touchStart" | "touchMove" | "touchEnd"): Promise<void> {
    const touchPoints = [...this.down].map(([id, point]) => ({ id, ...point }));
    await this.browser.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
}
