const addressOf = import.meta.webpackContext("../../../assets", { regExp: /\.(glb|webp)$/ });

/** The names of the models in `assets/models`. */
export const MODEL_NAMES = addressOf
  .keys()
  .flatMap((file) => /^\.\/models\/(.+)\.glb$/.exec(file)?.[1] ?? []);

/** Fetches a file of `assets/`, and reports the share of its bytes that has arrived. */
export async function download(
  file: string,
  onProgress: (fraction: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(addressOf(`./${file}`));
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);

  const expected = Number(response.headers.get("Content-Length"));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      // A compressed answer states its compressed length, so the count may pass it.
      if (expected > 0) onProgress(Math.min(received / expected, 1));
      output.enqueue(chunk);
    },
  });
  const bytes = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
  onProgress(1);
  return new Uint8Array(bytes);
}
