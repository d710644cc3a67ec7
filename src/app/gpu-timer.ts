/** While this many frames wait to be read, no more are timed. */
const MOST_WAITING = 8;
const NANOSECOND = 1e-9;

/** EXT_disjoint_timer_query_webgl2 */
interface TimerExtension {
  TIME_ELAPSED_EXT: GLenum;
  GPU_DISJOINT_EXT: GLenum;
}

interface Span {
  pass: string;
  query: WebGLQuery;
}

/** The GPU's seconds for one frame. A pass that ran more than once has the sum. */
export interface GpuFrame {
  total: number;
  passes: Map<string, number>;
}

/** Times frames on the GPU, where the browser allows it. Results come a few frames late. */
export class GpuTimer {
  /** When false, a whole frame is one span, under its first mark's name. */
  byPass = false;
  private extension: TimerExtension | null = null;
  private spare: WebGLQuery[] = [];
  /** The spans of the frame that is being drawn. The last is still running. */
  private spans: Span[] = [];
  /** Frames that have ended, oldest first. */
  private waiting: Span[][] = [];
  private skipsFrame = false;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.restart();
  }

  /** Call when a lost context is back: its queries and its extensions went with it. */
  restart(): void {
    this.extension = this.gl.getExtension("EXT_disjoint_timer_query_webgl2");
    this.spare = [];
    this.spans = [];
    this.waiting = [];
  }

  /** Ends the span that is running, and starts one for this pass. It may be passed as a callback. */
  readonly mark = (pass: string): void => {
    const { gl, extension, spans } = this;
    const isRunning = spans.length > 0;
    if (!extension || (isRunning && !this.byPass)) return;
    this.skipsFrame ||= this.waiting.length >= MOST_WAITING || gl.isContextLost();
    if (this.skipsFrame) return;
    if (isRunning) gl.endQuery(extension.TIME_ELAPSED_EXT);
    const query = this.spare.pop() ?? gl.createQuery();
    gl.beginQuery(extension.TIME_ELAPSED_EXT, query);
    spans.push({ pass, query });
  };

  endFrame(): void {
    this.skipsFrame = false;
    if (!this.extension || this.spans.length === 0) return;
    this.gl.endQuery(this.extension.TIME_ELAPSED_EXT);
    this.waiting.push(this.spans);
    this.spans = [];
  }

  /** The latest frame that the GPU has finished since the last call, if any. Call between frames. */
  takeFrame(): GpuFrame | null {
    const { gl, extension, waiting } = this;
    if (!extension || waiting.length === 0 || gl.isContextLost()) return null;
    let frame: GpuFrame | null = null;
    while (waiting.length > 0 && this.isFinished(waiting[0])) {
      frame = this.read(waiting[0]);
      this.recycle(waiting.shift()!);
    }
    if (!gl.getParameter(extension.GPU_DISJOINT_EXT)) return frame;
    // The GPU's clock was disturbed, as by a change of power state, so all times so far are void.
    for (const spans of waiting.splice(0)) this.recycle(spans);
    return null;
  }

  private isFinished(spans: Span[]): boolean {
    const { gl } = this;
    return spans.every(({ query }) => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE));
  }

  private read(spans: Span[]): GpuFrame {
    const frame = { total: 0, passes: new Map<string, number>() };
    for (const { pass, query } of spans) {
      const seconds = this.gl.getQueryParameter(query, this.gl.QUERY_RESULT) * NANOSECOND;
      frame.total += seconds;
      frame.passes.set(pass, (frame.passes.get(pass) ?? 0) + seconds);
    }
    return frame;
  }

  private recycle(spans: Span[]): void {
    for (const { query } of spans) this.spare.push(query);
  }
}
