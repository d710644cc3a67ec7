// Installs what is missing, and builds the kernel. Whatever runs the simulation needs both.
require("../install-missing");
const { buildKernel } = require("./build");

buildKernel().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
