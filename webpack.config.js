const path = require("node:path");
const HtmlWebpackPlugin = require("html-webpack-plugin");

module.exports = (_env, { mode = "production" }) => ({
  mode,
  context: __dirname,
  entry: "./src/main.ts",
  devtool: mode === "development" ? "cheap-module-source-map" : false,
  output: {
    path: path.join(__dirname, "dist"),
    // Every address is relative to the page, so that the folder can be served from any path.
    publicPath: "",
    filename: "[name].[contenthash:8].js",
    assetModuleFilename: "assets/[name].[contenthash:8][ext]",
    clean: true,
  },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache", "webpack"),
    buildDependencies: { config: [__filename] },
  },
  resolve: { extensions: [".ts", ".js"] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: "swc-loader",
        options: { jsc: { target: "es2022", parser: { syntax: "typescript" } } },
      },
      { test: /\.glsl$/, loader: path.join(__dirname, "tools", "glsl-loader.js") },
      { test: /\.(glb|webp|woff2)$/, type: "asset/resource" },
    ],
  },
  plugins: [new HtmlWebpackPlugin({ template: "src/index.html" })],
  performance: { hints: false },
  stats: "errors-warnings",
  devServer: { host: "localhost", static: false, hot: false, client: { logging: "warn" } },
});
