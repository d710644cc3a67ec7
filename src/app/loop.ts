import { TICK } from "../sim/constants";
import { lerp } from "../sim/math";
import { Clock, type Costs } from "./clock";
import { nextFrame, pause, type Display } from "./display";
import type { FrameDrawer } from "./frame-drawer";
import type { FrameTiming } from "./frame-times";
import type { Gameplay } from "./gameplay";
import type { GuiUpdater } from "./gui/gui-updater";
import type { Session } from "./session";
import type { SettingsStore } from "./settings-store";

/**
 * One frame waiting behind the one being drawn keeps a GPU busy, but shows what the player did a
 * frame late. Beyond this many seconds a frame, that delay is the greater harm.
 */
const SLOW_FRAME = 0.1;
/** How far each frame moves the estimate of a tick's cost, so that one slow tick drops no time. */
const COST_SMOOTHING = 0.25;

const secondsSince = (start: number) => (performance.now() - start) / 1000;

interface LoopParts {
  gameplay: Gameplay;
  drawer: FrameDrawer;
  display: Display;
  guiUpdater: GuiUpdater;
  session: Pick<Session, "away">;
  settings: Pick<SettingsStore, "current">;
}

/** Decides when the game ticks and draws: by the screen's frames, or when it is stepped. */
export class Loop {
  private readonly clock = new Clock();
  private readonly costs: Costs = { tick: 0, draw: 0 };
  /** Of the last frame. It is filled in anew for each. */
  private readonly timing: FrameTiming = {
    interval: 0,
    mainThread: 0,
    tick: null,
    gpuBacklog: 0,
    gpuWait: 0,
  };
  private drawing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: LoopParts,
    private readonly onFrame: (timing: FrameTiming) => void,
  ) {}

  /** Ends only by an error. */
  async run(): Promise<never> {
    const { timing } = this;
    const { display } = this.parts;
    let lastFrame = await nextFrame();
    // The time that a page spent hidden is neither played nor counted as a slow frame.
    document.addEventListener("visibilitychange", () => (lastFrame = performance.now()));
    for (;;) {
      const offered = await nextFrame();
      let now = offered;
      timing.gpuBacklog = display.framesInFlight();
      const mostInFlight = timing.interval > SLOW_FRAME ? 0 : 1;
      while (display.framesInFlight() > mostInFlight) now = await nextFrame();
      const elapsed = Math.max(0, now - lastFrame) / 1000;
      lastFrame = now;
      if (display.isLost) continue;
      timing.interval = elapsed;
      timing.gpuWait = Math.min(elapsed, (now - offered) / 1000);
      this.onFrame(timing);
      await this.playFrame(elapsed);
    }
  }

  /** Resolves when the first frame is on screen, however often the context is lost before that. */
  async showFirstFrame(): Promise<void> {
    await this.step(0, false);
    for (;;) {
      const hasDrawn = await this.draw(1, true);
      await this.parts.display.finish();
      if (hasDrawn && !this.parts.display.isLost) return;
      await pause();
    }
  }

  /** The ticks have run by the time that this returns its promise. */
  async step(ticks: number, draw: boolean): Promise<void> {
    const { gameplay, drawer, guiUpdater } = this.parts;
    gameplay.pollDevices(ticks * TICK);
    this.runTicks(ticks);
    // A lone tick is a frame of play, in which the gauges keep their own pace.
    if (gameplay.wasDisturbed() || ticks !== 1) gameplay.readGauges();
    if (draw) {
      await this.draw(1, true);
      await this.parts.display.finish();
    } else {
      drawer.fitWindow();
      guiUpdater.update();
    }
  }

  private async playFrame(elapsed: number): Promise<void> {
    const { clock, costs, timing } = this;
    const { gameplay, session, settings } = this.parts;
    const start = performance.now();
    gameplay.pollDevices(elapsed);
    const { timeScale } = settings.current;
    const isFrozen = timeScale === 0;
    const ticks = session.away || isFrozen ? 0 : clock.advance(elapsed * timeScale, costs);
    if (isFrozen) gameplay.standStill();
    const ticksStart = performance.now();
    this.runTicks(ticks);
    const ticking = secondsSince(ticksStart);
    await this.draw(isFrozen ? 1 : clock.blend, false);

    timing.mainThread = secondsSince(start);
    timing.tick = ticks > 0 ? ticking / ticks : null;
    costs.draw = timing.mainThread - ticking;
    costs.tick = lerp(costs.tick, timing.tick ?? costs.tick, COST_SMOOTHING);
  }

  private runTicks(count: number): void {
    for (let tick = 0; tick < count; tick++) this.parts.gameplay.tick();
  }

  /** One at a time, because a draw may have to wait for shaders. */
  private draw(blend: number, waits: boolean): Promise<boolean> {
    const drawn = this.drawing.then(() => this.parts.drawer.draw(blend, waits));
    this.drawing = drawn.catch(() => undefined);
    return drawn;
  }
}
