const { buildKernels, KERNELS } = require("../kernel/build");

const NAME = "KernelPlugin";

/** Builds the WebAssembly kernels before each compilation, and watches their sources. */
class KernelPlugin {
  apply(compiler) {
    let sources = [];
    let failure;
    const build = async () => {
      failure = undefined;
      try {
        sources = await buildKernels();
      } catch (error) {
        failure = error;
      }
    };
    compiler.hooks.beforeRun.tapPromise(NAME, build);
    compiler.hooks.watchRun.tapPromise(NAME, build);
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.fileDependencies.addAll(sources);
      if (!failure) return;
      compilation.errors.push(new compiler.webpack.WebpackError(failure.message));
      compilation.contextDependencies.addAll(KERNELS);
    });
  }
}

module.exports = { KernelPlugin };
