import { GlobalFonts } from "@napi-rs/canvas";

const FILE = "@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2";

/** Lets a canvas write in "Outfit", the game's typeface. It gets only the thinnest weight. */
export function registerTypeface(): void {
  GlobalFonts.registerFromPath(require.resolve(FILE), "Outfit");
}
