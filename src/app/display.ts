import type { Engine } from "@babylonjs/core/Engines/engine";
import type { Focus } from "../render/focus";
import type { Renderer } from "../render/renderer";
import type { RenderSettings } from "../render/settings";
import { clamp } from "../sim/math";
import type { Insets, Stage } from "../ui/stage";
import { GpuTimer } from "./gpu-timer";
import { hideLoadingScreen, showInterruption } from "./loading-screen";
import type { Screen } from "./picture-levels";
import { watchSafeArea } from "./safe-area";

/** Milliseconds between looks at the GPU. Within these bounds, a share of the time waited so far. */
const POLL = { least: 8, most: 50, share: 0.5 };

export const pause = (time = POLL.least) => new Promise((resolve) => setTimeout(resolve, time));

export function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** The canvas: its size, the scene and the GUI on it, and how far behind the GPU is. */
export class Display {
  readonly gpuTimer: GpuTimer;
  /** As of the last `fitWindow`. It is a new object only when it has changed. */
  screen: Screen = { width: 1, height: 1, density: 1 };
  private readonly canvas: HTMLCanvasElement;
  private readonly gl: WebGL2RenderingContext;
  private readonly fences: WebGLSync[] = [];
  private readonly readInsets = watchSafeArea();
  private fitted?: {
    width: number;
    height: number;
    ratio: number;
    insets: Insets;
    textSize: number;
  };
  private isInterrupted = false;
  /** Milliseconds that `finish` is expected to wait. */
  private lastWait = 0;
  private readonly onPass = (name: string) => this.gpuTimer.mark(name);

  constructor(
    private readonly engine: Engine,
    private readonly renderer: Renderer,
    private readonly stage: Stage,
  ) {
    this.canvas = engine.getRenderingCanvas()!;
    this.gl = this.canvas.getContext("webgl2")!;
    // Nothing reads the frame rate that Babylon would work out for every frame.
    engine.performanceMonitor.disable();
    this.gpuTimer = new GpuTimer(this.gl);
    engine.onContextLostObservable.add(() => this.interrupt());
    engine.onContextRestoredObservable.add(() => this.gpuTimer.restart());
    if (this.isLost) this.interrupt();
  }

  /** From when the browser takes the WebGL context away until Babylon has set up the next. */
  get isLost(): boolean {
    return this.renderer.isLost();
  }

  /** The first part of that time, whose end is up to the browser. */
  get hasNoContext(): boolean {
    return this.gl.isContextLost();
  }

  get drawCalls(): number {
    return this.renderer.drawCalls();
  }

  get description(): string {
    return `${this.canvas.width}×${this.canvas.height} on ${this.engine.getGlInfo().renderer}`;
  }

  /** Call after every tick. */
  observe(): void {
    this.renderer.observe();
  }

  /** Gives the canvas one pixel for each of the screen's, as far as the GPU allows. */
  fitWindow(textSize: number): void {
    // A lost context gives its size and its limits as zero.
    if (this.isLost) return;
    const width = Math.max(1, this.canvas.clientWidth);
    const height = Math.max(1, this.canvas.clientHeight);
    const ratio = devicePixelRatio;
    const insets = this.readInsets();
    const { fitted } = this;
    const isSameWindow =
      fitted?.width === width && fitted.height === height && fitted.ratio === ratio;
    if (isSameWindow && fitted.insets === insets && fitted.textSize === textSize) return;
    this.fitted = { width, height, ratio, insets, textSize };

    if (!isSameWindow) {
      const density = Math.min(
        ratio,
        this.engine.getCaps().maxTextureSize / Math.max(width, height),
      );
      this.screen = {
        width: Math.max(1, Math.round(width * density)),
        height: Math.max(1, Math.round(height * density)),
        density,
      };
      this.engine.setSize(this.screen.width, this.screen.height);
    }
    this.stage.resize(width, height, insets, textSize);
  }

  /**
   * Draws a frame whose shaders are ready, and says whether the context lasted through it.
   * `beforeGui` runs when the canvas holds the scene alone, and its draw calls are known.
   */
  draw(
    settings: RenderSettings,
    blend: number,
    focus: Focus | undefined,
    beforeGui: () => void,
  ): boolean {
    try {
      if (!this.isLost) this.drawFrame(settings, blend, focus, beforeGui);
    } catch (error) {
      // Anything may fail on a context that has just been lost.
      if (!this.isLost) throw error;
    }
    if (this.isLost) return false;
    if (this.isInterrupted) hideLoadingScreen({ fade: false });
    this.isInterrupted = false;
    return true;
  }

  private interrupt(): void {
    this.isInterrupted = true;
    this.fences.length = 0;
    showInterruption();
  }

  private drawFrame(
    settings: RenderSettings,
    blend: number,
    focus: Focus | undefined,
    beforeGui: () => void,
  ): void {
    this.engine.beginFrame();
    this.gpuTimer.mark("instances");
    this.renderer.draw(settings, blend, focus, this.onPass);
    beforeGui();
    this.gpuTimer.mark("gui");
    this.stage.draw();
    this.gpuTimer.endFrame();
    this.engine.endFrame();

    const fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (fence) this.fences.push(fence);
    this.gl.flush();
  }

  /** Resolves when all that was drawn is on screen, or would be if the page were in view. */
  async finish(): Promise<void> {
    const start = performance.now();
    if (!document.hidden) await nextFrame();
    // A frame takes about as long as the one before, so there is no use in looking sooner.
    let due = this.lastWait;
    let wasOver = 0;
    while (this.framesInFlight() > 0) {
      wasOver = performance.now() - start;
      await pause(Math.max(due - wasOver, clamp(POLL.share * wasOver, POLL.least, POLL.most)));
      due = 0;
    }
    this.lastWait = (wasOver + 3 * (performance.now() - start)) / 4;
  }

  /** Frames that have been drawn but that the GPU has not finished. */
  framesInFlight(): number {
    const { gl, fences } = this;
    while (fences.length > 0 && gl.getSyncParameter(fences[0], gl.SYNC_STATUS) !== gl.UNSIGNALED) {
      gl.deleteSync(fences.shift()!);
    }
    return fences.length;
  }
}
