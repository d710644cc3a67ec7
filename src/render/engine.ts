import { Engine } from "@babylonjs/core/Engines/engine";
import { Effect } from "@babylonjs/core/Materials/effect";
import { InternalTextureSource } from "@babylonjs/core/Materials/Textures/internalTexture";
import { linkInBackground } from "./shading/linking";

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
  if (!context) return null;
  // Or Babylon frees a shader that no mesh is using, and compiles it again at the next switch.
  Effect.PersistentMode = true;
  const engine = new Engine(canvas, false, { ...options, audioEngine: false });
  // Bitmaps are decoded off the main thread, which an image element is not.
  engine._features.forceBitmapOverHTMLImageElement = true;
  linkInBackground(engine);
  return engine;
}

/** False for a moment after a lost context, while Babylon reads them again. */
export function areImagesDecoded(engine: Engine): boolean {
  return engine
    .getLoadedTexturesCache()
    .every(({ source, isReady }) => isReady || source !== InternalTextureSource.Url);
}
