import { liftSky, skyBaker } from "../kit/bake";
import { horizontal, sunflower } from "../kit/directions";
import { blend, levelSet, smoothMax, softened } from "../kit/field";
import type { Field } from "../kit/field";
import type { Material, ModelNode } from "../kit/glb";
import { displace, grid, smoothNormals, tint } from "../kit/mesh";
import type { Mesh, Vertex } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import { grey } from "../kit/paint";
import { simplify, simplifyClosed } from "../kit/simplify";
import { add, clamp, dot, mix, multiply, normalize, rotateAbout, scale } from "../kit/vector";
import { smoothstep, subtract, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { granite } from "./granite";

/** A block between joints. Lengths are in metres, and `lean` in radians. */
interface Block {
  centre: Vec3;
  half: Vec3;
  lean: number;
}

export interface ShoreRock {
  blocks: Block[];
  /** Metres that hold it: half its width, its height and half its depth. */
  extent: Vec3;
  /** Triangles in each level of detail. */
  budget: Vec3;
  /** The height of the dark band that the tide leaves. Without one it stands in drifted sand. */
  tideMark?: number;
}

/** A split boulder with a stone beside it, for the dry beach. */
export const BEACH_BOULDER: ShoreRock = {
  blocks: [
    { centre: [-0.25, 0.3, 0], half: [0.68, 0.72, 0.75], lean: 0.2 },
    { centre: [0.68, 0.15, 0.1], half: [0.36, 0.62, 0.62], lean: -0.1 },
    { centre: [0.1, 0.03, -0.88], half: [0.34, 0.24, 0.26], lean: 0 },
  ],
  extent: [1.4, 1.6, 1.4],
  budget: [700, 200, 80],
};

/** Leaning slabs, for the water's edge. */
export const TOR: ShoreRock = {
  blocks: [
    { centre: [-0.3, 0.75, 0], half: [0.85, 1.35, 1.2], lean: 0.28 },
    { centre: [1.1, 0.3, 0.2], half: [0.62, 1.05, 0.95], lean: 0.34 },
    { centre: [-1.2, 0.2, 0.75], half: [0.8, 0.75, 0.7], lean: -0.2 },
    { centre: [0.1, 0.1, -1.3], half: [0.9, 0.62, 0.6], lean: 0.1 },
  ],
  extent: [2.6, 2.8, 2.4],
  budget: [1200, 300, 100],
  tideMark: 0.6,
};

/** Metres. */
const BURIED = 0.35;
const FLUTE_DEPTH = 0.11;
const SHADOW_INSET = 0.04;
const DRIFT_HEIGHT = 0.24;
const DRIFT_WIDTH = 0.6;
const COLLIDER_BUDGET = 140;

const STONE: Vec3 = [0.95, 0.92, 0.88];
const IRON: Vec3 = [1, 0.84, 0.68];
const RAIN_STAIN: Vec3 = [0.48, 0.47, 0.47];
const TIDE: Vec3 = [0.42, 0.4, 0.3];
/** The mean colour of the ground's sand, as in `ground.glsl`. */
const SAND: Material = { name: "drifted sand", color: [0.74, 0.66, 0.5], roughness: 0.95 };

const AXES: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** Noise that is drawn out downward, as the rain runs. */
const runoff = ([x, y, z]: Vec3, frequency: number) => noise([x, 0.12 * y, z], frequency);

function block({ centre, half, lean }: Block, seed: number): Field {
  const random = createRandom(seed + 11);
  const jitter = () => random.range(-0.22, 0.22);
  const skewed = (direction: Vec3) => normalize(add(direction, [jitter(), jitter(), jitter()]));
  const faces = AXES.flatMap((axis) => [axis, scale(axis, -1)]);
  const joints = [
    ...faces.map((face) => ({ facing: skewed(face), offset: 0.85 })),
    ...sunflower(9, 2).map((chip) => ({ facing: skewed(chip), offset: random.range(0.98, 1.15) })),
  ];
  const shrink = half.map((side) => 1 / side) as Vec3;
  return (point) => {
    const local = multiply(rotateAbout(subtract(point, centre), [0, 0, 1], -lean), shrink);
    const gap = joints.reduce(
      (most, { facing, offset }) => smoothMax(most, dot(local, facing) - offset, 0.15),
      -Infinity,
    );
    return gap * Math.min(...half);
  };
}

function fieldOf({ blocks }: ShoreRock): Field {
  const mass = blend(blocks.map(block), 0.03);
  return (point) => {
    const flutes = smoothstep(0.05, 0.6, runoff(point, 3)) * smoothstep(0.3, 1.6, point[1]);
    const worn = mass(point) + FLUTE_DEPTH * flutes + 0.025 * noise(point, 2, { octaves: 2 });
    return Math.max(worn, -BURIED - point[1]);
  };
}

function weathering({ position, normal }: Vertex, tideMark?: number): Vec3 {
  const stone = mix(STONE, IRON, smoothstep(-0.1, 0.6, noise(position, 0.9, { seed: 2 })));
  const streak = smoothstep(0, 0.55, runoff(position, 3)) * smoothstep(0.95, 0.5, normal[1]);
  const stained = mix(stone, RAIN_STAIN, 0.75 * streak);
  if (tideMark === undefined) return stained;
  const wet = smoothstep(0.2, -0.15, position[1] - tideMark + 0.12 * noise(position, 2));
  return multiply(stained, mix(grey(1), TIDE, wet));
}

/** Sand banked round a rock's foot, deepest on one side, whose rim dips under the beach. */
function drift(field: Field, farthest: number): Mesh {
  return grid(22, 3, (u, v) => {
    const outward = horizontal(TAU * (u % 1));
    let foot = farthest;
    while (foot > 0 && field(add(scale(outward, foot), [0, 0.15, 0])) > -0.08) foot -= 0.02;
    const lee = 0.8 + 0.25 * outward[0] + 0.15 * noise(outward, 2);
    const height = (DRIFT_HEIGHT * lee + 0.06) * (0.3 * v + 0.7 * v * v) - 0.03;
    return add(scale(outward, foot + DRIFT_WIDTH * (1 - v)), [0, height, 0]);
  });
}

/** Bare granite, rounded by the weather and fluted by the rain. */
export async function shoreRock(rock: ShoreRock): Promise<ModelNode[]> {
  const { extent, budget, tideMark } = rock;
  const field = fieldOf(rock);
  const low: Vec3 = [-extent[0], -2 * BURIED, -extent[2]];
  const surface = await levelSet(field, low, extent, extent[0] / 36);
  const rounded = await levelSet(softened(field, 0.07 * extent[0]), low, extent, extent[0] / 9);
  const outline = smoothNormals(simplifyClosed(rounded, budget[2]));
  const shapes = [await simplify(surface, budget[0]), await simplify(surface, budget[1]), outline];
  const material = granite();
  const levels = shapes.map((shape, level): ModelNode => {
    const bake = (mesh: Mesh) => liftSky(skyBaker(shape, { ground: 0 })(mesh), 0.5);
    const stone = tint(smoothNormals(shape), (vertex) => weathering(vertex, tideMark));
    const parts = [{ mesh: bake(stone), material }];
    if (level === 0 && tideMark === undefined)
      parts.push({ mesh: bake(drift(field, extent[0])), material: SAND });
    return { name: `lod${level}`, parts };
  });
  const shadow = displace(
    outline,
    ({ position }) => -clamp(field(position) + SHADOW_INSET, SHADOW_INSET / 2, 3 * SHADOW_INSET),
  );
  return [
    ...levels,
    { name: "collider", shape: await simplify(surface, COLLIDER_BUDGET) },
    { name: "shadow", shape: shadow },
  ];
}
