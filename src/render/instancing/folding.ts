/** One level of detail of a model, as far as folding needs to know it. */
export interface Level {
  readonly count: number;
  /** Draw calls for all its instances, and triangles for each. */
  readonly calls: number;
  readonly triangles: number;
  takeOver(other: this): void;
}

/** Past this many more triangles a frame would lose more than the calls gain it. */
const MOST_ADDED_TRIANGLES = 50_000;

/**
 * Saves draw calls with no loss of detail, by handing one level's instances to a finer level that is
 * being drawn anyway. The folds that add fewest triangles for a call come first. A ladder is one
 * model's levels, finest first, and `passesOf` says how many times the frame draws a level.
 */
export function foldLevels<Rung extends Level>(
  ladders: Rung[][],
  passesOf: (level: Rung) => number,
  callsToSave: number,
): void {
  let spare = MOST_ADDED_TRIANGLES;
  while (callsToSave > 0) {
    const [fold] = ladders
      .flatMap((levels) => foldsOf(levels, passesOf))
      .sort((a, b) => a.added / a.saved - b.added / b.saved);
    if (!fold || fold.added > spare) return;
    fold.finer.takeOver(fold.coarser);
    spare -= fold.added;
    callsToSave -= fold.saved;
  }
}

function foldsOf<Rung extends Level>(levels: Rung[], passesOf: (level: Rung) => number) {
  const drawn = levels.filter(({ count }) => count > 0);
  const workOf = (level: Rung) => level.triangles * passesOf(level);
  return drawn.slice(1).map((coarser, at) => ({
    coarser,
    finer: drawn[at],
    added: coarser.count * (workOf(drawn[at]) - workOf(coarser)),
    saved: coarser.calls * passesOf(coarser),
  }));
}
