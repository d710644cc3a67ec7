import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import { Constants } from "@babylonjs/core/Engines/constants";
import type { Engine } from "@babylonjs/core/Engines/engine";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import { applyState, SOLID, type DrawState } from "./draw-state";
import type { Program } from "./programs";
import type { Inputs } from "./uniforms";
import type { Variant } from "./variant";

/** A program with all that one drawable gives it, found once. */
export interface Binding {
  program: Program;
  /** One for each of the program's `numbers`, and for each of its `samplers`. */
  numbers: Inputs[string][];
  samplers: Inputs[string][];
  vertexArray: WebGLVertexArrayObject;
  indices: DataBuffer;
}

/** Texture units that WebGL2 guarantees. */
const UNITS = 32;

/** Makes draw calls through Babylon's engine, sending only what differs from the call before. */
export class Painter {
  /** The shaders in use, and whether they are the ones that work out lamps at each pixel. */
  variant: Variant | undefined = undefined;
  withLamps = false;
  /** Draw calls since this was last set to 0. */
  calls = 0;
  private program: Program | undefined = undefined;
  private state: DrawState | undefined = undefined;
  private readonly textures = Array<ThinTexture | undefined>(UNITS).fill(undefined);

  constructor(private readonly engine: Engine) {}

  /** Call when anything else may have bound a program or a texture. */
  forgetBindings(): void {
    this.program = undefined;
    this.textures.fill(undefined);
  }

  /** Leaves the engine as clearing a target, or Babylon's own drawing, expects it. */
  reset(): void {
    this.forgetBindings();
    this.state = undefined;
    applyState(this.engine, SOLID);
  }

  draw(binding: Binding, state: DrawState, indexCount: number, instanceCount: number): void {
    const { engine } = this;
    const { program } = binding;
    if (program !== this.program) engine.enableEffect(program.effect);
    // Enabling an effect drops the stencil state.
    if (state !== this.state || state.stencil) applyState(engine, state);
    this.program = program;
    this.state = state;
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
    // A new program has yet to be told its units, which Babylon does as it binds.
    const isFirstUse = !program.knowsUnits;
    program.knowsUnits = true;
    for (let unit = 0; unit < samplers.length; unit++) {
      const texture = samplers[unit].texture!.current!;
      if (texture === this.textures[unit] && !isFirstUse) continue;
      this.textures[unit] = texture;
      const { location, name } = program.samplers[unit];
      this.engine.setTexture(unit, location, texture, name);
    }
  }
}
