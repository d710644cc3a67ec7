const usual = require("../../jest.config");

module.exports = {
  ...usual,
  rootDir: "../..",
  roots: ["<rootDir>/test/long"],
  testPathIgnorePatterns: [],
};
