// Builds the WebAssembly kernels from source, unless they are up to date.
const { createHash } = require("node:crypto");
const { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { compile } = require("./compile");
const { writeSharedSource } = require("./shared-source");

/** It pins the version of the compiler. */
const PACKAGE = require.resolve("../../package.json");
const SOURCE = path.join(__dirname, "..", "..", "src");
/** The simulation's kernel owns the memory. The renderer's works in a spare part of the same. */
const KERNELS = ["sim", "render"].map((layer) => path.join(SOURCE, layer, "kernel"));
/** Both are written with the lanes and the columns that are here. */
const LIBRARY = path.join(KERNELS[0], "assembly");

/** Resolves to the files that the kernels are made from. */
async function buildKernels() {
  const files = [];
  for (const folder of KERNELS) files.push(...(await buildKernel(folder)));
  return files;
}

async function buildKernel(folder) {
  const assembly = path.join(folder, "assembly");
  const shared = path.join(assembly, "shared.ts");
  const binary = path.join(folder, "binary.js");
  const { source, memory, inputs } = writeSharedSource(folder, LIBRARY);
  if (textOf(shared) !== source) writeFileSync(shared, source);

  const sources = [...new Set([...filesIn(assembly), ...filesIn(LIBRARY)])];
  const stamp = stampOf([...sources, ...filesIn(__dirname), PACKAGE]);
  if (!textOf(binary).includes(stamp)) {
    const simd = await compile(assembly, { library: LIBRARY, memory, simd: true });
    const scalar = await compile(assembly, { library: LIBRARY, memory, simd: false });
    writeBinary(binary, stamp, simd, scalar);
  }
  return [...sources, ...inputs].filter((file) => path.basename(file) !== "shared.ts");
}

function textOf(file) {
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
  return names.sort().map((name) => path.join(folder, name));
}

function stampOf(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/** A module of plain strings loads in webpack, Jest, esbuild and Node alike. */
function writeBinary(file, stamp, simd, scalar) {
  const lines = [
    `// Built by tools/kernel from sources whose hash is ${stamp}.`,
    `export const SIMD = "${Buffer.from(simd).toString("base64")}";`,
    `export const SCALAR = "${Buffer.from(scalar).toString("base64")}";`,
  ];
  // Another process may be reading it.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${lines.join("\n")}\n`);
  renameSync(draft, file);
}

module.exports = { buildKernels, KERNELS };
