import type { Material } from "../../kit/glb";
import { hash, tilingCells, tilingNoise } from "../../kit/noise";
import { grey, normalMap, paint, srgb } from "../../kit/paint";
import { clamp, lerp, mix, scale, smoothstep } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

export type Finish = "timber" | "overgrown" | "metal" | "growth" | "glass";

/** The wood pictures are a wall of this many planks, lying along u. */
export const PICTURE_PLANKS = 12;
/** Metres of plank to one repeat of the picture. */
export const PICTURE_LENGTH = 4.2;

const PICTURE_SIZE = 1024;
const NORMAL_MAP_SIZE = 512;
const TRENAILS_PER_REPEAT = 6;
const CRUSTS = [
  { color: "#f58c98", seed: 11 },
  { color: "#f5a838", seed: 12 },
  { color: "#c080c4", seed: 13 },
].map(({ color, seed }) => ({ color: srgb(color), seed }));

/** The eroded wood's surface, 0 in cracks and seams to about 1 on the ridges of the grain. */
function relief(u: number, v: number): number {
  const seed = Math.floor(v * PICTURE_PLANKS);
  const across = (v * PICTURE_PLANKS) % 1;
  const wavy = v + 0.006 * tilingNoise(u, v, [7, 14], { seed });
  const fibres = tilingNoise(u, wavy, [7, 110], { seed, octaves: 3 });
  const crack = smoothstep(0.42, 0.62, tilingNoise(u, wavy, [4, 80], { seed: seed + 40 }));
  const seam = smoothstep(0, 0.1, Math.min(across, 1 - across) + 0.06 * fibres);
  const toTrenail = Math.hypot(
    2 * (((u * TRENAILS_PER_REPEAT) % 1) - 0.5),
    Math.abs(across - 0.5) - 0.22,
  );
  const trenail = smoothstep(0.075, 0.04, toTrenail);
  return (0.72 + 0.5 * fibres - 0.5 * crack - 0.4 * trenail) * lerp(0.25, 1, seam);
}

/** A barnacle's cone, 0 to 1, with a pit at its top. They grow in drifts. */
function barnacle(u: number, v: number): number {
  const drift = tilingNoise(u, v, 7, { seed: 5, octaves: 2 });
  if (drift < 0.1) return 0;
  const { nearest, id } = tilingCells(u, v, 64, 6);
  if (id > 2.4 * (drift - 0.1)) return 0;
  return smoothstep(0.5, 0.3, nearest) * smoothstep(0.04, 0.2, nearest);
}

/** `cover` is 0 for the thin growth on walls and 1 for the thick growth that faces the light. */
function woodColor(u: number, v: number, cover: number): Vec3 {
  const height = relief(u, v);
  const weathering = 0.5 + tilingNoise(u, v, [3, 9], { seed: 3, octaves: 3 });
  const plankShade = lerp(0.9, 1.04, hash(Math.floor(v * PICTURE_PLANKS)));
  const bare = mix(srgb("#ecd2b4"), srgb("#faf0e0"), clamp(weathering));
  let color = scale(bare, plankShade * lerp(0.55, 1.12, height));

  const speckle = tilingNoise(u, v, 70, { seed: 4, octaves: 2 });
  const turf =
    tilingNoise(u, v, 4, { seed: 7, octaves: 5 }) + 0.22 * speckle + 0.2 * (0.7 - height);
  const green = mix(
    srgb("#7f9440"),
    srgb("#cfc45c"),
    clamp(0.5 + speckle + 0.5 * (weathering - 0.5)),
  );
  color = mix(
    color,
    scale(green, lerp(0.7, 1.1, height)),
    0.42 * smoothstep(0, 0.4, turf + lerp(-0.1, -0.04, cover)),
  );

  for (const crust of CRUSTS) {
    const patch = tilingNoise(u, v, 4, { seed: crust.seed, octaves: 5 }) + 0.13 * speckle;
    const inside = patch - lerp(0.44, 0.41, cover);
    const rim = 1 + 0.16 * smoothstep(0.06, 0.02, inside);
    const shaded = scale(crust.color, rim * (0.76 + 0.22 * height + 0.22 * speckle));
    color = mix(color, shaded, 0.85 * smoothstep(0, 0.03, inside));
  }
  return mix(color, srgb("#ece6d4"), 0.65 * barnacle(u, v));
}

/** The pores of a sponge, which also pass for pitted iron and fouled rope. */
const pores = (u: number, v: number): number =>
  smoothstep(0.05, 0.55, tilingCells(u, v, 14).nearest);

export function createMaterials(): Record<Finish, Material> {
  const woodRelief = normalMap(
    NORMAL_MAP_SIZE,
    (u, v) => 0.0045 * relief(u, v) + 0.004 * barnacle(u, v),
  );
  const normalTexture = { ...woodRelief, quality: 60 };
  const wood = (name: string, cover: number): Material => ({
    name,
    texture: { ...paint(PICTURE_SIZE, (u, v) => woodColor(u, v, cover)), quality: 55 },
    normalTexture,
    roughness: 0.95,
  });
  const pitted = {
    texture: paint(128, (u, v) => grey(0.72 + 0.25 * pores(u, v) + 0.15 * tilingNoise(u, v, 4))),
    normalTexture: normalMap(128, (u, v) => 0.012 * pores(u, v)),
    roughness: 0.9,
    doubleSided: true,
  };
  return {
    timber: wood("timber", 0),
    overgrown: wood("overgrown timber", 1),
    metal: { name: "metal", ...pitted },
    growth: { name: "growth", ...pitted },
    // Nearly black, so that daylight cannot pale the glow that its vertices colour.
    glass: { name: "lantern glass", color: [0.02, 0.02, 0.02], emissive: [1, 1, 1], roughness: 1 },
  };
}
