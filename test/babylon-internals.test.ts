import { Engine } from "@babylonjs/core/Engines/engine";
import "@babylonjs/core/Engines/Extensions/engine.dynamicTexture";
import { Layer } from "@babylonjs/core/Layers/layer";
import { Logger } from "@babylonjs/core/Misc/logger";
import { Scene } from "@babylonjs/core/scene";
import { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture";
import type { Measure } from "@babylonjs/gui/2D/measure";
import {
  allocateTexture,
  copyIntoTexture,
  CustomContainer,
  CustomControl,
  discardShader,
  isContextLost,
  isGuiDirty,
  layOutControl,
  layOutGui,
  markClean,
  measureOf,
  paintControl,
} from "../src/babylon-internals";

type Call = [name: string, ...given: unknown[]];

// The engine looks for these as it starts.
globalThis.navigator ??= { userAgent: "" } as Navigator;
Object.assign(globalThis, { WebGL2RenderingContext: Object });
Logger.LogLevels = Logger.ErrorLogLevel;

/** Stands in for a browser's context. A constant is its own name, and every call is recorded. */
function recorder(calls: Call[], answers: Record<string, (...given: unknown[]) => unknown> = {}) {
  return new Proxy({} as Record<string, unknown>, {
    get(set, name: string) {
      if (name in set) return set[name];
      if (/^[A-Z]/.test(name)) return name;
      return (...given: unknown[]) => {
        calls.push([name, ...given]);
        return answers[name] ? answers[name](...given) : {};
      };
    },
  });
}

/** Babylon's real engine and GUI, on contexts that only record. */
function setUp() {
  const calls: Call[] = [];
  const browser = { isLost: false };
  const gl = recorder(calls, {
    getExtension: () => null,
    getParameter: (name) => (String(name).startsWith("MAX") ? 16 : "mock"),
    isContextLost: () => browser.isLost,
  });
  const context = recorder(calls) as unknown as CanvasRenderingContext2D;
  const canvasOf = (kind: unknown) => recorder([], { getContext: () => kind });
  const engine = new Engine(canvasOf(gl) as unknown as HTMLCanvasElement, false);
  engine.createCanvas = () => canvasOf(context) as never;
  const gui = new AdvancedDynamicTexture("gui", 200, 100, new Scene(engine));
  const named = (name: string) =>
    calls.filter((call) => call[0] === name).map((call) => call.slice(1));
  calls.length = 0;
  return { browser, engine, gui, context, calls, named };
}

class Square extends CustomControl {
  paintedAt: number[] = [];

  constructor() {
    super();
    this.widthInPixels = this.heightInPixels = 20;
  }

  protected paintAt(_context: CanvasRenderingContext2D, { left }: Measure): void {
    this.paintedAt.push(left);
  }
}

test("isContextLost asks the engine's context", () => {
  const { browser, engine } = setUp();
  expect(isContextLost(engine)).toBe(false);
  browser.isLost = true;
  expect(isContextLost(engine)).toBe(true);
});

test("a texture is bound, given storage, and written upside down in part", () => {
  const { engine, gui, calls, named } = setUp();
  const texture = gui.getInternalTexture()!;
  texture.isReady = false;
  allocateTexture(engine, texture);
  expect(texture.isReady).toBe(true);
  expect(named("texImage2D")[0].slice(2, 5)).toEqual(["RGBA8", 200, 100]);

  calls.length = 0;
  copyIntoTexture(engine, texture, { width: 30, height: 10 } as HTMLCanvasElement, 8, 16);
  expect(calls.map(([name]) => name).filter((name) => name !== "activeTexture")).toEqual([
    "bindTexture",
    "pixelStorei",
    "texSubImage2D",
    "bindTexture",
  ]);
  expect(named("bindTexture").map(([, bound]) => bound !== null)).toEqual([true, false]);
  expect(named("pixelStorei")).toEqual([["UNPACK_FLIP_Y_WEBGL", 1]]);
  expect(named("texSubImage2D")[0].slice(2, 4)).toEqual([8, 74]);
});

test("after discardShader a layer makes a new effect, and not the one in the engine's cache", () => {
  const { engine, gui } = setUp();
  const layer = new Layer("layer", null, gui.getScene());
  const createEffect = jest.spyOn(engine, "createEffect");
  layer.isReady();
  layer.isReady();
  discardShader(layer);
  layer.isReady();
  const effects = createEffect.mock.results.map(({ value }) => value);
  expect(effects).toHaveLength(2);
  expect(effects[0] === effects[1]).toBe(false);
  effects[1].dispose(true);
});

test("layOutGui places controls and cleans the GUI, and neither paints nor uploads", () => {
  const { gui, named } = setUp();
  const square = new Square();
  gui.addControl(square);
  expect(isGuiDirty(gui)).toBe(true);
  layOutGui(gui);
  expect(isGuiDirty(gui)).toBe(false);
  expect(measureOf(square)).toMatchObject({ left: 90, top: 40, width: 20, height: 20 });
  expect([square.paintedAt, named("clearRect"), named("texImage2D")]).toEqual([[], [], []]);
});

test("layOutControl places one control alone, and markClean forgets its change", () => {
  const { gui } = setUp();
  const squares = [new Square(), new Square()];
  for (const square of squares) gui.addControl(square);
  layOutGui(gui);
  for (const square of squares) square.leftInPixels = 5;
  layOutControl(squares[0]);
  expect(squares.map((square) => measureOf(square).left)).toEqual([95, 90]);
  expect(squares.map((square) => square.isDirty)).toEqual([false, true]);
  expect(isGuiDirty(gui)).toBe(true);
  markClean(gui);
  expect(isGuiDirty(gui)).toBe(false);
});

test("paintControl leaves controls out for one painting only, and changes nothing", () => {
  const { gui, context } = setUp();
  const [kept, leftOut] = [new Square(), new Square()];
  gui.addControl(kept).addControl(leftOut);
  layOutGui(gui);
  paintControl(gui.rootContainer, context, [leftOut]);
  expect([kept.paintedAt, leftOut.paintedAt]).toEqual([[90], []]);
  paintControl(gui.rootContainer, context, []);
  expect(leftOut.paintedAt).toEqual([90]);
  expect(isGuiDirty(gui)).toBe(false);
});

test("a CustomContainer is told its width, and is measured again if it resizes itself", () => {
  class Strip extends CustomContainer {
    protected arrange(width: number): boolean {
      const isResized = this.heightInPixels !== width / 10;
      this.heightInPixels = width / 10;
      return isResized;
    }
  }
  const { gui } = setUp();
  const strip = new Strip();
  gui.addControl(strip);
  layOutGui(gui);
  expect(measureOf(strip).height).toBe(20);
});
