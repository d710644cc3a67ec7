import type { Field } from "../kit/field";
import { noise, skewed, tilingCells } from "../kit/noise";
import { lerp, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

export interface Bedding {
  /** Metres from one ledge to the next. */
  thickness: number;
  /** Metres that each bed is worn back under its lip. */
  undercut: number;
  /** Metres across the blocks into which joints split a bed. */
  blockSize: number;
  /** Metres by which a block may stand out. */
  blockRelief: number;
  /** The most metres by which all of this may move the surface. */
  deepest: number;
}

/** Metres from the surface beyond which erosion cannot matter, and is not worked out. */
export const EROSION_REACH = 1.6;
/** The share of a bed's thickness over which it gives way to the next. */
const TREAD = 0.24;

/** Blocks before the pattern of joints repeats. */
const JOINT_PERIOD = 64;

/** Rounded knobs with creases between them, about -1 to 1. */
export function knobs(point: Vec3, frequency: number): number {
  const skew = skewed(point);
  const creases = 0.7 - 2 * Math.abs(noise(skew, frequency, { seed: 1 }));
  return 0.6 * creases + 0.5 * noise(skew, 2.3 * frequency, { seed: 2, octaves: 2 });
}

/** Cuts a shape into dipping beds of jointed blocks, so that its slopes become ledges. */
export function bedded(shape: Field, bedding: Bedding): Field {
  const { thickness, undercut, blockSize, blockRelief, deepest } = bedding;
  const period = blockSize * JOINT_PERIOD;

  function block(x: number, z: number, bed: number): number {
    const { nearest, second, id } = tilingCells(x / period, z / period, JOINT_PERIOD, bed);
    return blockRelief * (0.5 - (0.25 + 0.75 * id) * smoothstep(0, 0.3, second - nearest));
  }

  return (point) => {
    const gap = shape(point);
    if (Math.abs(gap) > EROSION_REACH) return gap;
    const [x, y, z] = point;
    const dip = 0.07 * x - 0.035 * z + 0.5 * thickness * noise(point, 0.2, { seed: 5 });
    const level = (y + dip) / thickness;
    const bed = Math.floor(level);
    const share = level - bed;
    const tread = smoothstep(1 - TREAD, 1, share);
    const terraced = shape([x, y + 0.7 * thickness * (0.4 + tread - share), z]);
    const jointed = lerp(block(x, z, bed), tread > 0 ? block(x, z, bed + 1) : 0, tread);
    const worn = undercut * (0.5 + tread - smoothstep(0.1, 1 - TREAD, share));

    return gap + deepest * Math.tanh((terraced + jointed + worn - gap) / deepest);
  };
}

/** Roughens a shape with knobs `depth` metres high. */
export function weathered(shape: Field, depth: number, frequency: number): Field {
  return (point) => {
    const gap = shape(point);
    return Math.abs(gap) > 3 * depth + 0.3 ? gap : gap + depth * knobs(point, frequency);
  };
}
