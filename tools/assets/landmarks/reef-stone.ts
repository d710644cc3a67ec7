import type { Material } from "../kit/glb";
import type { Vertex } from "../kit/mesh";
import { noise, tilingNoise } from "../kit/noise";
import { linear, paint, sample, srgb } from "../kit/paint";
import { mix, scale, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { limestone, limestoneNormal } from "../textures/limestone";
import { skewed } from "./erosion";

const TEXTURE_SIZE = 512;
const TILE_METRES = 3;
/** The green channel of average bare limestone, in sRGB. */
const STONE_LEVEL = 0.72;
const MOTTLES = ["#e8a9b8", "#d8c07c", "#a9b580", "#f3e6dc"].map(srgb);

const OCHRE = linear("#ffe0a4");
const CORALLINE = linear("#f2bcd0");
const TURF = linear("#b2cc92");
const SPONGE = linear("#ff9c62");
const UNDERSIDE = linear("#cfa8e0");

/** Pale limestone mottled with crusts too small for vertex colours to show. */
export function reefStone(): Material {
  const stone = limestone(TEXTURE_SIZE);
  const texture = paint(TEXTURE_SIZE, (u, v) => {
    const [red, green, blue] = sample(stone, u, v);
    let color: Vec3 = [red, green, blue];
    for (const [seed, mottle] of MOTTLES.entries()) {
      const cover = smoothstep(0.2, 0.27, tilingNoise(u, v, 9 + 3 * seed, { seed, octaves: 4 }));
      color = mix(color, scale(mottle, green / STONE_LEVEL), 0.65 * cover);
    }
    return scale(color, 1.06);
  });
  return {
    name: "reef limestone",
    texture: { ...texture, quality: 70 },
    normalTexture: { ...limestoneNormal(TEXTURE_SIZE), quality: 45 },
    roughness: 0.95,
    triplanar: TILE_METRES,
  };
}

/** The tint of sunlit reef rock: turf on the ledges, coralline algae and sponge beneath them. */
export function overgrowth({ position, normal }: Vertex): Vec3 {
  const patch = (seed: number, frequency: number, bias: number) =>
    smoothstep(0.05, 0.3, noise(skewed(position), frequency, { seed, octaves: 3 }) + bias);
  let color = mix([1, 1, 1], OCHRE, patch(1, 0.5, 0.1));
  color = mix(color, CORALLINE, patch(2, 0.7, 0.02 - 0.15 * normal[1]));
  color = mix(color, TURF, patch(3, 0.6, 0.24 * normal[1] - 0.09));
  color = mix(color, UNDERSIDE, 0.7 * smoothstep(-0.1, -0.7, normal[1]));
  return mix(color, SPONGE, patch(4, 1.1, -0.3 - 0.15 * normal[1]));
}
