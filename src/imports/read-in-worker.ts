import type { GivenFile } from "./files";
import type { Reading } from "./read-model";
import type { ReadOrder } from "./worker";

/** The game plays on meanwhile. Ending the worker gives back all the memory that decoders took. */
export function readInWorker(file: GivenFile, given: GivenFile[]): Promise<Reading> {
  const worker = new Worker(
    /* webpackChunkName: "model-reader" */ new URL("./worker.ts", import.meta.url),
  );
  return new Promise<Reading>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Reading>) => resolve(data);
    worker.onmessageerror = () => resolve({ refusal: "the browser ran out of memory" });
    worker.onerror = (event) => {
      event.preventDefault();
      resolve({
        refusal: `the reader did not run (${event.message ?? "it could not be fetched"})`,
      });
    };
    worker.postMessage({ file, given } satisfies ReadOrder);
  }).finally(() => worker.terminate());
}
