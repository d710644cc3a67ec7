import { levelSet, softened } from "../kit/field";
import type { Field } from "../kit/field";
import type { ModelNode } from "../kit/glb";
import { displace, smoothNormals, tint } from "../kit/mesh";
import type { Mesh, Vertex } from "../kit/mesh";
import { noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { simplify, simplifyClosed } from "../kit/simplify";
import { clamp, mix, multiply, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { encrustedStone } from "../textures/crusts";
import { levels } from "./levels";

export interface Rock {
  field: Field;
  /** Metres that hold it: half its width, its height and half its depth. */
  extent: Vec3;
  /** 0 for bare stone, 1 for reef rock covered in algae and sponge. */
  overgrowth: number;
}

const BUDGET: Vec3 = [3000, 600, 120];
const COLLIDER_BUDGET = 300;

/** Shares of the rock's size. */
const BURIED = 0.2;
const FINE_SPACING = 1 / 24;
const COARSE_SPACING = 1 / 7;
const SOFTENING = 0.07;
const SHADOW_INSET = 0.03;

const CORALLINE = linear("#ffd6de");
const OCHRE = linear("#ffe6b0");
const TURF = linear("#d2e0b4");
const UNDERSIDE = linear("#e6d0ea");

/** Turf takes the sunlit tops, and coralline algae the sides and the shade. */
function algae({ position, normal }: Vertex, overgrowth: number): Vec3 {
  const patch = (seed: number, bias: number) =>
    smoothstep(0.05, 0.3, noise(position, 1.15, { seed, octaves: 3 }) + bias);
  let color = mix([1, 1, 1], OCHRE, patch(1, 0.08));
  color = mix(color, CORALLINE, patch(2, 0.08 - 0.15 * normal[1]));
  color = mix(color, TURF, patch(3, 0.25 * normal[1] - 0.06));
  color = multiply(color, mix([1, 1, 1], UNDERSIDE, smoothstep(-0.1, -0.8, normal[1])));
  return mix([1, 1, 1], color, overgrowth);
}

/** Draws each vertex back along its normal until it lies `depth` metres inside the rock. */
function sunkInto(field: Field, mesh: Mesh, depth: number): Mesh {
  return displace(mesh, ({ position }) => -clamp(field(position) + depth, depth / 2, 3 * depth));
}

export async function rockModel({ field, extent, overgrowth }: Rock): Promise<ModelNode[]> {
  const size = Math.cbrt(extent[0] * extent[1] * extent[2]);
  const buried = BURIED * size;
  const surfaceOf = (shape: Field, spacing: number) => {
    const seated: Field = (point) => Math.max(shape(point), -buried - point[1]);
    return levelSet(seated, [-extent[0], -2 * buried, -extent[2]], extent, spacing * size);
  };
  const surface = await surfaceOf(field, FINE_SPACING);
  const rounded = await surfaceOf(softened(field, SOFTENING * size), COARSE_SPACING);
  const outline = smoothNormals(simplifyClosed(rounded, BUDGET[2]));
  const shapes = [await simplify(surface, BUDGET[0]), await simplify(surface, BUDGET[1]), outline];
  const meshes = shapes.map((shape) =>
    tint(smoothNormals(shape), (vertex) => algae(vertex, overgrowth)),
  );
  const material = encrustedStone(overgrowth);
  return [
    ...levels(meshes, { material, budget: BUDGET, leastSky: 0.2 }),
    { name: "collider", shape: await simplify(surface, COLLIDER_BUDGET) },
    { name: "shadow", shape: sunkInto(field, outline, SHADOW_INSET * size) },
  ];
}
