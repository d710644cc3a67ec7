import { isEmbeddedImage, type FieldLog, type LogEntry } from "./save-format";
import type { Store } from "./store";

// Each photo is an item of its own, so that an autosave does not write them all again. Its key
// holds the time at which it was taken, so that a new one is stored before the old one goes.

/** The pixels and the JPEG or WebP quality at which a whole log fits several times over. */
export const PHOTO = { width: 480, height: 270, quality: 0.77 };

/** Characters that a photo must leave free, for the save to grow. */
const HEADROOM = 32_000;

function keyOf(species: string, { taken }: LogEntry): string {
  return `shoalwater.photo.${species}.${taken}`;
}

function mapLog(log: FieldLog, change: (entry: LogEntry, species: string) => LogEntry): FieldLog {
  const entries = Object.entries(log).map(([species, entry]) => [species, change(entry, species)]);
  return Object.fromEntries(entries);
}

export function withoutPhotos(log: FieldLog): FieldLog {
  return mapLog(log, (entry) => ({ ...entry, image: null }));
}

/** A photo that is missing or damaged costs only its picture. */
export function readPhotos(store: Store, log: FieldLog): FieldLog {
  return mapLog(log, (entry, species) => {
    const image = store.getItem(keyOf(species, entry));
    return image !== null && isEmbeddedImage(image) ? { ...entry, image } : entry;
  });
}

/** Returns the log as it is now stored: where a photo did not fit, the one in `before` stays. */
export function writePhotos(store: Store, log: FieldLog, before: FieldLog): FieldLog {
  return mapLog(log, (entry, species) => {
    const key = keyOf(species, entry);
    if (entry.image === null || store.getItem(key) === entry.image) return entry;
    try {
      store.setItem(key, entry.image + " ".repeat(HEADROOM));
      store.setItem(key, entry.image);
      return entry;
    } catch {
      return before[species]?.image ? before[species] : { ...entry, image: null };
    }
  });
}

export function hasEveryPhoto(stored: FieldLog, wanted: FieldLog): boolean {
  return Object.entries(wanted).every(([species, { image }]) => stored[species]?.image === image);
}

/** Removes the photos of the `dropped` logs, but for those that a `kept` one also has. */
export function removePhotos(store: Store, dropped: FieldLog[], kept: FieldLog[]): void {
  const keysOf = (log: FieldLog) => Object.entries(log).map((entry) => keyOf(...entry));
  const needed = new Set(kept.flatMap(keysOf));
  for (const key of dropped.flatMap(keysOf)) {
    if (!needed.has(key)) store.removeItem(key);
  }
}
