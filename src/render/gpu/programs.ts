import type { Effect } from "@babylonjs/core/Materials/effect";
import type { Gpu } from "./gpu";
import type { Material } from "./material";
import { TextureUnits } from "./texture-units";
import { BLOCK_NAMES, type BlockName } from "./uniform-block";
import type { UniformType } from "./uniforms";

/** Programs that the driver may be working on at once. Each costs the main thread as it ends. */
const MOST_COMPILING = 8;

export class ShaderError extends Error {}

/** A uniform that a linked program reads. */
export interface Slot {
  name: string;
  type: UniformType;
  location: WebGLUniformLocation;
}

/** A Babylon effect, and what its uniforms hold. */
export interface Program {
  name: string;
  effect: Effect;
  numbers: Slot[];
  /** The stamp of the value that each of `numbers` was last sent. */
  stamps: Float64Array;
  samplers: Slot[];
  /** The texture unit of each of `samplers`. */
  units: number[];
  blocks: BlockName[];
  /** Programs with the same text here can share vertex arrays. */
  attributeLayout: string;
}

interface Compilation {
  effect?: Effect;
  program?: Program;
  error?: string;
}

/** Compiles each material once for each set of defines, and keeps the result. */
export class Programs {
  /** By `performance.now`: no compilation starts after it. */
  deadline = 0;
  private readonly compilations = new Map<string, Compilation>();
  private compiling = 0;
  private readonly units = new TextureUnits();

  constructor(private readonly gpu: Gpu) {}

  /** The program if it is ready. It starts nothing. */
  find(material: Material, defines: string): Program | undefined {
    return this.compilations.get(keyOf(material, defines))?.program;
  }

  /** Starts compiling if there is time and room, and says whether the program is ready. */
  prepare(material: Material, defines: string): boolean {
    const key = keyOf(material, defines);
    let compilation = this.compilations.get(key);
    if (!compilation) {
      const isBusy = this.compiling >= MOST_COMPILING || performance.now() > this.deadline;
      if (isBusy || this.gpu.isLost) return false;
      this.compilations.set(key, (compilation = {}));
      this.start(compilation, material, defines);
    }
    if (compilation.error === undefined) return compilation.program !== undefined;
    throw new ShaderError(`The shader "${material.name}" did not compile: ${compilation.error}`);
  }

  release(): void {
    for (const { effect } of this.compilations.values()) effect?.dispose(true);
    this.compilations.clear();
    this.compiling = 0;
  }

  /** With KHR_parallel_shader_compile Babylon calls back later. Without, it has by the return. */
  private start(compilation: Compilation, material: Material, defines: string): void {
    const { engine, generation } = this.gpu;
    const { vertex, fragment, attributes, uniforms } = material.source;
    const end = (result: Compilation) => {
      const hasEnded = compilation.program !== undefined || compilation.error !== undefined;
      if (hasEnded || generation !== this.gpu.generation) return;
      Object.assign(compilation, result);
      this.compiling--;
    };
    const token = `${material.name} ${material.id} ${generation}`;
    this.compiling++;
    compilation.effect = engine.createEffect(
      { vertexSource: vertex, fragmentSource: fragment, vertexToken: token, fragmentToken: token },
      {
        attributes,
        // Babylon would number the samplers anew for each effect.
        uniformsNames: uniforms.map(({ name }) => name),
        samplers: [],
        defines,
        fallbacks: null,
        onCompiled: (effect) => end({ program: programOf(material, effect, this.units) }),
        onError: (_, error) => end({ error: error.split("\n")[0] }),
      },
      engine,
    );
  }
}

function keyOf(material: Material, defines: string): string {
  return `${material.id}\n${defines}`;
}

function programOf(
  { name, source }: Material,
  effect: Effect,
  textureUnits: TextureUnits,
): Program {
  const slots = source.uniforms.flatMap((uniform) => {
    const location = effect.getUniform(uniform.name);
    return location ? [{ name: uniform.name, type: uniform.type, location }] : [];
  });
  const numbers = slots.filter(({ type }) => type !== "sampler");
  const samplers = slots.filter(({ type }) => type === "sampler");
  const attributeLayout = source.attributes
    .map((attribute, index) => `${attribute} ${effect.getAttributeLocation(index)}`)
    .join();
  const stamps = new Float64Array(numbers.length);
  const units = textureUnits.assign(samplers.map(({ name }) => name));
  // Babylon has just made this the current program.
  samplers.forEach(({ name }, index) => effect.setInt(name, units[index]));
  const { blocks } = source;
  for (const block of blocks) effect.bindUniformBlock(block, BLOCK_NAMES.indexOf(block));
  return { name, effect, numbers, stamps, samplers, units, blocks, attributeLayout };
}
