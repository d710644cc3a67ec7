const { execFileSync } = require("node:child_process");

// Jest rewrites `import()` in all that it loads, and the compiler is published only as an ES module.
module.exports = () => {
  execFileSync(process.execPath, [require.resolve("./main")], { stdio: "inherit" });
};
