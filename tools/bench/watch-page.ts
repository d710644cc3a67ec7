/** What `watchPage` lets the benchmark do with any WebGL page. */
export interface Watcher {
  /** Milliseconds and draw calls for each of `count` frames, up to when the GPU has finished it. */
  time(frame: () => Promise<void>, count: number): Promise<{ time: number; calls: number }[]>;
  describe(): string;
}

declare global {
  interface Window {
    watcher: Watcher;
  }
}

/** Runs in the page, before the page's own scripts. */
export function watchPage(): void {
  let gl: WebGLRenderingContext | undefined;
  let calls = 0;
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    const methods = prototype as unknown as Record<string, (...values: unknown[]) => void>;
    for (const name of Object.keys(prototype).filter((key) => /^draw(Arrays|Elements)/.test(key))) {
      const draw = methods[name];
      methods[name] = function (...values) {
        gl = this as unknown as WebGLRenderingContext;
        calls++;
        draw.apply(this, values);
      };
    }
  }

  const context = () => {
    if (!gl) throw new Error("The page has drawn nothing with WebGL.");
    return gl;
  };

  window.watcher = {
    async time(frame, count) {
      const frames = [];
      while (frames.length < count) {
        const start = performance.now();
        calls = 0;
        await frame();
        // Reading a pixel back waits for the GPU.
        const { RGBA, UNSIGNED_BYTE } = context();
        context().readPixels(0, 0, 1, 1, RGBA, UNSIGNED_BYTE, new Uint8Array(4));
        frames.push({ time: performance.now() - start, calls });
      }
      return frames;
    },
    describe() {
      const names = context().getExtension("WEBGL_debug_renderer_info");
      const renderer = context().getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context().RENDERER);
      return `${context().drawingBufferWidth}x${context().drawingBufferHeight} on ${renderer}`;
    },
  };
}
