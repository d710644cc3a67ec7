import type { Material } from "../../kit/glb";
import { mapVertices, tint } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { tilingNoise } from "../../kit/noise";
import { draw, grey, linear, normalMap, paint, srgb } from "../../kit/paint";
import type { Picture } from "../../kit/paint";
import { registerTypeface } from "../../kit/typeface";
import { lerp, mix, scale, smoothstep, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";

export type Finish = "topsides" | "paint" | "varnish" | "metal" | "rope" | "glass" | "enamel";

export const TEAL = "#1596a6";
export const BRASS = "#e6b85c";
export const STEEL = "#d9dee2";

/** The heights in metres that each half of the topsides picture spans, from its top down. */
const PICTURE_Y: Vec2 = [0.75, -0.25];
const TRANSOM_PICTURE_WIDTH = 2;
const ANTIFOULING_Y = 0.05;
const BOOT_TOP_Y = 0.085;

const heightToV = (y: number): number => (y - PICTURE_Y[0]) / (PICTURE_Y[1] - PICTURE_Y[0]) / 2;

/** The topsides picture holds the side view in its upper half and the transom in its lower. */
export const sideUv = ([, y, z]: Vec3): Vec2 => [z / 2.5, heightToV(y)];
export const transomUv = ([x, y]: Vec3): Vec2 => [
  0.5 - x / TRANSOM_PICTURE_WIDTH,
  0.5 + heightToV(y),
];

/** One flat colour, whatever the material's picture. */
export function coloured(mesh: Mesh, hex: string): Mesh {
  return tint(
    mapVertices(mesh, () => ({ uv: [0.5, 0.04] })),
    linear(hex),
  );
}

/** 0 in the dark late wood to 1 in the pale early wood, running along u. */
function grain(u: number, v: number): number {
  const rings = Math.sin(TAU * (9 * v + 1.7 * tilingNoise(u, v, [2, 3], { octaves: 2 })));
  const fibres = tilingNoise(u, v, [5, 60], { seed: 1, octaves: 2 });
  return 0.5 + 0.17 * rings + 0.55 * fibres + 0.35 * tilingNoise(u, v, [2, 4], { seed: 2 });
}

const mahogany = (u: number, v: number): Vec3 => mix(srgb("#96501f"), srgb("#cf8b45"), grain(u, v));

function topsidesPicture(): Picture {
  const ground = paint([1024, 1024], (u, v) => {
    const y = lerp(PICTURE_Y[0], PICTURE_Y[1], (2 * v) % 1);
    const mottle = tilingNoise(u, v, [10, 30], { octaves: 3 });
    if (y < ANTIFOULING_Y) {
      const slime = smoothstep(0.05, 0, Math.abs(y + 0.04 * mottle));
      return mix(scale(srgb("#d24c36"), 1 + 0.12 * mottle), srgb("#9a6a40"), 0.35 * slime);
    }
    if (y < BOOT_TOP_Y) return srgb("#1f4a6b");
    if (v > 0.5) return scale(mahogany(u, 8 * v), (y + 1) % 0.14 < 0.004 ? 0.6 : 0.92);
    const stain = smoothstep(0.24, 0.05, y + 0.1 * tilingNoise(u, v, [50, 4], { octaves: 2 }));
    return mix(srgb("#f8f6ee"), srgb("#ddd3ac"), 0.45 * stain + 0.08 * mottle);
  });
  return draw(ground, (context) => {
    context.font = "60px Outfit";
    context.textAlign = "center";
    context.lineWidth = 9;
    context.strokeStyle = "#4a2410";
    context.strokeText("PETREL", 305, 750);
    context.lineWidth = 3;
    context.strokeStyle = context.fillStyle = "#ffe29a";
    context.strokeText("PETREL", 305, 750);
    context.fillText("PETREL", 305, 750);
  });
}

/** Wraps the motor's cowling: u = 0.25 and 0.75 are its flanks, and 0.5 its back. */
function cowlingPicture(): Picture {
  return draw([512, 128], (context) => {
    context.fillStyle = "#faf6ea";
    context.fillRect(0, 0, 512, 128);
    context.fillStyle = TEAL;
    context.fillRect(0, 58, 512, 44);
    context.fillStyle = "#e2543a";
    context.fillRect(0, 106, 512, 6);
    context.font = "38px Outfit";
    context.textAlign = "center";
    context.strokeStyle = context.fillStyle = "#ffffff";
    context.lineWidth = 2;
    for (const x of [128, 384]) {
      context.fillText("25", x, 93, 26);
      context.strokeText("25", x, 93, 26);
    }
    context.fillStyle = "#23404a";
    for (const y of [64, 73, 82, 91]) context.fillRect(226, y, 60, 5);
  });
}

/** Three strands laid round a tube: 0 in the grooves, 1 on the crowns. */
const strands = (u: number, v: number): number => Math.abs(Math.sin(3 * Math.PI * (u + v)));

export function createMaterials(): Record<Finish, Material> {
  registerTypeface();
  const brushed = normalMap([256, 128], (u, v) => 0.0005 * grain(u, v));
  return {
    topsides: { name: "topsides", texture: topsidesPicture(), roughness: 0.35 },
    paint: {
      name: "paint",
      texture: paint([512, 128], (u, v) => grey(0.89 + 0.14 * grain(u, v))),
      normalTexture: brushed,
      roughness: 0.55,
    },
    varnish: { name: "varnish", texture: paint([1024, 256], mahogany), roughness: 0.25 },
    metal: { name: "metal", metallic: 0.8, roughness: 0.3 },
    rope: {
      name: "rope",
      texture: paint(64, (u, v) => mix(srgb("#94794c"), srgb("#f0dfb4"), strands(u, v) ** 0.7)),
      normalTexture: normalMap(64, (u, v) => 0.05 * strands(u, v)),
      roughness: 0.95,
    },
    glass: {
      name: "lamp glass",
      color: linear("#fff0c8"),
      emissive: [1, 0.78, 0.42],
      roughness: 0.15,
    },
    enamel: { name: "enamel", texture: cowlingPicture(), roughness: 0.3 },
  };
}
