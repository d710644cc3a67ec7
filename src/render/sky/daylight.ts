import { clamp, lerp, radians, smoothstep, type Vec3 } from "../../sim/math";

const NOON_ELEVATION = radians(75);
export const WATER_INDEX = 1.333;
/** The sun's elevation in degrees at which the moon takes over as the one light that casts. */
const MOONRISE = -4;

interface Palette {
  zenith: Vec3;
  horizon: Vec3;
  glow: Vec3;
  direct: Vec3;
  sky: Vec3;
  sea: Vec3;
  cloudSun: Vec3;
  cloudShade: Vec3;
}

/**
 * The colours of the day by the sun's elevation in degrees, in linear light as an adapted eye sees
 * it: night is far brighter here than a meter would find it, so that it can be played.
 */
const PALETTES: [number, Palette][] = [
  [
    -16,
    {
      zenith: [0.003, 0.012, 0.046],
      horizon: [0.025, 0.058, 0.13],
      glow: [0, 0, 0],
      direct: [0.16, 0.24, 0.37],
      sky: [0.035, 0.062, 0.125],
      sea: [0.11, 0.175, 0.27],
      cloudSun: [0.07, 0.1, 0.16],
      cloudShade: [0.005, 0.014, 0.038],
    },
  ],
  [
    MOONRISE,
    {
      zenith: [0.016, 0.036, 0.12],
      horizon: [0.17, 0.13, 0.22],
      glow: [0.75, 0.2, 0.03],
      direct: [0, 0, 0],
      sky: [0.12, 0.12, 0.21],
      sea: [0.3, 0.22, 0.33],
      cloudSun: [0.3, 0.1, 0.1],
      cloudShade: [0.035, 0.04, 0.085],
    },
  ],
  [
    1,
    {
      zenith: [0.04, 0.1, 0.28],
      horizon: [0.5, 0.33, 0.36],
      glow: [1.15, 0.33, -0.12],
      direct: [0.8, 0.26, 0.06],
      sky: [0.23, 0.21, 0.3],
      sea: [0.62, 0.42, 0.5],
      cloudSun: [1.1, 0.4, 0.14],
      cloudShade: [0.09, 0.085, 0.17],
    },
  ],
  [
    8,
    {
      zenith: [0.055, 0.17, 0.46],
      horizon: [0.62, 0.54, 0.52],
      glow: [0.85, 0.32, -0.1],
      direct: [1.25, 0.7, 0.3],
      sky: [0.25, 0.28, 0.38],
      sea: [0.85, 0.66, 0.66],
      cloudSun: [1.2, 0.75, 0.42],
      cloudShade: [0.13, 0.16, 0.27],
    },
  ],
  [
    22,
    {
      zenith: [0.02, 0.22, 0.6],
      horizon: [0.5, 0.71, 0.86],
      glow: [0.3, 0.16, 0],
      direct: [1.25, 1.04, 0.75],
      sky: [0.24, 0.33, 0.46],
      sea: [0.95, 0.87, 0.85],
      cloudSun: [1.15, 1, 0.78],
      cloudShade: [0.13, 0.2, 0.34],
    },
  ],
  [
    50,
    {
      zenith: [0.02, 0.22, 0.66],
      horizon: [0.46, 0.73, 0.95],
      glow: [0, 0, 0],
      direct: [1.08, 1.02, 0.9],
      sky: [0.24, 0.34, 0.48],
      sea: [1, 1, 1],
      cloudSun: [1.15, 1.08, 0.95],
      cloudShade: [0.13, 0.22, 0.38],
    },
  ],
];

const COLOURS = Object.keys(PALETTES[0][1]) as (keyof Palette)[];

export interface Daylight extends Palette {
  /** Unit vectors toward the sun, and toward the sun or the moon as seen from air and from water. */
  sun: Vec3;
  lightInAir: Vec3;
  lightInWater: Vec3;
  /** Radians that the heavens have turned since sunrise. */
  turn: number;
  /** 0 by day, 1 once the stars are out. */
  night: number;
  /** 1 while the sun is low and golden. */
  dusk: number;
}

/** The sun rises at 6 toward +X and sets at 18. A full moon stands opposite it. */
export function daylightAt(hour: number): Daylight {
  const turn = ((hour - 6) / 12) * Math.PI;
  const sun: Vec3 = [
    Math.cos(turn),
    Math.sin(turn) * Math.sin(NOON_ELEVATION),
    Math.sin(turn) * Math.cos(NOON_ELEVATION),
  ];
  const elevation = (Math.asin(sun[1]) * 180) / Math.PI;
  const sign = elevation > MOONRISE ? 1 : -1;
  const lightInAir = lifted([sign * sun[0], sign * sun[1], sign * sun[2]]);
  return {
    ...paletteAt(elevation),
    sun,
    lightInAir,
    lightInWater: refractedIntoWater(lightInAir),
    turn,
    night: smoothstep(-1, -11, elevation),
    dusk: smoothstep(24, 7, elevation) * smoothstep(MOONRISE, 1, elevation),
  };
}

/** The axis about which the heavens turn. */
export const CELESTIAL_POLE: Vec3 = [0, -Math.cos(NOON_ELEVATION), Math.sin(NOON_ELEVATION)];

/** Snell's law at still water, for a unit vector toward a light in the air. */
export function refractedIntoWater([x, , z]: Vec3): Vec3 {
  const bentX = x / WATER_INDEX;
  const bentZ = z / WATER_INDEX;
  return [bentX, Math.sqrt(1 - bentX ** 2 - bentZ ** 2), bentZ];
}

/** The afterglow of a sun that has just set still comes from a little above the horizon. */
function lifted([x, y, z]: Vec3): Vec3 {
  const height = Math.max(y, 0.02);
  const length = Math.hypot(x, height, z);
  return [x / length, height / length, z / length];
}

function paletteAt(elevation: number): Palette {
  let next = 1;
  while (next < PALETTES.length - 1 && PALETTES[next][0] < elevation) next++;
  const [lower, from] = PALETTES[next - 1];
  const [higher, to] = PALETTES[next];
  const share = clamp((elevation - lower) / (higher - lower), 0, 1);
  const palette = { ...from };
  for (const name of COLOURS) {
    const a = from[name];
    const b = to[name];
    palette[name] = [lerp(a[0], b[0], share), lerp(a[1], b[1], share), lerp(a[2], b[2], share)];
  }
  return palette;
}
