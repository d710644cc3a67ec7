import { blend, smoothMax } from "../kit/field";
import type { Field } from "../kit/field";
import type { Material, ModelNode } from "../kit/glb";
import type { Vertex } from "../kit/mesh";
import { noise, skewed, tilingNoise } from "../kit/noise";
import { grey, linear, normalMap, paint } from "../kit/paint";
import { mix, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { EROSION_REACH, weathered } from "./erosion";
import { landformModel } from "./landform";
import type { Budgets, Landform } from "./landform";

/** Metres; `radius` is at the ground and `summit` is the radius at the top. */
interface Tower {
  x: number;
  z: number;
  radius: number;
  summit: number;
  height: number;
}

const BUDGETS: Budgets = { drawn: [3600, 2000, 1000], collider: 400, shadow: 150 };
const TEXTURE_SIZE = 256;
const TILE_METRES = 14;
const FLUTE_DEPTH = 1.1;

/** A wall along X that steps down from its summit, and buttresses before and behind it. */
const TOWERS: Tower[] = [
  { x: 0, z: 0, radius: 8, summit: 2.4, height: 21.5 },
  { x: 3.9, z: 0.4, radius: 7, summit: 2.6, height: 18.5 },
  { x: -4.4, z: -0.6, radius: 7, summit: 2.6, height: 15.5 },
  { x: -9.5, z: 0.6, radius: 7, summit: 1.8, height: 11 },
  { x: -14, z: 1.5, radius: 5, summit: 1.8, height: 3.5 },
  { x: 8.6, z: -0.8, radius: 6.5, summit: 2, height: 9.5 },
  { x: 13, z: 0.5, radius: 5, summit: 1.8, height: 2.5 },
  { x: -2.6, z: 5.4, radius: 5.5, summit: 1.5, height: 8.5 },
  { x: 4.2, z: 6.4, radius: 5, summit: 1.6, height: 3.5 },
  { x: 1.5, z: -5.5, radius: 5.5, summit: 1.9, height: 8 },
];

const BASALT = linear("#aaa198");
const LICHEN = linear("#dcc49e");
const RAIN_STREAK = linear("#4c4a4e");
const MOSS = linear("#3a6c32");
const FERN = linear("#86a846");

function tower({ x, z, radius, summit, height }: Tower): Field {
  return (point) => {
    const share = point[1] / height;
    const girth = radius + (summit - radius) * (share > 0 ? share ** 0.8 : 0.25 * share);
    const reach = Math.hypot(point[0] - x, point[2] - z);
    return smoothMax(reach - girth, point[1] - height + 0.35 * reach, 0.9);
  };
}

/** Noise drawn out vertically, as running water leaves its marks. */
function runoff([x, y, z]: Vec3, frequency: number, seed: number): number {
  return noise([0.8 * x + 0.6 * z, 0.08 * y, 0.8 * z - 0.6 * x], frequency, { seed });
}

function cragField(): Field {
  const towers = blend(TOWERS.map(tower), 0.9);
  const fluted: Field = (point) => {
    const [x, y, z] = point;
    const gap = towers([x - 0.002 * y * y, y, z]);
    if (Math.abs(gap) > EROSION_REACH) return gap;
    const flutes = 0.35 - Math.abs(runoff(point, 0.62, 1)) + 0.2 * runoff(point, 1.5, 2);
    const course = y / 4.6 + 0.7 * noise(point, 0.2, { seed: 3 });
    const share = course - Math.floor(course);
    return gap + FLUTE_DEPTH * flutes + 0.75 * (smoothstep(0.87, 1, share) - share + 0.4);
  };
  return weathered(fluted, 0.16, 0.7);
}

function stains({ position, normal }: Vertex): Vec3 {
  const patchy = noise(skewed(position), 0.4, { seed: 4, octaves: 3 });
  const stone = mix(BASALT, LICHEN, smoothstep(0, 0.6, runoff(position, 0.5, 5) + patchy));
  const toGully = Math.abs(runoff(position, 0.62, 1)) - 0.4 * runoff(position, 1.4, 6);
  const color = mix(stone, RAIN_STREAK, 0.9 * smoothstep(0.5, 0.02, toGully));
  const foothold = normal[1] + 0.8 * patchy + 0.3 * smoothstep(12, 0, position[1]);
  const foliage = mix(MOSS, FERN, smoothstep(-0.4, 0.6, noise(position, 0.9, { seed: 7 })));
  return mix(color, foliage, smoothstep(0.3, 0.52, foothold));
}

function basalt(): Material {
  const relief = (u: number, v: number) =>
    Math.abs(tilingNoise(u, v, [11, 3], { octaves: 3 })) +
    0.6 * tilingNoise(u, v, 12, { seed: 1, octaves: 4 });
  const texture = paint(TEXTURE_SIZE, (u, v) => {
    const mottle = tilingNoise(u, v, [13, 7], { seed: 2, octaves: 4 });
    return grey(0.58 + 0.42 * smoothstep(-0.25, 0.5, 0.8 * relief(u, v) + mottle));
  });
  const normalTexture = normalMap(TEXTURE_SIZE, (u, v) => 0.025 * relief(u, v));
  return {
    name: "basalt",
    texture,
    normalTexture: { ...normalTexture, quality: 60 },
    roughness: 0.95,
    triplanar: TILE_METRES,
  };
}

/** A volcanic plug: a wall of rock, buttressed by lesser towers and fluted by rain. */
export function crag(): Promise<ModelNode[]> {
  const landform: Landform = {
    field: cragField(),
    extent: [24.5, 23.5, 17],
    footing: 13,
    spacing: 0.5,
    shadowInset: 0.35,
  };
  return landformModel(landform, BUDGETS, { material: basalt(), colorAt: stains, leastSky: 0.3 });
}
