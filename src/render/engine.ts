import { Engine } from "@babylonjs/core/Engines/engine";

/** Null where the browser has no WebGL2. */
export function createEngine(canvas: HTMLCanvasElement): Engine | null {
  // The scene has a target of its own, so the canvas needs no depth and no samples.
  const options = {
    alpha: false,
    antialias: false,
    depth: false,
    stencil: false,
    powerPreference: "high-performance",
  } as const;
  const context = canvas.getContext("webgl2", options);
  return context && new Engine(canvas, false, { ...options, audioEngine: false });
}
