declare module "*.glsl" {
  const file: import("./gpu/glsl").GlslFile;
  export default file;
}

interface ImportMeta {
  /** Webpack's list of the files under a folder, each of which it turns into an address. */
  webpackContext(
    folder: string,
    options: { regExp: RegExp },
  ): { (file: string): string; keys(): string[] };
}
