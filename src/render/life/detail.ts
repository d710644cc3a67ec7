/** Distances, in body lengths, at which an animal takes each simpler level, by how many it has. */
const LEVEL_LENGTHS: Record<number, number[]> = { 1: [], 2: [11], 3: [11, 34], 4: [11, 19, 36] };
/** Each changes up to this share nearer or farther, so that no line crosses a school. */
const LEVEL_SPREAD = 0.2;
/** Between these distances it shrinks to nothing. */
const SHRINKING_LENGTHS = 300;
export const VANISHING_LENGTHS = 440;

/** `quirk` is a number from 0 to 1 that stays with the animal. */
export function levelAt(lengths: number, quirk: number, levels: number): number {
  const seeming = lengths * (1 + LEVEL_SPREAD * (2 * quirk - 1));
  const changes = LEVEL_LENGTHS[Math.min(levels, 4)];
  let level = 0;
  while (level < changes.length && seeming >= changes[level]) level++;
  return level;
}

/** The share of its true size at which an animal is drawn. */
export function shrinkageAt(lengths: number): number {
  return Math.min(1, (VANISHING_LENGTHS - lengths) / (VANISHING_LENGTHS - SHRINKING_LENGTHS));
}
