import type { Page } from "@playwright/test";

/** Bytes of a Chromium page's JavaScript heap and buffers, once its garbage is collected. */
export async function heapBytesOf(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
  await devtools.detach();
  return usedSize + backingStorageSize;
}
