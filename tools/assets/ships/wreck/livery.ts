/** What is left of the ship's paint. Its long bands are what make her read as a ship from afar. */
import { mapVertices } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { lerp, mix, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

/** Linear tints over the pale wood picture. */
export const OAK: Vec3 = [1, 0.78, 0.56];
const GILT: Vec3 = [1, 0.66, 0.2];
export const TAR: Vec3 = [0.13, 0.11, 0.12];
export const VERMILION: Vec3 = [0.9, 0.13, 0.08];
export const NAVY: Vec3 = [0.07, 0.2, 0.42];
const TARNISH: Record<string, Vec3> = { dark: [0.16, 0.11, 0.08], green: [0.12, 0.3, 0.24] };
const OCHRE: Vec3 = [1, 0.9, 0.55];
const VERDIGRIS: Vec3 = [0.4, 0.9, 0.76];

/** Each band runs from its first strake up to the one before its second. */
const BANDS: { strakes: [number, number]; color: Vec3 }[] = [
  { strakes: [0, 11], color: VERDIGRIS },
  { strakes: [18, 20], color: TAR },
  { strakes: [20, 23], color: OCHRE },
  { strakes: [23, 25], color: VERMILION },
  { strakes: [25, 29], color: NAVY },
];
/** The share of the paint that is left where it is most worn, and where it is least. */
const PAINT_LEFT = { least: 0.6, most: 0.97 };

export const paintOfStrake = (strake: number): Vec3 | undefined =>
  BANDS.find(({ strakes }) => strake >= strakes[0] && strake < strakes[1])?.color;

/** A coat of paint over bare wood, worn thin in patches. */
export function coat(bare: Vec3, paint: Vec3, position: Vec3): Vec3 {
  const wear = smoothstep(0.1, 0.6, noise(position, 0.9, { seed: 8 }));
  return mix(bare, paint, lerp(PAINT_LEFT.most, PAINT_LEFT.least, wear));
}

/** Gold leaf that has lasted on the high points, and gone green and black between. */
export const gilded = (mesh: Mesh, thickness = 0): Mesh =>
  mapVertices(mesh, ({ position, normal }) => {
    const tarnish = mix(TARNISH.dark, TARNISH.green, smoothstep(-0.3, 0.4, noise(position, 0.7)));
    const lasting = noise(position, 1.5, { seed: 9 }) + 0.45 * normal[1] + thickness;
    return { color: mix(tarnish, GILT, smoothstep(-0.45, 0.3, lasting)) };
  });

export const painted = (mesh: Mesh, paint: Vec3): Mesh =>
  mapVertices(mesh, ({ color, position }) => ({ color: coat(color, paint, position) }));
