const path = require("node:path");

const INCLUDE = /^#include "(.+)"$/gm;
const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*$/gm;

/**
 * Turns a GLSL file into a module that exports a `GlslFile` (see src/render/gpu/glsl.ts).
 * `#include "file"` becomes an import, so a shared file is in the bundle once and is watched.
 */
module.exports = function glslLoader(source) {
  const text = source.replace(/\r/g, "");
  const includes = [...text.matchAll(INCLUDE)].map((match) => `./${match[1]}`);
  const code = text.replace(INCLUDE, "").replace(COMMENT, "").replace(/\n\s*/g, "\n");
  return [
    ...includes.map((file, index) => `import include${index} from ${JSON.stringify(file)};`),
    "export default {",
    `  name: ${JSON.stringify(path.relative(this.rootContext, this.resourcePath))},`,
    `  code: ${JSON.stringify(code)},`,
    `  includes: [${includes.map((_, index) => `include${index}`).join(", ")}],`,
    "};",
  ].join("\n");
};
