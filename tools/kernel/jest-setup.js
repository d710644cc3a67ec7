const { buildKernel } = require("./build");

module.exports = async () => void (await buildKernel());
