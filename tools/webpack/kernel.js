const { buildKernel, KERNEL } = require("../kernel/build");

const NAME = "KernelPlugin";

/** Builds the simulation's kernel before each compilation, and watches its sources. */
class KernelPlugin {
  apply(compiler) {
    let sources = [];
    let failure;
    const build = async () => {
      failure = undefined;
      try {
        sources = await buildKernel();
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
      compilation.contextDependencies.add(KERNEL);
    });
  }
}

module.exports = { KernelPlugin };
