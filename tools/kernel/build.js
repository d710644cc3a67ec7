// Builds the simulation's WebAssembly kernel from source, unless it is up to date.
const { createHash } = require("node:crypto");
const { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { compile } = require("./compile");
const { writeSharedSource } = require("./shared-source");

/** It pins the version of the compiler. */
const PACKAGE = require.resolve("../../package.json");
const KERNEL = path.join(__dirname, "..", "..", "src", "sim", "kernel");
const ASSEMBLY = path.join(KERNEL, "assembly");
const SHARED = path.join(ASSEMBLY, "shared.ts");
const BINARY = path.join(KERNEL, "binary.js");

/** Resolves to the files that the kernel is made from. */
async function buildKernel() {
  const { source, pages, inputs } = writeSharedSource(KERNEL);
  if (textOf(SHARED) !== source) writeFileSync(SHARED, source);

  const sources = filesIn(ASSEMBLY);
  const stamp = stampOf([...sources, ...filesIn(__dirname), PACKAGE]);
  if (!textOf(BINARY).includes(stamp)) {
    const simd = await compile(ASSEMBLY, { pages, simd: true });
    const scalar = await compile(ASSEMBLY, { pages, simd: false });
    writeBinary(stamp, simd, scalar);
  }
  return [...sources, ...inputs].filter((file) => file !== SHARED);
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
function writeBinary(stamp, simd, scalar) {
  const lines = [
    `// Built by tools/kernel from sources whose hash is ${stamp}.`,
    `export const SIMD = "${Buffer.from(simd).toString("base64")}";`,
    `export const SCALAR = "${Buffer.from(scalar).toString("base64")}";`,
  ];
  // Another process may be reading it.
  const draft = `${BINARY}.${process.pid}`;
  writeFileSync(draft, `${lines.join("\n")}\n`);
  renameSync(draft, BINARY);
}

module.exports = { buildKernel, KERNEL };
