import type { LazyTexture } from "./lazy";
import type { UniformBlock } from "./uniform-block";

export type UniformType = "float" | "vec2" | "vec3" | "vec4" | "mat4" | "sampler";

let lastStamp = 0;
/** New values pass through here, so that they are compared in one kind of array and at its precision. */
const incoming = new Float32Array(4 * 64);

/** A value that shaders read. It is sent to a program only when it has changed. */
export class Uniform {
  values: Float32Array;
  /** No two values ever share a stamp, so a program knows by it what it already holds. */
  stamp = ++lastStamp;
  texture: LazyTexture | undefined = undefined;
  /** The block that holds it, if it is not sent to each program. */
  block: UniformBlock | undefined = undefined;

  constructor(
    readonly type: UniformType,
    floats: number,
  ) {
    this.values = new Float32Array(floats);
  }

  set(x: number, y = 0, z = 0, w = 0): void {
    incoming[0] = x;
    incoming[1] = y;
    incoming[2] = z;
    incoming[3] = w;
    this.take(0);
  }

  copy(from: ArrayLike<number>, offset = 0): void {
    incoming.set(from);
    this.take(offset);
  }

  private take(offset: number): void {
    const { values } = this;
    for (let at = 0; at < values.length; at++) {
      if (incoming[offset + at] !== values[at]) this.edit()[at] = incoming[offset + at];
    }
  }

  /** The values, to be written in place before the next draw. */
  edit(): Float32Array {
    this.stamp = ++lastStamp;
    if (this.block) this.block.isStale = true;
    return this.values;
  }

  moveInto(block: UniformBlock, room: Float32Array): void {
    room.set(this.values);
    this.values = room;
    this.block = block;
  }
}

type Readable = Readonly<Pick<Uniform, "type" | "values" | "stamp" | "texture" | "block">>;

/** Uniforms under the names that the GLSL gives them, as a shader sees them: for reading only. */
export type Inputs = Readonly<Record<string, Readable>>;

export interface Numbers<Parts extends number[]> extends Readable {
  set(...parts: Parts): void;
  copy(from: ArrayLike<number>, offset?: number): void;
}

export type Table = Readable & Pick<Uniform, "copy" | "edit">;

export interface Sampler extends Readable {
  texture: LazyTexture | undefined;
}

function filled(type: UniformType, floats: number, first?: ArrayLike<number>): Uniform {
  const uniform = new Uniform(type, floats);
  if (first) uniform.copy(first);
  return uniform;
}

export const float = (first = 0): Numbers<[number]> => filled("float", 1, [first]);

export const vec2 = (first?: ArrayLike<number>): Numbers<[number, number]> =>
  filled("vec2", 2, first);

export const vec3 = (first?: ArrayLike<number>): Numbers<[number, number, number]> =>
  filled("vec3", 3, first);

export const vec4 = (first?: ArrayLike<number>): Numbers<[number, number, number, number]> =>
  filled("vec4", 4, first);

export const mat4 = (): Table => filled("mat4", 16);
/** It cannot be in a block, which would space its floats four apart. */
export const floatArray = (length: number): Table => filled("float", length);
export const vec4Array = (length: number): Table => filled("vec4", 4 * length);

export function sampler(texture?: LazyTexture): Sampler {
  const uniform = new Uniform("sampler", 0);
  uniform.texture = texture;
  return uniform;
}
