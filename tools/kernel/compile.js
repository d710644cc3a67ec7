const { readFileSync } = require("node:fs");
const path = require("node:path");

/** In Binaryen's nodes. Engines do not inline, and the kernel is made of many small functions. */
const LARGEST_INLINED = 200;
/** The warning that a function which another file imports could not be called from JavaScript. */
const LANES_EXPORTED = "112";

/**
 * Compiles the AssemblyScript in `folder`, with the lanes of `library`. It throws on any error.
 * `memory` is so many `pages` of its own, or another module's from a `base` on.
 */
async function compile(folder, { library, memory: { pages, base }, simd }) {
  const asc = await import("assemblyscript/asc");
  const lanes = (file) => path.join(library, "lanes", file);
  // The standard library's class for `v128` gives way to one that has operators.
  asc.libraryFiles.vector = readFileSync(lanes("operators.ts"), "utf8");

  let binary;
  const options = [
    ...["index.ts", "--baseDir", folder, "--outFile", "kernel.wasm"],
    ...["--optimizeLevel", "3", "--shrinkLevel", "0", "--debug"],
    ...["--runtime", "stub", "--uncheckedBehavior", "always", "--noAssert", "--use", "abort="],
    ...["--initialMemory", `${pages}`],
    ...(base ? ["--importMemory", "--memoryBase", `${base}`] : ["--maximumMemory", `${pages}`]),
    ...(simd ? ["--enable", "simd", "--disableWarning", LANES_EXPORTED] : []),
  ];
  const { error, stderr } = await asc.main(options, {
    readFile(name, base) {
      const file = path.resolve(base, name);
      return readIfThere(simd && file === lanes("index.ts") ? lanes("simd.ts") : file);
    },
    writeFile: (_name, contents) => (binary = contents),
    transforms: [Inliner],
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr.toString() || error.message}`);
  return binary;
}

class Inliner {
  afterCompile(module) {
    this.binaryen.setOptimizeLevel(3);
    this.binaryen.setShrinkLevel(0);
    this.binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
    module.runPasses(["inlining-optimizing"]);
  }
}

function readIfThere(file) {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return null;
  }
}

module.exports = { compile };
