export interface PictureHeader {
  type: string;
  size: [number, number];
}

/** The markers from C0 to CF start a frame, but for these, which start tables. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];

/** What a file is by its content, whatever its name says, if it is one that browsers decode. */
export function readHeader(bytes: Uint8Array): PictureHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith("\x89PNG")) {
      return { type: "image/png", size: [view.getUint32(16), view.getUint32(20)] };
    }
    if (start.startsWith("\xff\xd8")) return { type: "image/jpeg", size: jpegSize(view) };
    if (start.startsWith("WEBP", 8)) return { type: "image/webp", size: webpSize(view, start) };
    if (start.startsWith("BM")) {
      const height = Math.abs(view.getInt32(22, true));
      return { type: "image/bmp", size: [view.getInt32(18, true), height] };
    }
  } catch (error) {
    const endsTooSoon = (error as Error).name === "RangeError";
    if (!endsTooSoon) throw error;
  }
  return undefined;
}

function jpegSize(view: DataView): [number, number] {
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    const isPadding = view.getUint8(at) !== 0xff || marker === 0xff;
    if (!isPadding && marker >> 4 === 0xc && !JPEG_TABLES.includes(marker)) {
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    }
    at += isPadding ? 1 : 2 + view.getUint16(at + 2);
  }
}

function webpSize(view: DataView, start: string): [number, number] {
  const bits = (at: number, shift: number, count: number) =>
    (view.getUint32(at, true) >>> shift) % 2 ** count;
  if (start.endsWith("VP8X")) return [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1];
  if (start.endsWith("VP8L")) return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}
