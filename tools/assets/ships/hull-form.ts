import { cross, lerp, normalize, steps, subtract } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";

/**
 * A hull's lines, in metres. A `station` runs from 0 at the stern to 1 at the stem, and a `height`
 * from 0 at the keel to 1 at the sheer (the hull's top edge).
 */
export interface Lines {
  sternZ: number;
  stemZ: number;
  keelY: number;
  sheerY(station: number): number;
  halfBeam(station: number): number;
  /** The two inner control points of the section's Bezier curve, as shares of beam and height. */
  bilge(station: number): [Vec2, Vec2];
  /** How far forward of `stemZ` and `sternZ` the ends lie. */
  stemRake(height: number): number;
  sternRake(height: number): number;
}

/** The port side's surface. `girth` is the share of the way round the section from keel to sheer. */
export interface HullForm {
  /** A point `outward` metres off the surface. Past a girth of 1 the side carries straight on. */
  at(station: number, girth: number, outward?: number): Vec3;
  normal(station: number, girth: number): Vec3;
  girthAt(station: number, y: number): number;
  stationAt(z: number): number;
}

const SECTION_SAMPLES = 48;
const NUDGE = 0.004;
/** The higher this power, the nearer to the ends their rake is confined. */
const RAKE_FALLOFF = 4;

function bezier(first: number, second: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3;
}

/** The fractional index at which a rising list reaches `value`, extended beyond both ends. */
function indexOfValue(list: number[], value: number): number {
  let index = 0;
  while (index < list.length - 2 && list[index + 1] < value) index++;
  return index + (value - list[index]) / (list[index + 1] - list[index]);
}

function valueAtIndex(list: number[], index: number): number {
  const whole = Math.min(Math.max(Math.floor(index), 0), list.length - 2);
  return lerp(list[whole], list[whole + 1], index - whole);
}

export function createHullForm(lines: Lines): HullForm {
  function section(station: number) {
    const [low, high] = lines.bilge(station);
    const [halfBeam, sheerY] = [lines.halfBeam(station), lines.sheerY(station)];
    const samples = steps(SECTION_SAMPLES);
    const xs = samples.map((t) => halfBeam * bezier(low[0], high[0], t));
    const ys = samples.map((t) => lerp(lines.keelY, sheerY, bezier(low[1], high[1], t)));
    const lengths = [0];
    for (let index = 1; index <= SECTION_SAMPLES; index++) {
      const stride = Math.hypot(xs[index] - xs[index - 1], ys[index] - ys[index - 1]);
      lengths.push(lengths[index - 1] + stride);
    }
    return { xs, ys, girths: lengths.map((each) => each / lengths[SECTION_SAMPLES]) };
  }

  function surface(station: number, girth: number): Vec3 {
    const { xs, ys, girths } = section(station);
    const index = indexOfValue(girths, girth);
    const y = valueAtIndex(ys, index);
    const height = (y - lines.keelY) / (lines.sheerY(station) - lines.keelY);
    const rake =
      lines.stemRake(height) * station ** RAKE_FALLOFF +
      lines.sternRake(height) * (1 - station) ** RAKE_FALLOFF;
    return [valueAtIndex(xs, index), y, lerp(lines.sternZ, lines.stemZ, station) + rake];
  }

  function normal(station: number, girth: number): Vec3 {
    const ahead = surface(Math.min(station + NUDGE, 1), girth);
    const astern = surface(Math.max(station - NUDGE, 0), girth);
    const upward = subtract(surface(station, girth + NUDGE), surface(station, girth - NUDGE));
    return normalize(cross(upward, subtract(ahead, astern)));
  }

  return {
    normal,
    at(station, girth, outward = 0) {
      const [x, y, z] = surface(station, girth);
      if (outward === 0) return [x, y, z];
      const [nx, ny, nz] = normal(station, girth);
      return [Math.max(x + nx * outward, 0), y + ny * outward, z + nz * outward];
    },
    girthAt(station, y) {
      const { ys, girths } = section(station);
      return valueAtIndex(girths, indexOfValue(ys, y));
    },
    stationAt: (z) => (z - lines.sternZ) / (lines.stemZ - lines.sternZ),
  };
}
