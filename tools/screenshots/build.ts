import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import webpack, { type Configuration } from "webpack";

type Configure = (env: object, argv: { mode: string }) => Configuration;
const configure: Configure = createRequire(__filename)("../../webpack.config.js");

/** Makes a development build in `folder`/site, with a cache of its own beside it. */
export async function buildSite(folder: string): Promise<string> {
  const config = configure({}, { mode: "development" });
  const site = path.resolve(folder, "site");
  const compiler = webpack({
    ...config,
    devtool: false,
    output: { ...config.output, path: site },
    cache: {
      ...(config.cache as webpack.FileCacheOptions),
      cacheDirectory: path.resolve(folder, "cache"),
    },
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats?.hasErrors()) throw new Error(stats.toString("errors-only"));
  if (stats?.hasWarnings()) console.warn(stats.toString("errors-warnings"));
  return site;
}
