import type { AstNode } from "@shaderfrog/glsl-parser/ast/index.js";
import { blockOf, rowsNeeded, type Block } from "./packing";
import { globalsOf, nodesIn, wordOf, type Shader } from "./parse";

/** The least that a WebGL2 driver may offer: OpenGL ES 3.0, tables 6.31 to 6.33. */
export const GUARANTEED = {
  attributes: 16,
  varyings: 15,
  vertexUniformVectors: 256,
  fragmentUniformVectors: 224,
  vertexSamplers: 16,
  fragmentSamplers: 16,
  combinedSamplers: 32,
  uniformBlocks: 12,
  uniformBlockBytes: 16_384,
};

export type Resources = typeof GUARANTEED;

/** Built-in inputs, which some drivers count with the shader's own. */
const BUILT_IN_INPUTS = {
  gl_VertexID: "int",
  gl_InstanceID: "int",
  gl_FragCoord: "vec4",
  gl_FrontFacing: "bool",
  gl_PointCoord: "vec2",
};

/** Counts all that any function names, called or not, since a driver need optimise nothing away. */
export function resourcesOf(vertexShader: Shader, fragmentShader: Shader): Resources {
  const vertex = usedBy(vertexShader);
  const fragment = usedBy(fragmentShader);
  const blocks = [vertexShader, fragmentShader].map(uniformBlockSizes);
  return {
    uniformBlocks: Math.max(...blocks.map(({ length }) => length)),
    uniformBlockBytes: Math.max(0, ...blocks.flat()),
    attributes: totalRows(vertex.inputs),
    varyings: Math.max(rowsNeeded(vertex.outputs), rowsNeeded(fragment.inputs)),
    vertexUniformVectors: rowsNeeded(vertex.uniforms),
    fragmentUniformVectors: rowsNeeded(fragment.uniforms),
    vertexSamplers: totalRows(vertex.samplers),
    fragmentSamplers: totalRows(fragment.samplers),
    combinedSamplers: totalRows([...vertex.samplers, ...fragment.samplers]),
  };
}

/** Bytes, at the most: as if no two members shared a row of sixteen. */
function uniformBlockSizes(shader: Shader): number[] {
  return shader
    .filter((node) => node.declaration?.type === "interface_declarator")
    .map((block) =>
      block.declaration.declarations.flatMap(({ declaration: { specified_type, declarations } }) =>
        declarations.map(({ quantifier }) =>
          blockOf(wordOf(specified_type.specifier), Number(quantifier?.[0].expression.token ?? 1)),
        ),
      ),
    )
    .map((members) => 16 * totalRows(members));
}

function usedBy(shader: Shader) {
  const functions = shader.filter((node) => node.type === "function");
  const named = new Set(functions.flatMap(namesIn));
  const globals = globalsOf(shader);

  function sizeOf(node: AstNode | undefined): number {
    if (node?.type === "int_constant") return Number(node.token);
    if (node?.type !== "identifier") throw new Error("An array's size must be a number or a name.");
    return sizeOf(globals.find(({ name }) => name === node.identifier)?.initializer);
  }

  function blocksOf(qualifier: string, types = /./): Block[] {
    return globals
      .filter(({ name, qualifiers }) => named.has(name) && qualifiers.includes(qualifier))
      .filter(({ type }) => types.test(type))
      .map(({ type, arraySize }) => blockOf(type, arraySize ? sizeOf(arraySize) : 1));
  }

  const builtIn = Object.entries(BUILT_IN_INPUTS)
    .filter(([name]) => named.has(name))
    .map(([, type]) => blockOf(type));
  return {
    inputs: [...blocksOf("in"), ...builtIn],
    outputs: blocksOf("out"),
    uniforms: blocksOf("uniform"),
    samplers: blocksOf("uniform", /sampler/),
  };
}

function namesIn(node: AstNode): string[] {
  return nodesIn(node)
    .filter(({ type }) => type === "identifier")
    .map(wordOf);
}

function totalRows(blocks: Block[]): number {
  return blocks.reduce((sum, { rows }) => sum + rows, 0);
}
