import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { applyState, SOLID, type DrawState } from "./draw-state";
import type { Program } from "./programs";
import { TEXTURE_UNITS } from "./texture-units";
import { BLOCK_NAMES, type UniformBlock } from "./uniform-block";
import type { Inputs } from "./uniforms";
import type { Variant } from "./variant";

/** A program with all that one drawable gives it, found once. */
export interface Binding {
  program: Program;
  /** One for each of the program's `numbers`, `samplers` and `blocks`. */
  numbers: Inputs[string][];
  samplers: Inputs[string][];
  blocks: UniformBlock[];
  vertexArray: WebGLVertexArrayObject;
  indices: DataBuffer;
}

/** Makes draw calls through Babylon's engine, sending only what differs from the call before. */
export class Painter {
  /** The shaders in use, and whether they are the ones that work out lamps at each pixel. */
  variant: Variant | undefined = undefined;
  withLamps = false;
  /** Draw calls since the frame began. */
  calls = 0;
  private state: DrawState | undefined = undefined;
  private readonly textures = Array<ThinTexture | undefined>(TEXTURE_UNITS).fill(undefined);
  private readonly blocks = Array<UniformBlock | undefined>(BLOCK_NAMES.length).fill(undefined);
  private hasMipsToMake = false;

  constructor(private readonly engine: Engine) {
    // Or it would unbind and forget much at every change of target.
    engine.preventCacheWipeBetweenFrames = true;
  }

  beginFrame(variant: Variant): void {
    this.variant = variant;
    this.calls = 0;
    this.state = undefined;
    this.blocks.fill(undefined);
    this.forgetTextures();
  }

  /** Call after Babylon has made or filled a texture, which takes another off its unit. */
  forgetTextures(): void {
    this.textures.fill(undefined);
  }

  /** Leaves the engine as clearing a target, or Babylon's own drawing, expects it. */
  resetState(): void {
    applyState(this.engine, (this.state = SOLID));
  }

  /** With none it draws to the canvas. The last target's samples are resolved and its mips made. */
  drawTo(target: RenderTargetWrapper | undefined, layer = 0): void {
    if (target) this.engine.bindFramebuffer(target, 0, undefined, undefined, true, 0, layer);
    else this.engine.restoreDefaultFramebuffer();
    if (this.hasMipsToMake) this.forgetTextures();
    this.hasMipsToMake = target?.texture?.generateMipMaps === true;
  }

  draw(binding: Binding, state: DrawState, indexCount: number, instanceCount: number): void {
    const { engine } = this;
    engine.enableEffect(binding.program.effect);
    // Enabling an effect drops the stencil state.
    if (state !== this.state || state.stencil) applyState(engine, (this.state = state));
    this.bindBlocks(binding);
    this.sendNumbers(binding);
    this.bindTextures(binding);
    engine.bindVertexArrayObject(binding.vertexArray, binding.indices);
    const mode =
      state.primitive === "lines"
        ? Constants.MATERIAL_LineListDrawMode
        : Constants.MATERIAL_TriangleFillMode;
    engine.drawElementsType(mode, 0, indexCount, instanceCount);
    this.calls++;
  }

  private bindBlocks({ blocks }: Binding): void {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index];
      if (block.isStale) block.upload();
      if (this.blocks[block.point] === block) continue;
      block.bind();
      this.blocks[block.point] = block;
    }
  }

  private sendNumbers({ program, numbers }: Binding): void {
    const { engine } = this;
    const { stamps } = program;
    for (let slot = 0; slot < numbers.length; slot++) {
      const { stamp } = numbers[slot];
      if (stamp === stamps[slot]) continue;
      stamps[slot] = stamp;
      const { type, values } = numbers[slot];
      const { location } = program.numbers[slot];
      if (type === "vec4") engine.setArray4(location, values);
      else if (type === "vec3") engine.setArray3(location, values);
      else if (type === "float") engine.setArray(location, values);
      else if (type === "vec2") engine.setArray2(location, values);
      else engine.setMatrices(location, values);
    }
  }

  private bindTextures({ program, samplers }: Binding): void {
    const { units } = program;
    for (let slot = 0; slot < samplers.length; slot++) {
      const texture = samplers[slot].texture!.current!;
      if (texture === this.textures[units[slot]]) continue;
      this.textures[units[slot]] = texture;
      this.engine.setTexture(units[slot], program.samplers[slot].location, texture, "");
    }
  }
}
