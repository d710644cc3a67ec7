const path = require("node:path");
const { buildSync } = require("esbuild");

/** Bytes: more than the layout can need. Pages that are never touched cost nothing. */
const ROOM = 1 << 28;
const PAGE = 1 << 16;
/** The imports reach it, but never use it, and it may not have been built yet. */
const BINARY = "./binary";

/** For each kind of typed array: its class in `columns.ts`, and the type of one number. */
const TYPES = {
  Float64Array: ["Doubles", "f64"],
  Float32Array: ["Floats", "f32"],
  Int32Array: ["Ints", "i32"],
  Uint32Array: ["Ints", "i32"],
  Uint16Array: ["Integers<u16>", "u16"],
  Uint8Array: ["Integers<u8>", "u8"],
};

/**
 * Runs `layout.ts` and `constants.ts` of the kernel's folder, and writes what they say as
 * AssemblyScript. Also returns the memory that it takes, and the files that were read.
 */
function writeSharedSource(folder, library) {
  const { layOut, constants, inputs } = evaluate(folder);
  const { components, tables, base } = layOut(new ArrayBuffer(ROOM));
  const all = { ...components, ...tables };
  const columns = Object.values(all).flatMap((table) => Object.values(table));
  const end = Math.max(...columns.map((column) => column.byteOffset + column.byteLength));
  const way = path.relative(path.join(folder, "assembly"), library).replaceAll(path.sep, "/");
  const source = [
    "// Written by tools/kernel from ../layout.ts and ../constants.ts. Do not edit.",
    `import { Doubles, Floats, Integers, Ints } from "${way || "."}/columns";`,
    ...Object.entries(constants).map(([name, value]) => `export const ${name} = ${value};`),
    ...Object.entries(all).map(([name, table]) => classOf(name, table)),
  ].join("\n");
  return { source, memory: { pages: Math.ceil(end / PAGE), base }, inputs };
}

function evaluate(folder) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: 'export { layOut } from "./layout"; export * as constants from "./constants";',
      resolveDir: folder,
    },
    absWorkingDir: folder,
    bundle: true,
    platform: "node",
    packages: "external",
    external: [BINARY],
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const module = { exports: {} };
  const load = (name) => (name === BINARY ? {} : require(name));
  new Function("module", "require", outputFiles[0].text)(module, load);
  const files = Object.keys(metafile.inputs).filter((file) => file !== "<stdin>");
  return { ...module.exports, inputs: files.map((file) => path.resolve(folder, file)) };
}

function classOf(name, table) {
  const members = Object.entries(table).flatMap(([field, column]) => accessorsOf(field, column));
  return [`export class ${name} {`, ...members.map((member) => `  static ${member}`), "}"].join(
    "\n",
  );
}

function accessorsOf(field, { constructor, byteOffset, length }) {
  const [column, number] = TYPES[constructor.name];
  if (length > 1)
    return [`get ${field}(): ${column} { return changetype<${column}>(${byteOffset}); }`];
  return [
    `get ${field}(): ${number} { return load<${number}>(${byteOffset}); }`,
    `set ${field}(value: ${number}) { store<${number}>(${byteOffset}, value); }`,
  ];
}

module.exports = { writeSharedSource };
