import type { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Frame } from "../frame";
import type { Drawable } from "../gpu/drawable";
import type { Instances } from "../instancing/instances";

/** Radii, in texels, from which a thing casts at each level of detail. Less, and it casts nothing. */
const LEVEL_TEXELS = [130, 22, 3];
/** Metres that `sun-path.glsl` may move a point aside, for each metre that it is over the sea. */
const SHEAR = 2.2;

/** The share of a cascade's half-side over which it gives way to the next. */
const SEAM = 0.12;
/** Metres within which a small thing's shadow has landed, or is too faint to miss. */
const SHORT_SHADOW = 3;

/** One of the shadow maps, gathering what will cast into it. It is fitted anew for each frame. */
export class Cascade {
  readonly drawnToMap = new Float32Array(16);
  /** Metres along the side of a texel, and along half the map's. */
  texel = 0.5;
  halfSide = 0.5;
  isLast = false;
  private seaLevel = 0.5;
  private depthMargin = 0.5;
  private readonly casters: Drawable[] = [];
  private readonly lists: Instances[] = [];
  private count = 0;

  constructor(
    readonly index: number,
    /** The one before it, if there is one. */
    readonly finer: Cascade | undefined,
  ) {}

  fit({ m }: Matrix, size: number, seaLevel: number, isLast: boolean): void {
    this.drawnToMap.set(m);
    this.halfSide = 1 / Math.sqrt(m[0] * m[0] + m[4] * m[4] + m[8] * m[8]);
    this.texel = (2 * this.halfSide) / size;
    this.depthMargin = SHORT_SHADOW * Math.sqrt(m[2] * m[2] + m[6] * m[6] + m[10] * m[10]);
    this.seaLevel = seaLevel;
    this.isLast = isLast;
    this.count = 0;
  }

  add(caster: Drawable, instances: Instances): void {
    if (instances.count === 0) return;
    this.casters[this.count] = caster;
    this.lists[this.count++] = instances;
  }

  draw(): void {
    for (let at = 0; at < this.count; at++) this.casters[at].drawEach(this.lists[at]);
  }

  /** Whether any of a sphere in the drawn space is on the map. */
  holds(x: number, y: number, z: number, radius: number): boolean {
    const m = this.drawnToMap;
    const over = y + radius - this.seaLevel;
    const edge = 1 + (over > 0 ? radius + SHEAR * over : radius) / this.halfSide;
    const across = Math.abs(x * m[0] + y * m[4] + z * m[8] + m[12]);
    const along = Math.abs(x * m[1] + y * m[5] + z * m[9] + m[13]);
    return across < edge && along < edge;
  }

  /** Whether a sphere is well inside the map. So is its shadow, if it is small. */
  covers(x: number, y: number, z: number, radius: number): boolean {
    if (y + radius > this.seaLevel) return false;
    const m = this.drawnToMap;
    const depth = x * m[2] + y * m[6] + z * m[10] + m[14];
    return (
      Math.abs(depth) + this.depthMargin < 1 && this.holds(x, y, z, -radius - SEAM * this.halfSide)
    );
  }

  /** The coarsest level of detail whose shadow looks right, or -1 if the thing is too small for one. */
  levelFor(radius: number): number {
    const texels = radius / this.texel;
    if (texels > LEVEL_TEXELS[1]) return texels > LEVEL_TEXELS[0] ? 0 : 1;
    return texels > LEVEL_TEXELS[2] ? 2 : -1;
  }
}

/** Something that adds its own shadows to a cascade. */
export interface Shadowing {
  cast(cascade: Cascade, frame: Frame): void;
}
