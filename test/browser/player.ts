import { expect, type Page } from "@playwright/test";
import sharp from "sharp";
import type { Shoalwater } from "../../src/app/page-api";
import type { Channel } from "../../src/ui/announcer";

/** Cheap to run and to draw. A test's own parameters override these. */
const THRIFTY = { paused: 1, quality: "low", resolution: 0.5, fish: 300, volume: 0 };

/** Milliseconds. */
const DOUBLE_CLICK = 550;

export type Query = Record<string, string | number>;

/** Someone at the page: real keys and a real pointer, with the page API for eyes and a clock. */
export class Player {
  constructor(
    readonly page: Page,
    private readonly site: string,
  ) {}

  addressOf(query: Query = {}): string {
    const entries = Object.entries({ ...THRIFTY, ...query });
    return `${this.site}?${new URLSearchParams(entries.map(([name, value]) => [name, `${value}`]))}`;
  }

  async open(query: Query = {}): Promise<void> {
    await this.page.goto(this.addressOf(query));
    await this.page.evaluate(() => window.shoalwater.ready);
  }

  /** Runs ticks without drawing. */
  wait(ticks: number): Promise<void> {
    return this.page.evaluate((count) => window.shoalwater.step(count, { draw: false }), ticks);
  }

  /** Draws a frame, and returns it as a PNG. */
  async picture(): Promise<Buffer> {
    await this.page.evaluate(() => window.shoalwater.step(0));
    return this.page.screenshot();
  }

  state() {
    return this.page.evaluate(() => window.shoalwater.state());
  }

  settings() {
    return this.page.evaluate(() => window.shoalwater.settings());
  }

  set(...change: Parameters<Shoalwater["set"]>): Promise<void> {
    return this.page.evaluate(([name, value]) => window.shoalwater.set(name, value), change);
  }

  goTo(where: Parameters<Shoalwater["goTo"]>[0]): Promise<void> {
    return this.page.evaluate((place) => window.shoalwater.goTo(place), where);
  }

  async controls() {
    await this.wait(0);
    return this.page.evaluate(() => window.shoalwater.controls());
  }

  async labels(): Promise<string[]> {
    return (await this.controls()).map((control) => control.label);
  }

  /** What a screen reader has been given in one of the live regions. */
  async spoken(channel: Channel): Promise<string[]> {
    await this.wait(0);
    return this.page.locator(`#spoken-${channel}[aria-live] p`).allTextContents();
  }

  /** Moves the pointer onto a control, `across` of the way from its left to its right. */
  async pointAt(label: string, across = 0.5): Promise<void> {
    const controls = await this.controls();
    expect(controls.map((control) => control.label)).toContain(label);
    const { x, y, width, height } = controls.find((control) => control.label === label)!;
    await this.page.mouse.move(x + across * width, y + height / 2);
  }

  async click(label: string): Promise<void> {
    await this.pointAt(label);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  /** Clicks a button that ignores a double click, after long enough for it not to be one. */
  async answer(label: string): Promise<void> {
    await this.page.waitForTimeout(DOUBLE_CLICK);
    await this.click(label);
  }

  async tap(key: string): Promise<void> {
    await this.page.keyboard.press(key);
    await this.wait(1);
  }

  async hold(keys: string[], ticks: number): Promise<void> {
    for (const key of keys) await this.page.keyboard.down(key);
    await this.wait(ticks);
    for (const key of keys) await this.page.keyboard.up(key);
  }

  /** Drags across the view, from left of its middle, by CSS pixels. */
  async drag(right: number, down: number): Promise<void> {
    await this.page.mouse.move(500, 360);
    await this.page.mouse.down();
    await this.page.mouse.move(500 + right, 360 + down, { steps: 2 });
    await this.page.mouse.up();
    await this.wait(1);
  }

  /** Headless Chromium spends most of a core on a captured pointer, so free it early. */
  async freePointer(): Promise<void> {
    await expect.poll(() => this.isCaptured()).toBe(true);
    await this.page.keyboard.press("Escape");
    await expect.poll(() => this.isCaptured()).toBe(false);
  }

  isCaptured(): Promise<boolean> {
    return this.page.evaluate(() => document.pointerLockElement !== null);
  }

  storedSave(): Promise<string | null> {
    return this.page.evaluate(() => localStorage.getItem("shoalwater.save"));
  }
}

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The share of pixels, in a region or overall, that differ visibly between two PNGs. */
export async function shareChanged(
  before: Buffer,
  after: Buffer,
  region?: Region,
): Promise<number> {
  const [a, b] = await Promise.all(
    [before, after].map((png) =>
      (region ? sharp(png).extract(region) : sharp(png)).greyscale().raw().toBuffer(),
    ),
  );
  return a.filter((grey, pixel) => Math.abs(grey - b[pixel]) > 4).length / a.length;
}
