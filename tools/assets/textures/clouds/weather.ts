import { createRandom, noise } from "../../kit/noise";
import { radians, smoothstep } from "../../kit/vector";
import type { Species } from "./cumulus";

const TOWERING: Species = { width: 3000, rise: 0.46, raggedness: 0, extinction: 0.06 };
const HEAPED: Species = { width: 1900, rise: 0.34, raggedness: 0.05, extinction: 0.07 };
const HUMBLE: Species = { width: 1150, rise: 0.22, raggedness: 0.25, extinction: 0.075 };
const SHRED: Species = { width: 520, rise: 0.17, raggedness: 0.8, extinction: 0.055 };

/** Each is grown once with its own seed, then seen from many sides and at many sizes. */
export const SHAPES = [TOWERING, HEAPED, HUMBLE, SHRED].flatMap((kind) => [kind, kind, kind, kind]);

export interface Placement {
  /** An index into SHAPES. */
  shape: number;
  azimuth: number;
  /** Metres over the sea to its middle. */
  range: number;
  /** Metres. */
  width: number;
}

/** The near clouds are composed: shape, azimuth in degrees, range and width in metres. */
const FOREGROUND = [
  [0, 28, 6200, 3300],
  [4, 334, 3900, 2000],
  [8, 3, 3300, 950],
  [12, 350, 1700, 430],
  [13, 44, 1900, 520],
  [9, 62, 2900, 1150],
  [5, 104, 4700, 2200],
  [14, 122, 1500, 400],
  [1, 148, 7400, 3600],
  [10, 172, 2500, 1100],
  [15, 196, 2100, 480],
  [6, 214, 4200, 2100],
  [12, 238, 950, 300],
  [2, 252, 8200, 3500],
  [11, 288, 2900, 1200],
  [13, 305, 1500, 330],
  [3, 308, 9500, 3400],
  [14, 20, 620, 230],
  [15, 84, 2600, 420],
];

const FARTHEST_METRES = 62000;
const ATTEMPTS = 3400;
/** Metres between the streets that the wind, blowing along Z, rolls the clouds into. */
const STREET_SPACING = 5000;

function isCrowded(cloud: Placement, others: Placement[]): boolean {
  return others.some(({ azimuth, range, width }) => {
    const between = 2 * range * cloud.range * Math.cos(azimuth - cloud.azimuth);
    return Math.sqrt(range ** 2 + cloud.range ** 2 - between) < 0.4 * (width + cloud.width);
  });
}

/** Every cloud in the sky, nearest first. */
export function placeClouds(): Placement[] {
  const random = createRandom(4);
  const clouds = FOREGROUND.map(([shape, degrees, range, width]) => {
    return { shape, azimuth: radians(degrees), range, width };
  });
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const shape = Math.floor(SHAPES.length * random.next() ** 0.5);
    const width = SHAPES[shape].width * random.range(0.65, 1.35);
    const azimuth = radians(random.range(0, 360));
    const range = FARTHEST_METRES * random.next() ** 0.66;
    const [x, z] = [range * Math.sin(azimuth), range * Math.cos(azimuth)];
    const lift = smoothstep(-0.3, 0.5, noise([x, 0, z / 2.5], 1 / STREET_SPACING));
    const cloud = { shape, azimuth, range, width };
    const isDistant = range > 2200 + 2.4 * width;
    if (random.next() < lift && isDistant && !isCrowded(cloud, clouds)) clouds.push(cloud);
  }
  return clouds.sort((a, b) => a.range - b.range);
}
