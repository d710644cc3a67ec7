// Every use of a private member of Babylon is here, each for want of a public way.
// test/babylon-internals.test.ts fails when an upgrade changes one.

import type { Engine } from "@babylonjs/core/Engines/engine";
import type { ICanvasRenderingContext } from "@babylonjs/core/Engines/ICanvas";
import type { Layer } from "@babylonjs/core/Layers/layer";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture";
import type { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture";
import { Container } from "@babylonjs/gui/2D/controls/container";
import { Control } from "@babylonjs/gui/2D/controls/control";
import type { Measure } from "@babylonjs/gui/2D/measure";

// The engine

export function isContextLost(engine: Engine): boolean {
  return engine._gl.isContextLost();
}

/** Gives a texture clear RGBA storage of its own size, without uploading anything. */
export function allocateTexture(engine: Engine, texture: InternalTexture): void {
  const { width, height } = texture;
  withTextureBound(engine, texture, (gl) => {
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  });
  texture.isReady = true;
}

/** Copies a canvas into part of a texture. `left` and `top` count from the picture's top left. */
export function copyIntoTexture(
  engine: Engine,
  texture: InternalTexture,
  canvas: HTMLCanvasElement,
  left: number,
  top: number,
): void {
  withTextureBound(engine, texture, (gl) => {
    const bottom = texture.height - top - canvas.height;
    engine._unpackFlipY(true);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, left, bottom, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
  });
}

/** Binds through the engine, so that its record of what is bound stays true. */
function withTextureBound(
  engine: Engine,
  texture: InternalTexture,
  use: (gl: WebGL2RenderingContext) => void,
): void {
  const gl = engine._gl;
  const wasBound = engine._bindTextureDirectly(gl.TEXTURE_2D, texture, true);
  use(gl);
  if (!wasBound) engine._bindTextureDirectly(gl.TEXTURE_2D, null);
}

/**
 * Makes a layer compile its shader anew when next asked whether it is ready. An effect that links
 * while the context is lost finds none of its samplers and strikes them off its list for good. Once
 * Babylon has rebuilt it, it reads whichever texture was last bound to unit 0.
 */
export function discardShader(layer: Layer): void {
  layer["_drawWrapper"].effect?.dispose(true);
  layer["_previousDefines"] = undefined;
}

// The GUI

/** Where a control was last laid out, before any scaling. */
export function measureOf(control: Control): Readonly<Measure> {
  return control._currentMeasure;
}

/** Whether any control has changed since the last layout, or since `markClean`. */
export function isGuiDirty(gui: AdvancedDynamicTexture): boolean {
  return gui["_isDirty"];
}

export function markClean(gui: AdvancedDynamicTexture): void {
  gui["_isDirty"] = false;
}

/** Lays out every control, and paints nothing. */
export function layOutGui(gui: AdvancedDynamicTexture): void {
  gui.markAsDirty();
  gui._checkUpdate(null, true);
}

/** Lays out one control, in the room that its parent last gave it. */
export function layOutControl(control: Control): void {
  control._layout(control._tempParentMeasure, control.host.getContext());
}

/** Paints a control and its descendants as last laid out, except for those that are `leftOut`. */
export function paintControl(
  control: Control,
  context: CanvasRenderingContext2D,
  leftOut: readonly Control[],
): void {
  // The public `notRenderable` would also take them out of the layout.
  for (const each of leftOut) each["_doNotRender"] = true;
  control._render(context as ICanvasRenderingContext, null);
  for (const each of leftOut) each["_doNotRender"] = false;
}

/** A control that paints itself. */
export abstract class CustomControl extends Control {
  protected abstract paintAt(context: CanvasRenderingContext2D, measure: Readonly<Measure>): void;

  override _draw(context: ICanvasRenderingContext): void {
    this.paintAt(context as CanvasRenderingContext2D, this._currentMeasure);
  }
}

/** A container that places its own children. */
export abstract class CustomContainer extends Container {
  /** Runs when the container has its width. True if it changed its own size in doing so. */
  protected abstract arrange(width: number): boolean;

  protected override _beforeChildLayout(): void {
    if (this.arrange(this._currentMeasure.width)) this._rebuildLayout = true;
  }
}
