import type { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model, Part } from "../assets/model";
import type { Batch } from "../instancing/batch";
import type { Heap, Outline } from "./heap";

/** Radii, in texels, from which a thing casts at each level of detail. Less, and it casts nothing. */
const LEVEL_TEXELS = [130, 22, 3];
/** Metres that `sun-path.glsl` may move a point aside, for each metre that it is over the sea. */
const SHEAR = 2.2;

/** The share of a cascade's half-side over which it gives way to the next. */
const SEAM = 0.12;
/** Metres within which a small thing's shadow has landed, or is too faint to miss. */
const SHORT_SHADOW = 3;

/** One of the shadow maps, gathering what will cast into it. */
export class Cascade {
  /** What bends as it casts, or is too large to copy. */
  readonly batches = new Set<Batch>();
  /** Metres along the side of a texel. */
  readonly texel: number;
  private readonly halfSide: number;

  constructor(
    private readonly drawnToMap: Matrix,
    size: number,
    private readonly seaLevel: number,
    readonly heap: Heap,
    readonly isLast: boolean,
    /** The one before it, if there is one. */
    private readonly finer?: Cascade,
  ) {
    const { m } = drawnToMap;
    this.halfSide = 1 / Math.hypot(m[0], m[4], m[8]);
    this.texel = (2 * this.halfSide) / size;
  }

  /** Whether any of a sphere in the drawn space is on the map. */
  holds(x: number, y: number, z: number, radius: number): boolean {
    const { m } = this.drawnToMap;
    const reach = radius + SHEAR * Math.max(y + radius - this.seaLevel, 0);
    const across = Math.abs(x * m[0] + y * m[4] + z * m[8] + m[12]);
    const along = Math.abs(x * m[1] + y * m[5] + z * m[9] + m[13]);
    return Math.max(across, along) < 1 + reach / this.halfSide;
  }

  /** Whether a sphere is well inside the cascade before. So is its shadow, if it is small. */
  isCoveredByFiner(x: number, y: number, z: number, radius: number): boolean {
    if (!this.finer || y + radius > this.seaLevel) return false;
    const { m } = this.finer.drawnToMap;
    const depth = x * m[2] + y * m[6] + z * m[10] + m[14];
    const depthMargin = SHORT_SHADOW * Math.hypot(m[2], m[6], m[10]);
    return (
      Math.abs(depth) + depthMargin < 1 &&
      this.finer.holds(x, y, z, -radius - SEAM * this.finer.halfSide)
    );
  }

  /** The coarsest level of detail whose shadow looks right, if the thing is large enough for one. */
  levelFor(radius: number): number | undefined {
    const level = LEVEL_TEXELS.findIndex((least) => radius / this.texel > least);
    return level < 0 ? undefined : level;
  }
}

/** Something that adds its own shadows to a cascade. */
export interface Shadowing {
  cast(cascade: Cascade): void;
}

export function outlineOf({ shape, doubleSided }: Part): Outline {
  return { positions: shape.positions!, indices: shape.indices!, doubleSided };
}

/** What a model casts at each of three levels. The last is its `shadow` mesh, if it has one. */
export function outlinesOf({ levels, nodes }: Model): Outline[][] {
  const outlines = LEVEL_TEXELS.map((_, level) =>
    levels[Math.min(level, levels.length - 1)].map(outlineOf),
  );
  const solid = nodes.shadow?.solid;
  return solid ? outlines.with(2, [{ ...solid, doubleSided: false }]) : outlines;
}
