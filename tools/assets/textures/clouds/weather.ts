import { createRandom, noise } from "../../kit/noise";
import { radians, smoothstep } from "../../kit/vector";
import type { Species } from "./cumulus";

const TOWERING: Species = { width: 3000, rise: 0.4, raggedness: 0, extinction: 0.06 };
const HEAPED: Species = { width: 1900, rise: 0.28, raggedness: 0.05, extinction: 0.09 };
const HUMBLE: Species = { width: 1150, rise: 0.18, raggedness: 0.3, extinction: 0.125 };
const SHRED: Species = { width: 520, rise: 0.13, raggedness: 0.9, extinction: 0.045 };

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
  [0, 30, 5600, 3700],
  [4, 332, 3200, 2200],
  [8, 2, 2700, 1250],
  [12, 350, 1500, 700],
  [13, 44, 1500, 750],
  [9, 66, 2100, 1400],
  [5, 106, 3600, 2400],
  [14, 124, 1300, 640],
  [1, 150, 6000, 3900],
  [10, 176, 1900, 1350],
  [15, 198, 1700, 700],
  [6, 218, 3300, 2400],
  [12, 240, 950, 560],
  [2, 254, 7000, 3800],
  [11, 288, 2100, 1450],
  [13, 312, 1250, 560],
  [3, 306, 8500, 3600],
  [14, 16, 800, 480],
  [15, 88, 1200, 600],
  [7, 196, 5600, 2400],
  [10, 78, 4700, 1500],
  [9, 134, 3200, 1200],
  [8, 262, 3000, 1200],
  [11, 354, 5200, 1500],
  [13, 160, 900, 440],
  [10, 48, 2500, 1200],
  [6, 128, 6400, 2500],
  [9, 242, 1700, 1100],
  [5, 274, 5200, 2300],
  [11, 146, 1500, 900],
  [8, 318, 1400, 850],
  [7, 58, 6600, 2400],
];

const FARTHEST_METRES = 62000;
const ATTEMPTS = 5200;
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
    const width = SHAPES[shape].width * random.range(0.7, 1.5);
    const azimuth = radians(random.range(0, 360));
    const range = FARTHEST_METRES * random.next() ** 0.8;
    const [x, z] = [range * Math.sin(azimuth), range * Math.cos(azimuth)];
    const lift = smoothstep(-0.55, 0.4, noise([x, 0, z / 2.5], 1 / STREET_SPACING));
    const cloud = { shape, azimuth, range, width };
    const isDistant = range > 1300 + 2.4 * width;
    if (random.next() < lift && isDistant && !isCrowded(cloud, clouds)) clouds.push(cloud);
  }
  return clouds.sort((a, b) => a.range - b.range);
}
