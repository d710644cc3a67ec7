// Installs what is missing, and builds the kernels. Whatever runs the simulation needs both.
require("../install-missing");
const { buildKernels } = require("./build");

buildKernels().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
