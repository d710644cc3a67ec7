/**
 * A copy of an image's file with its EXIF block made unrecognisable. Browsers turn a picture as
 * that block says, but model formats and modelling tools ignore it.
 */
export function withoutExif(original: Uint8Array, type: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(original);
  const view = new DataView(bytes.buffer);
  const has = (text: string, at: number) =>
    String.fromCharCode(...bytes.subarray(at, at + 4)) === text;
  if (type === "image/jpeg") {
    const [APP1, SCAN] = [0xe1, 0xda];
    for (
      let at = 2;
      at + 4 < bytes.length && bytes[at + 1] !== SCAN;
      at += 2 + view.getUint16(at + 2)
    ) {
      if (bytes[at + 1] === APP1 && has("Exif", at + 4)) bytes.fill(0, at + 4, at + 8);
    }
  } else if (type === "image/png") {
    for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
      if (!has("eXIf", at + 4)) continue;
      const end = Math.min(bytes.length, at + 12 + view.getUint32(at));
      return bytes.copyWithin(at, end).slice(0, bytes.length - (end - at));
    }
  } else if (type === "image/webp" && has("VP8X", 12)) {
    const [FLAGS, HAS_EXIF] = [20, 0x08];
    bytes[FLAGS] &= ~HAS_EXIF;
  }
  return bytes;
}
