/** Distances, in body lengths, at which an animal takes each simpler level, by how many it has. */
const LEVEL_LENGTHS = Float64Array.from(
  [[], [11], [11, 34], [11, 19, 36]].flatMap((changes) =>
    [0, 1, 2].map((at) => changes[at] ?? Infinity),
  ),
);
/** Each changes up to this share nearer or farther, so that no line crosses a school. */
const LEVEL_SPREAD = 0.2;
/** Between these distances it shrinks to nothing. */
const SHRINKING_LENGTHS = 300;
export const VANISHING_LENGTHS = 440;

/** `quirk` is a number from 0 to 1 that stays with the animal. */
export function levelAt(lengths: number, quirk: number, levels: number): number {
  const seeming = lengths * (1 + LEVEL_SPREAD * (2 * quirk - 1));
  const at = 3 * (Math.min(levels, 4) - 1);
  // Near and far animals are shuffled together, so adding up flags beats branching on them.
  return (
    +(seeming >= LEVEL_LENGTHS[at]) +
    +(seeming >= LEVEL_LENGTHS[at + 1]) +
    +(seeming >= LEVEL_LENGTHS[at + 2])
  );
}

/** The share of its true size at which an animal is drawn. */
export function shrinkageAt(lengths: number): number {
  if (lengths <= SHRINKING_LENGTHS) return 1;
  return (VANISHING_LENGTHS - lengths) / (VANISHING_LENGTHS - SHRINKING_LENGTHS);
}
