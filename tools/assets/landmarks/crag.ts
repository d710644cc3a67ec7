import { blend, smoothMax } from "../kit/field";
import type { Field } from "../kit/field";
import type { Material, ModelNode } from "../kit/glb";
import { tint } from "../kit/mesh";
import type { Vertex } from "../kit/mesh";
import { noise, tilingNoise } from "../kit/noise";
import { linear, normalMap, paint } from "../kit/paint";
import { mix, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";
import { EROSION_REACH, skewed, weathered } from "./erosion";
import { colliderOf, drawnSurface, shadowOf, surfaceOf } from "./landform";
import type { Landform } from "./landform";

/** Metres; `radius` is at the ground and `summit` is the radius at the top. */
interface Tower {
  x: number;
  z: number;
  radius: number;
  summit: number;
  height: number;
}

const BUDGET: Vec3 = [5000, 1000, 250];
const COLLIDER_BUDGET = 400;
const SHADOW_BUDGET = 150;
const TEXTURE_SIZE = 256;
const TILE_METRES = 9;
const FLUTE_DEPTH = 1.1;

const TOWERS: Tower[] = [
  { x: 0, z: 0, radius: 4.7, summit: 1.5, height: 22.3 },
  { x: 2, z: 0.7, radius: 3.5, summit: 1.4, height: 17.5 },
  { x: -2.3, z: -1.2, radius: 3.5, summit: 1.6, height: 13.5 },
  { x: -1.3, z: 2.9, radius: 3.2, summit: 1.6, height: 9.5 },
  { x: 1.5, z: -3.2, radius: 3, summit: 1.7, height: 8 },
  { x: 4.3, z: 1.5, radius: 2.6, summit: 1.5, height: 6 },
  { x: -4.5, z: 0.3, radius: 2.4, summit: 1.7, height: 4 },
];

const BASALT = linear("#b0aca6");
const LICHEN = linear("#c9bda6");
const RAIN_STREAK = linear("#55555c");
const MOSS = linear("#4a7538");
const FERN = linear("#7c9c4c");

function tower({ x, z, radius, summit, height }: Tower): Field {
  return (point) => {
    const share = point[1] / height;
    const girth = radius + (summit - radius) * (share > 0 ? share ** 1.35 : 0.3 * share);
    const reach = Math.hypot(point[0] - x, point[2] - z);
    return smoothMax(reach - girth, point[1] - height + 0.3 * reach, 0.7);
  };
}

/** Noise drawn out vertically, as running water leaves its marks. */
function runoff([x, y, z]: Vec3, frequency: number, seed: number): number {
  return noise([0.8 * x + 0.6 * z, 0.08 * y, 0.8 * z - 0.6 * x], frequency, { seed });
}

function cragField(): Field {
  const towers = blend(TOWERS.map(tower), 0.5);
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
  let color = mix(BASALT, LICHEN, smoothstep(0, 0.6, runoff(position, 0.5, 5) + patchy));
  color = mix(
    color,
    RAIN_STREAK,
    0.9 *
      smoothstep(0.5, 0.02, Math.abs(runoff(position, 0.62, 1)) - 0.4 * runoff(position, 1.4, 6)),
  );
  const foothold = normal[1] + 0.55 * patchy + 0.3 * smoothstep(7, 0, position[1]);
  const foliage = mix(MOSS, FERN, smoothstep(-0.4, 0.6, noise(position, 0.9, { seed: 7 })));
  return mix(color, foliage, smoothstep(0.3, 0.52, foothold));
}

function basalt(): Material {
  const relief = (u: number, v: number) =>
    Math.abs(tilingNoise(u, v, [11, 3], { octaves: 3 })) +
    0.6 * tilingNoise(u, v, 12, { seed: 1, octaves: 4 });
  const texture = paint(TEXTURE_SIZE, (u, v) => {
    const grey = 0.74 + 0.26 * smoothstep(-0.2, 0.4, relief(u, v));
    return [grey, grey, grey];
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

/** A volcanic plug: a spire buttressed by lesser towers and fluted by rain. */
export async function crag(): Promise<ModelNode[]> {
  const landform: Landform = {
    field: cragField(),
    extent: [8.6, 23.5, 8],
    footing: 6,
    spacing: 0.36,
    shadowInset: 0.35,
  };
  const surface = await surfaceOf(landform);
  const shapes = await Promise.all(
    BUDGET.map((budget) => drawnSurface(surface, landform.footing, budget)),
  );
  const meshes = shapes.map((shape) => tint(shape, stains));
  return [
    ...levels(meshes, { material: basalt(), budget: BUDGET, glow: 0.3 }),
    { name: "collider", shape: await colliderOf(landform, surface, COLLIDER_BUDGET) },
    { name: "shadow", shape: await shadowOf(landform, SHADOW_BUDGET) },
  ];
}
