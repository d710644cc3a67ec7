import type { UniformType } from "./uniforms";

/** A file of `shaders/`, as `tools/glsl-loader.js` makes it. */
export interface GlslFile {
  name: string;
  code: string;
  includes: GlslFile[];
}

export interface Declaration {
  type: string;
  name: string;
}

/** The files and all that they include, each once, and each after what it needs. */
function withIncludes(files: GlslFile[], found = new Set<GlslFile>()): GlslFile[] {
  for (const file of files) {
    if (found.has(file)) continue;
    withIncludes(file.includes, found);
    found.add(file);
  }
  return [...found];
}

export function sourceOf(files: GlslFile[]): string {
  return withIncludes(files)
    .map(({ code }) => code)
    .join("\n");
}

const UNIFORM = /^uniform (?:highp )?(\w+) (\w+).*$/gm;

/** Each once. */
export function uniformsOf(source: string): { name: string; type: UniformType }[] {
  const declared = [...source.matchAll(UNIFORM)];
  const types = new Map(
    declared.map(([, type, name]) => [name, type.replace(/^sampler.*/, "sampler")]),
  );
  return [...types].map(([name, type]) => ({ name, type: type as UniformType }));
}

export function withoutUniforms(source: string, names: ReadonlySet<string>): string {
  return source.replace(UNIFORM, (line, _type, name) => (names.has(name) ? "" : line));
}

export function attributesOf(source: string): string[] {
  return [...source.matchAll(/^attribute \w+ (\w+)/gm)].map(([, name]) => name);
}

/** The names that the preprocessor's conditions depend on. */
export function switchesOf(source: string): string[] {
  const conditions = source.match(/^#(el)?if.*/gm) ?? [];
  return [...new Set(conditions.flatMap((line) => line.match(/\b[A-Z][A-Z_0-9]+/g) ?? []))];
}

/** The last function of a block's file is its entry: what goes in and what comes `out`. */
export function entryOf(file: GlslFile): {
  name: string;
  inputs: Declaration[];
  outputs: Declaration[];
} {
  const entry = [...file.code.matchAll(/^void (\w+)\(([^)]*)\)/gm)].at(-1);
  if (!entry) throw new Error(`${file.name} has no void function for a block to call.`);
  const inputs: Declaration[] = [];
  const outputs: Declaration[] = [];
  for (const [, out, type, name] of entry[2].matchAll(/(out )?(\w+) (\w+)/g)) {
    (out ? outputs : inputs).push({ type, name });
  }
  return { name: entry[1], inputs, outputs };
}
