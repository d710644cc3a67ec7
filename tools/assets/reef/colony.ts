import type { Mesh } from "../kit/mesh";
import type { Random } from "../kit/noise";
import { linear } from "../kit/paint";
import { mix, multiply, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** 0 is the nearest level of detail. */
export type Level = 0 | 1 | 2;

/** Makes one colony, about a unit in radius, standing on the origin and growing along +Y. */
export type Form = (random: Random, color: Vec3, level: Level) => Mesh | Promise<Mesh>;

const GROWING_TIP = linear("#fff6dc");
const OLD_GROWTH: Vec3 = [0.5, 0.36, 0.34];

/** A colony's colour from its root at 0, which is dark, to its growing edge at 1, which is pale. */
export function toneOf(color: Vec3, share: number): Vec3 {
  const body = mix(multiply(color, OLD_GROWTH), color, smoothstep(0, 0.65, share));
  return mix(body, GROWING_TIP, 0.55 * smoothstep(0.75, 1, share));
}

const palette = (...colors: string[]): Vec3[] => colors.map(linear);

export const GOLD = palette("#fcc464", "#f0a45c", "#fcdca4", "#fc9878", "#d4c86c", "#ecb47c");
export const ROSE = palette("#fc9094", "#f8a47c", "#e08cb0", "#fad8b4", "#ecb87c", "#eca8a0");
export const JADE = palette("#7cc09c", "#b4c47c", "#ecd088", "#74b4b4", "#eab48c", "#d4d8a4");
/** Of the fans, sponges and soft corals that live in the shade. */
export const EMBER = palette("#e86450", "#f47c34", "#f8bc3c", "#ec5c84");
