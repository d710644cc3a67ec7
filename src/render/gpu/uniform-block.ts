import "@babylonjs/core/Engines/Extensions/engine.uniformBuffer";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer";
import type { Gpu } from "./gpu";
import { Lazy } from "./lazy";
import type { Inputs, Uniform } from "./uniforms";

/** The blocks that shaders may have, in the order of their binding points. */
export const BLOCK_NAMES = ["Environment", "Part"] as const;
export type BlockName = (typeof BLOCK_NAMES)[number];

/** Floats to a multiple of which the std140 layout aligns each type. Arrays go as `vec4`. */
const ALIGNMENTS = { float: 1, vec2: 2, vec3: 4, vec4: 4, mat4: 4, sampler: 0 };

/**
 * Uniforms that share one buffer, which every program reads. They are sent once when any of them
 * changes, and not once to each program. The GLSL files declare them as plain uniforms.
 */
export class UniformBlock {
  readonly point: number;
  isStale = true;
  private readonly members: [string, Uniform][];
  private readonly values: Float32Array;
  private readonly buffer: Lazy<DataBuffer>;

  /** It takes in all the groups' uniforms but their samplers. */
  constructor(
    private readonly gpu: Gpu,
    readonly name: BlockName,
    groups: Inputs[],
  ) {
    this.point = BLOCK_NAMES.indexOf(name);
    this.members = groups
      .flatMap((group) => Object.entries(group as Record<string, Uniform>))
      .filter(([, { type }]) => type !== "sampler");
    let end = 0;
    const offsets = this.members.map(([, { type, values }]) => {
      const offset = Math.ceil(end / ALIGNMENTS[type]) * ALIGNMENTS[type];
      end = offset + values.length;
      return offset;
    });
    this.values = new Float32Array(4 * Math.ceil(end / 4));
    this.members.forEach(([, uniform], index) => {
      uniform.moveInto(
        this,
        this.values.subarray(offsets[index], offsets[index] + uniform.values.length),
      );
    });
    this.buffer = new Lazy(gpu, {
      create: () => gpu.engine.createDynamicUniformBuffer(this.values),
      destroy: (buffer) => gpu.gl.deleteBuffer(buffer.underlyingResource),
    });
  }

  upload(): void {
    this.gpu.engine.updateUniformBuffer(this.buffer.get(), this.values);
    this.isStale = false;
  }

  bind(): void {
    this.gpu.engine.bindUniformBufferBase(this.buffer.get(), this.point, this.name);
  }

  /** Its GLSL. A member that is not `used` keeps its place, under a name that nothing else has. */
  declaration(used: ReadonlySet<string>): string {
    const lines = this.members.map(([name, { type, values }], index) => {
      const length = type === "vec4" && values.length > 4 ? `[${values.length / 4}]` : "";
      return `highp ${type} ${used.has(name) ? name : `unused${this.name}${index}`}${length};`;
    });
    return `layout(std140) uniform ${this.name} {\n${lines.join("\n")}\n};\n`;
  }
}
