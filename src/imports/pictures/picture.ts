import { quoted } from "../limits";
import type { Picture, Warn } from "../model";
import { withoutExif } from "./exif";
import { readHeader } from "./headers";
import { decodeTga, tgaSize } from "./tga";

/** Pixels each way. A small file can stand for an image that would fill the memory. */
const LONGEST_SIDE = 8192;

/** Undefined, with a warning, for what cannot be used. */
export function readPicture(name: string, bytes: Uint8Array, warn: Warn): Picture | undefined {
  const leaveOut = (reason: string) => void warn(`The texture ${quoted(name)} ${reason}.`);
  const header = readHeader(bytes);
  const [width, height] = header?.size ?? tgaSize(bytes) ?? [0, 0];
  if (width <= 0 || height <= 0) return leaveOut("is not a PNG, JPEG, TGA, WebP or BMP image");
  if (Math.max(width, height) > LONGEST_SIDE) {
    return leaveOut(`is ${width} by ${height} pixels, and the limit is ${LONGEST_SIDE} each way`);
  }
  // A copy, or a view of a .glb would bring the whole file with it into storage.
  if (header)
    return { name, width, height, file: withoutExif(bytes, header.type), type: header.type };
  const pixels = decodeTga(bytes, width, height);
  return pixels ? { name, width, height, pixels } : leaveOut("is cut short");
}

export function missingTexture(name: string): string {
  return `The texture ${quoted(name)} was not among the files.`;
}
