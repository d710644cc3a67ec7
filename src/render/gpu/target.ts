import { Constants } from "@babylonjs/core/Engines/constants";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Color4 } from "@babylonjs/core/Maths/math.color";
import type { Drawable } from "./drawable";
import type { Gpu } from "./gpu";
import { Lazy, type LazyTexture } from "./lazy";
import { wrapped } from "./textures";

const NOTHING = new Color4(0, 0, 0, 0);

export interface TargetOptions {
  /** Bytes unless it says otherwise. Floats fall back on what can be drawn to, and `float` is not filtered. */
  precision?: "ten-bit" | "half-float" | "float";
  /** With a depth and stencil buffer. */
  depth?: boolean;
  repeats?: boolean;
  mips?: boolean;
}

/** A texture that can be drawn to: `begin` or `clear`, then draw. It can be read once another is the target. */
export class Target {
  readonly texture: LazyTexture;
  width = 1;
  height = 1;
  private samples = 1;
  private wrapper!: RenderTargetWrapper;

  constructor(
    private readonly gpu: Gpu,
    private readonly options: TargetOptions = {},
  ) {
    this.texture = new Lazy(gpu, {
      create: () => this.allocate(),
      destroy: () => this.wrapper.dispose(),
    });
  }

  resize(width: number, height: number, samples = 1): void {
    width = Math.max(1, Math.round(width));
    height = Math.max(1, Math.round(height));
    if (this.width === width && this.height === height && this.samples === samples) return;
    this.width = width;
    this.height = height;
    this.samples = samples;
    this.texture.release();
    this.texture.get();
  }

  /** Makes it the target, with what it already holds. */
  begin(): void {
    this.gpu.painter.drawTo(this.wrapper);
  }

  /** Makes it the target, and empties it. */
  clear(colour = NOTHING): void {
    const { depth = false } = this.options;
    this.begin();
    this.gpu.painter.resetState();
    this.gpu.engine.clear(colour, true, depth, depth);
  }

  /** Runs a shader over all of it. */
  fill(shader: Drawable): void {
    this.begin();
    shader.draw();
  }

  private allocate(): ThinTexture {
    const { precision, depth = false, mips = false, repeats } = this.options;
    this.wrapper = this.gpu.engine.createRenderTargetTexture(
      { width: this.width, height: this.height },
      {
        type: textureTypeOf(this.gpu, precision),
        samplingMode: samplingModeOf(this.options),
        generateMipMaps: mips,
        generateDepthBuffer: depth,
        generateStencilBuffer: depth,
      },
    );
    if (this.samples > 1) this.wrapper.setSamples(this.samples);
    return wrapped(this.wrapper.texture, repeats ? "repeat" : "clamp");
  }
}

function samplingModeOf({ precision, mips }: TargetOptions): number {
  if (precision === "float") return Constants.TEXTURE_NEAREST_SAMPLINGMODE;
  return mips ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
}

function textureTypeOf(gpu: Gpu, precision: TargetOptions["precision"]): number {
  if (precision === "ten-bit") return Constants.TEXTURETYPE_UNSIGNED_INT_2_10_10_10_REV;
  if (precision === "float" && gpu.engine.getCaps().colorBufferFloat)
    return Constants.TEXTURETYPE_FLOAT;
  if (precision && gpu.hasFloatTargets) return Constants.TEXTURETYPE_HALF_FLOAT;
  return Constants.TEXTURETYPE_UNSIGNED_BYTE;
}
