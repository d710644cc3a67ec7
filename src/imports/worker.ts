import type { GivenFile } from "./files";
import type { Draco } from "./gltf/draco";
import { readModel } from "./read-model";

export interface ReadOrder {
  file: GivenFile;
  given: GivenFile[];
}

declare function importScripts(address: URL): void;
/** What Draco's script defines. */
declare function DracoDecoderModule(options: { wasmBinary: ArrayBuffer }): Promise<Draco>;

let draco: Promise<Draco> | undefined;

async function fetchDraco(): Promise<Draco> {
  const answer = await fetch(new URL("draco3dgltf/draco_decoder_gltf.wasm", import.meta.url));
  if (!answer.ok) throw new Error(`the server answered ${answer.status} for the Draco decoder`);
  // The script also runs in Node, by calls that cannot be bundled, so it is served as it is.
  importScripts(new URL("draco3dgltf/draco_decoder_gltf_nodejs.js", import.meta.url));
  return DracoDecoderModule({ wasmBinary: await answer.arrayBuffer() });
}

self.onmessage = async ({ data: { file, given } }: MessageEvent<ReadOrder>) => {
  self.postMessage(await readModel(file, given, () => (draco ??= fetchDraco())));
};
