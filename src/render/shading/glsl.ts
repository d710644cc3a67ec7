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

export interface UniformDeclaration extends Declaration {
  isArray: boolean;
}

/** The files and all that they include, each once, and each after what it needs. */
export function withIncludes(files: GlslFile[], found = new Set<GlslFile>()): GlslFile[] {
  for (const file of files) {
    if (found.has(file)) continue;
    withIncludes(file.includes, found);
    found.add(file);
  }
  return [...found];
}

export function sourceOf(file: GlslFile): string {
  return withIncludes([file])
    .map(({ code }) => code)
    .join("\n");
}

export function uniformsOf(files: GlslFile[]): UniformDeclaration[] {
  return files.flatMap(({ code }) =>
    [...code.matchAll(/^uniform (?:highp )?(\w+) (\w+)(\[)?/gm)].map(([, type, name, bracket]) => ({
      type,
      name,
      isArray: bracket !== undefined,
    })),
  );
}

/** The names that the files' preprocessor conditions depend on. */
export function switchesOf(files: GlslFile[]): string[] {
  const conditions = files.flatMap(({ code }) => code.match(/^#(el)?if.*/gm) ?? []);
  const names = conditions.flatMap((line) => line.match(/\b[A-Z][A-Z_]+/g) ?? []);
  return [...new Set(names)];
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
