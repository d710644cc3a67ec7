import { knotsOf, profileOf, type Point } from "./outline";
import type { Species } from "./species";

/** A long gap between rings counts as this much error per square of its length, so that it bends. */
const BENDING_ERROR = 0.004;
const STATION_STEP = 0.25;

/** The trunk and head, lofted from the outlines seen from the side and from above. */
export class Body {
  readonly length: number;
  readonly back: (x: number) => number;
  readonly belly: (x: number) => number;
  readonly width: (x: number) => number;
  private readonly pinch: number;

  constructor(species: Species) {
    this.length = Math.max(...knotsOf(species.back).map((knot) => knot.x));
    this.back = profileOf(species.back);
    this.belly = profileOf(species.belly);
    this.width = profileOf(species.width);
    this.pinch = species.pinch;
  }

  /** 1 on the back and -1 on the belly; beyond those, off the body. */
  heightOf({ x, y }: Point): number {
    const back = this.back(x);
    const belly = this.belly(x);
    return (2 * y - back - belly) / Math.max(back - belly, 1e-6);
  }

  pointAt(x: number, height: number): Point {
    return { x, y: (this.back(x) * (1 + height) + this.belly(x) * (1 - height)) / 2 };
  }

  /** How far the skin stands out from the midplane. */
  flankAt(point: Point): number {
    const fullness = Math.max(0, 1 - this.heightOf(point) ** 2);
    return this.width(point.x) * fullness ** (this.pinch / 2);
  }

  /** Where to put a number of rings between snout and tail: each goes where the fit is worst. */
  stations(rings: number): number[] {
    const stations = [0, this.length];
    for (let ring = 0; ring < rings; ring++) {
      let worst = { x: 0, error: -1, index: 0 };
      for (let index = 1; index < stations.length; index++) {
        const [from, to] = stations.slice(index - 1);
        for (let x = from + STATION_STEP; x < to; x += STATION_STEP) {
          const error = this.chordError(from, to, x) + BENDING_ERROR * (x - from) * (to - x);
          if (error > worst.error) worst = { x, error, index };
        }
      }
      stations.splice(worst.index, 0, worst.x);
    }
    return stations;
  }

  private chordError(from: number, to: number, x: number): number {
    const share = (x - from) / (to - from);
    const errors = [this.back, this.belly, this.width].map((profile) => {
      const slope = (profile(to) - profile(from)) / (to - from);
      const chord = profile(from) * (1 - share) + profile(to) * share;
      return Math.abs(profile(x) - chord) / Math.hypot(1, slope);
    });
    return Math.max(...errors);
  }
}
