import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper";
import type { WebGLRenderTargetWrapper } from "@babylonjs/core/Engines/WebGL/webGLRenderTargetWrapper";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { Color4 } from "@babylonjs/core/Maths/math.color";
import { mipModeOf } from "../assets/filtering";

const NOTHING = new Color4(0, 0, 0, 0);

export interface TargetOptions {
  /** Bytes unless it says otherwise. Floats fall back on what can be drawn to, and `float` is not filtered. */
  precision?: "ten-bit" | "half-float" | "float";
  /** With a depth and stencil buffer. */
  depth?: boolean;
  repeats?: boolean;
  mips?: boolean;
}

export function hasFloatTargets(engine: Engine): boolean {
  return engine.getCaps().textureHalfFloatRender;
}

/** A graphics card converts half floats for nothing. A processor takes four times as long over them. */
function prefersWholeFloats(engine: Engine): boolean {
  const { textureFloatRender, textureFloatLinearFiltering, blendFloat } = engine.getCaps();
  const isSoftware = /SwiftShader/.test(engine.getGlInfo().renderer);
  return isSoftware && textureFloatRender && textureFloatLinearFiltering && blendFloat;
}

/** A texture that can be drawn to. It stays the same object when its size changes. */
export class Target extends ThinTexture {
  private wrapper: RenderTargetWrapper;
  private samples = 1;

  constructor(
    private readonly engine: Engine,
    private readonly options: TargetOptions = {},
  ) {
    super(null);
    this.wrapU = this.wrapV = options.repeats
      ? Constants.TEXTURE_WRAP_ADDRESSMODE
      : Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this.anisotropicFilteringLevel = 1;
    this.wrapper = this.allocate(1, 1);
  }

  resize(width: number, height: number, samples = 1): void {
    width = Math.max(1, Math.round(width));
    height = Math.max(1, Math.round(height));
    const { wrapper } = this;
    if (wrapper.width === width && wrapper.height === height && this.samples === samples) return;
    wrapper.dispose();
    this.samples = samples;
    this.wrapper = this.allocate(width, height);
  }

  /** For a target with mips. */
  filter(blendsMips: boolean, anisotropy: number): void {
    this.anisotropicFilteringLevel = anisotropy;
    const mode = mipModeOf(blendsMips);
    if (this.samplingMode !== mode) this.updateSamplingMode(mode);
  }

  /** Runs `draw` with this as the target, over what it already holds. */
  drawOver(draw: () => void): void {
    this.engine.bindFramebuffer(this.wrapper, 0, undefined, undefined, true);
    draw();
    this.engine.unBindFramebuffer(this.wrapper);
  }

  /** Runs `draw` with this as the target, after clearing it. */
  drawAfresh(draw: () => void, colour = NOTHING): void {
    this.drawOver(() => {
      const { depth = false } = this.options;
      this.engine.clear(colour, true, depth, depth);
      draw();
    });
  }

  /** While this is being drawn to, copies what it holds  so far. */
  copyTo(other: Target): void {
    const gl = this.engine._gl;
    const { width, height } = this.wrapper;
    const box = [0, 0, width, height] as const;
    const { _framebuffer, _MSAAFramebuffer } = this.wrapper as WebGLRenderTargetWrapper;
    gl.bindFramebuffer(
      gl.DRAW_FRAMEBUFFER,
      (other.wrapper as WebGLRenderTargetWrapper)._framebuffer,
    );
    gl.blitFramebuffer(...box, ...box, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, _MSAAFramebuffer ?? _framebuffer);
  }

  private allocate(width: number, height: number): RenderTargetWrapper {
    const { precision, depth = false, mips = false } = this.options;
    const wrapper = this.engine.createRenderTargetTexture(
      { width, height },
      {
        type: textureTypeOf(this.engine, precision),
        samplingMode: samplingModeOf(this.options),
        generateMipMaps: mips,
        generateDepthBuffer: depth,
        generateStencilBuffer: depth,
      },
    );
    if (this.samples > 1) wrapper.setSamples(this.samples);
    this._texture = wrapper.texture;
    return wrapper;
  }
}

function samplingModeOf({ precision, mips }: TargetOptions): number {
  if (precision === "float") return Constants.TEXTURE_NEAREST_SAMPLINGMODE;
  return mips ? Constants.TEXTURE_TRILINEAR_SAMPLINGMODE : Constants.TEXTURE_BILINEAR_SAMPLINGMODE;
}

function textureTypeOf(engine: Engine, precision: TargetOptions["precision"]): number {
  if (precision === "ten-bit") return Constants.TEXTURETYPE_UNSIGNED_INT_2_10_10_10_REV;
  if (precision === "float" && engine.getCaps().textureFloatRender)
    return Constants.TEXTURETYPE_FLOAT;
  if (precision === "half-float" && prefersWholeFloats(engine)) return Constants.TEXTURETYPE_FLOAT;
  if (precision && hasFloatTargets(engine)) return Constants.TEXTURETYPE_HALF_FLOAT;
  return Constants.TEXTURETYPE_UNSIGNED_BYTE;
}
