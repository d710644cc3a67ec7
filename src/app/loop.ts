import { TICK } from "../sim/constants";
import { lerp } from "../sim/math";
import { Watch } from "../ui/watch";
import { Clock, type Costs } from "./clock";
import { nextFrame, pause } from "./display";
import type { FrameTiming } from "./frame-times";
import type { Game } from "./game";

/**
 * One frame waiting behind the one being drawn keeps a GPU busy, but shows what the player did a
 * frame late. Beyond this many seconds a frame, that delay is the greater harm.
 */
const SLOW_FRAME = 0.1;
/** How far each frame moves the estimate of a tick's cost, so that one slow tick drops no time. */
const COST_SMOOTHING = 0.25;

const secondsSince = (start: number) => (performance.now() - start) / 1000;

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
  private readonly watch = new Watch();
  private drawing: Promise<unknown> = Promise.resolve();

  constructor(private readonly game: Game) {}

  /** Ends only by an error. */
  async run(): Promise<never> {
    const { game, timing } = this;
    let lastFrame = await nextFrame();
    // The time that a page spent hidden is neither played nor counted as a slow frame.
    document.addEventListener("visibilitychange", () => (lastFrame = performance.now()));
    for (;;) {
      const offered = await nextFrame();
      let now = offered;
      timing.gpuBacklog = game.display.framesInFlight();
      const mostInFlight = timing.interval > SLOW_FRAME ? 0 : 1;
      while (game.display.framesInFlight() > mostInFlight) now = await nextFrame();
      const elapsed = Math.max(0, now - lastFrame) / 1000;
      lastFrame = now;
      if (game.display.isLost) continue;
      timing.interval = elapsed;
      timing.gpuWait = Math.min(elapsed, (now - offered) / 1000);
      game.observeFrame(timing);
      await this.playFrame(elapsed);
    }
  }

  /** Resolves when the first frame is on screen, however often the context is lost before that. */
  async showFirstFrame(): Promise<void> {
    await this.step(0, false);
    for (;;) {
      const hasDrawn = await this.draw(1, true);
      await this.game.display.finish();
      if (hasDrawn && !this.game.display.isLost) return;
      await pause();
    }
  }

  /** The ticks have run by the time that this returns its promise. */
  async step(ticks: number, draw: boolean): Promise<void> {
    this.game.pollDevices(ticks * TICK);
    this.runTicks(ticks);
    // A lone tick is a frame of play, in which the gauges keep their own pace.
    if (this.wasDisturbed() || ticks !== 1) this.game.readGauges();
    if (draw) {
      await this.draw(1, true);
      await this.game.display.finish();
    } else {
      this.game.fitWindow();
      this.game.updateGui();
    }
  }

  private async playFrame(elapsed: number): Promise<void> {
    const { game, clock, costs, timing } = this;
    const start = performance.now();
    game.pollDevices(elapsed);
    const ticks = game.session.away ? 0 : clock.advance(elapsed, costs);
    const ticksStart = performance.now();
    this.runTicks(ticks);
    const ticking = secondsSince(ticksStart);
    await this.draw(clock.blend, false);

    timing.mainThread = secondsSince(start);
    timing.tick = ticks > 0 ? ticking / ticks : null;
    costs.draw = timing.mainThread - ticking;
    costs.tick = lerp(costs.tick, timing.tick ?? costs.tick, COST_SMOOTHING);
  }

  /** Whether the player or a script has done more than steer since the last call. */
  private wasDisturbed(): boolean {
    const { settings, session, controls, world } = this.game;
    // Every `goTo` makes the settings anew.
    this.watch.see(settings.current).see(session.screen).see(session.panel).see(world.mode);
    return this.watch.see(controls.pressCount).see(controls.device).hasChanged();
  }

  private runTicks(count: number): void {
    for (let tick = 0; tick < count; tick++) this.game.tick();
  }

  /** One at a time, because a draw may have to wait for shaders. */
  private draw(blend: number, waits: boolean): Promise<boolean> {
    const drawn = this.drawing.then(() => this.game.draw(blend, waits));
    this.drawing = drawn.catch(() => undefined);
    return drawn;
  }
}
