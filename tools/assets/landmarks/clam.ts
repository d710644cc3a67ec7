import type { Material, ModelNode } from "../kit/glb";
import { flip, grid, merge, resize } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { tilingCells, tilingNoise } from "../kit/noise";
import { normalMap, paint, srgb } from "../kit/paint";
import { add, lerp, mix, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";

const BUDGET: Vec3 = [1500, 300, 30];
const TEXTURE_SIZE = 256;
const FLUTES = 5;
/** Metres. */
const HALF_LENGTH = 0.35;
const HEIGHT = 0.36;
const HALF_GAPE = 0.125;
const BELLY = 0.11;
const FLUTE_DEPTH = 0.045;
const BURIED = 0.05;
/** Radians either side of upright through which a valve fans from its hinge. */
const FAN = 1.05;

const CHALK = srgb("#f4ecd8");
const STAINED = srgb("#b4ac88");
const DEEP_BLUE = srgb("#1430b8");
const ELECTRIC_BLUE = srgb("#128cff");
const TURQUOISE = srgb("#5cf6f0");
const SIPHON = srgb("#0c1458");

/** `side` is 1 or -1, u runs along the shell and v from hinge to rim. The two rims interlock. */
function onValve(side: number, u: number, v: number, flute: number): Vec3 {
  const angle = (2 * u - 1) * FAN;
  const fullness = Math.sin(Math.PI * Math.min(u, 1 - u)) ** 0.6;
  const fold = flute * v * fullness * Math.sin(FLUTES * TAU * u);
  const bulge = fullness * (HALF_GAPE * v ** 0.6 + BELLY * Math.sin(Math.PI * v ** 0.75));
  const y = (HEIGHT * v - 0.45 * side * fold) * Math.cos(angle) - BURIED;
  return [side * bulge + fold, y, (HALF_LENGTH * v ** 0.8 * Math.sin(angle)) / Math.sin(FAN)];
}

function valve(side: number, columns: number, rows: number, flute: number): Mesh {
  const mesh = grid(columns, rows, (u, share) => {
    const v = share ** 0.8;
    return { position: onValve(side, u, v, flute), uv: [u, lerp(0.02, 0.47, v)] };
  });
  return side > 0 ? flip(mesh) : mesh;
}

/** Two fleshy lips that swell over the rims and sink to a furrow between them. */
function mantle(columns: number, rows: number, flute: number): Mesh {
  return grid(columns, rows, (u, v) => {
    const across = -Math.cos(Math.PI * v);
    const spread = across * (1 + 0.6 * Math.sin(Math.PI * v) * Math.abs(across));
    const between = mix(onValve(-1, u, 1, flute), onValve(1, u, 1, flute), 0.5 + 0.5 * spread);
    const swell = Math.sin(Math.PI * v) ** 0.5 * (0.012 + 0.06 * Math.abs(across));
    const position = add(between, [0, swell * Math.sin(Math.PI * u) ** 0.4, 0]);
    return { position, uv: [u, lerp(0.53, 0.98, v)] };
  });
}

/** Scaly growth ridges that follow the rim. */
function ridges(u: number, v: number): number {
  const growth = 26 * v + 0.5 * tilingNoise(u, v, [14, 8], { octaves: 2 });
  return growth - Math.floor(growth);
}

function mantleColor(u: number, v: number): Vec3 {
  const edge = Math.abs(v - 0.755) / 0.225;
  const marbling = tilingNoise(u, v, [34, 12], { seed: 2, octaves: 2 });
  let color = mix(DEEP_BLUE, ELECTRIC_BLUE, smoothstep(0, 0.6, edge + 0.8 * marbling));
  color = mix(color, TURQUOISE, smoothstep(0.3, 0.16, tilingCells(u, v, [46, 40]).nearest));
  color = mix(color, DEEP_BLUE, smoothstep(0.09, 0.03, Math.abs(edge - 0.56 + 0.1 * marbling)));
  color = mix(color, TURQUOISE, smoothstep(0.66, 0.74, edge));
  const toSiphon = Math.min(
    Math.hypot((u - 0.36) / 0.09, edge / 0.08),
    Math.hypot((u - 0.66) / 0.028, edge / 0.11),
  );
  color = mix(color, TURQUOISE, smoothstep(1.5, 1.2, toSiphon));
  return mix(color, SIPHON, smoothstep(1.1, 0.85, toSiphon));
}

/** The upper half of each picture is shell, and the lower half mantle. */
function shellAndMantle(): Material {
  const texture = paint(TEXTURE_SIZE, (u, v) => {
    if (v > 0.5) return mantleColor(u, v);
    const stain = smoothstep(0.5, 0.1, v + 0.3 * tilingNoise(u, v, 10, { seed: 1, octaves: 3 }));
    return scale(mix(CHALK, STAINED, stain), lerp(0.82, 1, ridges(u, v)));
  });
  const normalTexture = normalMap(TEXTURE_SIZE, (u, v) => (v > 0.5 ? 0 : 0.01 * ridges(u, v)));
  return {
    name: "giant clam",
    texture,
    normalTexture: { ...normalTexture, quality: 60 },
    roughness: 0.55,
  };
}

/** Tridacna: hinge down, gaping to the sun. */
export function clam(): ModelNode[] {
  const whole = (columns: number, shellRows: number, mantleRows: number, flute: number) =>
    merge([
      valve(1, columns, shellRows, flute),
      valve(-1, columns, shellRows, flute),
      mantle(columns, mantleRows, flute),
    ]);
  const meshes = [
    whole(40, 5, 8, FLUTE_DEPTH),
    whole(20, 2, 4, FLUTE_DEPTH),
    resize(whole(4, 2, 1, 0), [1.2, 1.1, 1]),
  ];
  return levels(meshes, { material: shellAndMantle(), budget: BUDGET, leastSky: 0.45 });
}
