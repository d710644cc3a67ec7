import type { CDPSession, Page } from "@playwright/test";

/**
 * Bytes of a Chromium page's JavaScript heap, buffers and WebAssembly memories, once its garbage is
 * collected.
 */
export async function heapBytesOf(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  const bytes = usedSize + backingStorageSize + (await webAssemblyBytes(devtools));
  await devtools.detach();
  return bytes;
}

/** V8 leaves these out of the heap's figures. Pages that were never touched count too. */
async function webAssemblyBytes(devtools: CDPSession): Promise<number> {
  const prototype = await devtools.send("Runtime.evaluate", {
    expression: "WebAssembly.Memory.prototype",
  });
  const memories = await devtools.send("Runtime.queryObjects", {
    prototypeObjectId: prototype.result.objectId!,
  });
  const total = await devtools.send("Runtime.callFunctionOn", {
    objectId: memories.objects.objectId,
    functionDeclaration:
      "function () { return this.reduce((sum, { buffer }) => sum + buffer.byteLength, 0); }",
  });
  return total.result.value as number;
}
