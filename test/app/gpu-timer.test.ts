import { Bench } from "../../src/app/bench";
import { GpuTimer } from "../../src/app/gpu-timer";
import type { World } from "../../src/sim/world";

interface Query {
  context: number;
  nanoseconds: number;
  isAvailable: boolean;
}

/** A context that keeps the extension's rules, and throws where a real one would log an error. */
class MockContext {
  readonly QUERY_RESULT = 1;
  readonly QUERY_RESULT_AVAILABLE = 2;
  readonly queries: Query[] = [];
  isLost = false;
  isDisjoint = false;
  private context = 0;
  private running: Query | null = null;

  constructor(private readonly hasTimer = true) {}

  getExtension = () => (this.hasTimer ? { TIME_ELAPSED_EXT: 3, GPU_DISJOINT_EXT: 4 } : null);
  isContextLost = () => this.isLost;

  createQuery(): Query {
    this.queries.push({ context: this.context, nanoseconds: 0, isAvailable: false });
    return this.queries.at(-1)!;
  }

  beginQuery(_target: number, query: Query): void {
    if (this.running || query.context !== this.context) throw new Error("INVALID_OPERATION");
    this.running = Object.assign(query, { nanoseconds: 0, isAvailable: false });
  }

  endQuery(): void {
    if (!this.running && !this.isLost) throw new Error("INVALID_OPERATION");
    this.running = null;
  }

  getQueryParameter(query: Query, name: number): number | boolean {
    if (query === this.running || query.context !== this.context) throw new Error("INVALID");
    return name === this.QUERY_RESULT ? query.nanoseconds : query.isAvailable;
  }

  getParameter(): boolean {
    const { isDisjoint } = this;
    this.isDisjoint = false;
    return isDisjoint;
  }

  work(milliseconds: number): void {
    if (this.running) this.running.nanoseconds += milliseconds * 1e6;
  }

  catchUp(): void {
    for (const query of this.queries) query.isAvailable = true;
  }

  lose(): void {
    this.isLost = true;
    this.running = null;
    this.context++;
  }
}

function setUp({ byPass = true, hasTimer = true } = {}) {
  const gl = new MockContext(hasTimer);
  const timer = new GpuTimer(gl as unknown as WebGL2RenderingContext);
  timer.byPass = byPass;
  function drawFrame(shadows = 1) {
    for (const [pass, time] of [
      ["shadows", shadows],
      ["scene", 4],
      ["shadows", 2],
    ] as const) {
      timer.mark(pass);
      gl.work(time);
    }
    timer.endFrame();
  }
  function finishFrame(shadows?: number) {
    drawFrame(shadows);
    gl.catchUp();
    return timer.takeFrame();
  }
  return { gl, timer, drawFrame, finishFrame };
}

test("a frame is reported once, when the GPU has finished it, with repeated passes summed", () => {
  const { gl, timer, drawFrame } = setUp();
  drawFrame();
  expect(timer.takeFrame()).toBeNull();
  gl.catchUp();
  const { total, passes } = timer.takeFrame()!;
  expect(total).toBeCloseTo(0.007, 9);
  expect(Object.fromEntries(passes)).toEqual({
    shadows: expect.closeTo(0.003, 9),
    scene: expect.closeTo(0.004, 9),
  });
  expect(timer.takeFrame()).toBeNull();
});

test.each([
  [true, 3],
  [false, 1],
])("with byPass %s, any number of frames share %s queries", (byPass, queries) => {
  const { gl, finishFrame } = setUp({ byPass });
  for (let frame = 0; frame < 50; frame++) expect(finishFrame()!.total).toBeCloseTo(0.007, 9);
  expect(gl.queries).toHaveLength(queries);
});

test("queries do not pile up while nothing reads them", () => {
  const { gl, drawFrame } = setUp({ byPass: false });
  for (let frame = 0; frame < 100; frame++) drawFrame();
  expect(gl.queries.length).toBeLessThan(10);
});

test("a disjoint event voids the frames that it may have touched", () => {
  const { gl, timer, drawFrame, finishFrame } = setUp();
  drawFrame(900);
  gl.catchUp();
  drawFrame(900);
  gl.isDisjoint = true;
  expect(timer.takeFrame()).toBeNull();
  gl.catchUp();
  expect(timer.takeFrame()).toBeNull();
  expect(finishFrame()!.total).toBeCloseTo(0.007, 9);
});

test("a context lost in mid-frame reports nothing, and is timed again when it is back", () => {
  const { gl, timer, finishFrame } = setUp();
  finishFrame();
  timer.mark("scene");
  gl.lose();
  expect(finishFrame()).toBeNull();
  gl.isLost = false;
  timer.restart();
  expect(finishFrame()!.total).toBeCloseTo(0.007, 9);
});

function benchReport(hasTimer: boolean) {
  const { finishFrame } = setUp({ hasTimer });
  const bench = new Bench({ tick: 0 } as World);
  const frame = { interval: 0.016, gpuBacklog: 0, gpuWait: 0 };
  bench.observe({ ...frame, mainThread: 0.002, tick: null }, finishFrame(1));
  bench.observe({ ...frame, mainThread: 0.005, tick: 0.00125 }, finishFrame(3));
  return bench
    .report("")
    .map((line) => Object.values(line).join(" "))
    .join("; ");
}

test("the benchmark reports the main thread, the tick and each pass", () => {
  const report = benchReport(true);
  expect(report).toContain("Main thread, a frame; Mean 3.50 ms; 95% within 5.00 ms");
  expect(report).toContain("One tick; Mean 1.25 ms");
  expect(report).toContain("All passes 8.00 ms; shadows 4.00 ms; scene 4.00 ms");
});

test("without the extension the benchmark says that the GPU was not timed", () => {
  expect(benchReport(false)).toContain("no GPU timer");
});
