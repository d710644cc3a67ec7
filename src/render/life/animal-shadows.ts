import type { Model } from "../assets/model";
import type { Batch } from "../instancing/batch";
import type { Rig } from "../instancing/rig";
import type { Cascade, Shadowing } from "../shadows/cascade";
import type { Outline } from "../shadows/heap";

/** Half a small fish's breadth, and where it is broadest, in its lengths. */
const HALF_BREADTH = 0.07;
const SHOULDER = 0.15;
/** Radii, in texels, from which an animal's shadow bends with it, and from which it has one at all. */
const BENDING_TEXELS = { large: 20, small: 8 };
const LEAST_TEXELS = 1.5;

interface Casting {
  outline: Outline;
  isLarge: boolean;
  levels: Batch[];
  rig: Rig;
}

/** The animals that are near enough to have shadows. There may be thousands, so entries are reused. */
export class AnimalShadows implements Shadowing {
  private readonly entries: { kind: Casting; batch: Batch; at: number; radius: number }[] = [];
  private count = 0;

  clear(): void {
    this.count = 0;
  }

  add(kind: Casting, batch: Batch, instance: number, radius: number): void {
    const entry = (this.entries[this.count++] ??= { kind, batch, at: 0, radius });
    entry.kind = kind;
    entry.batch = batch;
    entry.at = 16 * instance;
    entry.radius = radius;
  }

  cast(cascade: Cascade): void {
    const rigs = new Set<Rig>();
    for (let index = 0; index < this.count; index++) {
      const { kind, batch, at, radius } = this.entries[index];
      const { matrix } = batch;
      const texels = radius / cascade.texel;
      if (texels < LEAST_TEXELS) continue;
      const x = matrix[at + 12];
      const y = matrix[at + 13];
      const z = matrix[at + 14];
      if (!cascade.holds(x, y, z, radius)) continue;
      if (!kind.isLarge && cascade.isCoveredByFiner(x, y, z, radius)) continue;
      // The batches of small animals that are far off hold thousands.
      const mayBend = kind.isLarge || kind.levels.indexOf(batch) < 2;
      if (mayBend && texels > BENDING_TEXELS[kind.isLarge ? "large" : "small"]) {
        cascade.batches.add(batch);
        rigs.add(kind.rig);
      } else {
        cascade.heap.add(kind.outline, matrix, at);
      }
    }
    for (const rig of rigs) rig.cast(cascade);
  }
}

/** A level diamond and an upright one, which is all that a small animal's shadow shows of it. */
export function crossOf({ halfHeight }: Model): Outline {
  const corners = [
    [0, 0, 0.5],
    [0, 0, -0.5],
    [HALF_BREADTH, 0, SHOULDER],
    [-HALF_BREADTH, 0, SHOULDER],
    [0, halfHeight, SHOULDER],
    [0, -halfHeight, SHOULDER],
  ];
  const indices = [2, 3, 4, 5].flatMap((corner) => [0, 1, corner]);
  return { positions: Float32Array.from(corners.flat()), indices, doubleSided: true };
}
