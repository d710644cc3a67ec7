import { coarsen } from "../kit/coarsen";
import { sunflower } from "../kit/directions";
import { blend, levelSet, smoothMax, smoothMin, softened } from "../kit/field";
import type { Field } from "../kit/field";
import type { ModelNode } from "../kit/glb";
import { displace, smoothNormals, tint } from "../kit/mesh";
import type { Vertex } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import { grey } from "../kit/paint";
import { simplify, simplifyClosed } from "../kit/simplify";
import { add, clamp, dot, mix, multiply, normalize, rotateAbout, scale } from "../kit/vector";
import { smoothstep, subtract } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";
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
  extent: [2, 1.6, 1.9],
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
const DRIFT_BURIED = 0.12;
const FLUTE_DEPTH = 0.11;
const SHADOW_INSET = 0.04;
const DRIFT_HEIGHT = 0.2;
const STEP = 1 / 128;

/** Rise over run of drifted sand. */
const DRIFT_SLOPE = 0.7;

const COLLIDER_BUDGET = 170;

const STONE: Vec3 = [0.8, 0.77, 0.73];
const IRON: Vec3 = [0.92, 0.75, 0.6];
const RAIN_STAIN: Vec3 = [0.4, 0.39, 0.38];
const TIDE: Vec3 = [0.48, 0.46, 0.35];
const SAND: Vec3 = [1, 0.95, 0.74];

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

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

/** How high the sand lies against a rock. It is deepest on one side. */
const driftAt = (point: Vec3) => DRIFT_HEIGHT * (0.6 + 0.2 * point[0] + 0.4 * noise(point, 1.5));

function fieldOf({ blocks, tideMark }: ShoreRock): Field {
  const mass = blend(blocks.map(block), 0.05);
  return (point) => {
    const flutes = smoothstep(0.05, 0.6, runoff(point, 3)) * smoothstep(0.3, 1.6, point[1]);
    const worn = mass(point) + FLUTE_DEPTH * flutes + 0.025 * noise(point, 2, { octaves: 2 });
    const sand = point[1] - driftAt(point) + DRIFT_SLOPE * Math.max(worn, 0);
    const bedded = tideMark === undefined ? smoothMin(worn, sand, 0.08) : worn;
    return Math.max(bedded, -(tideMark === undefined ? DRIFT_BURIED : BURIED) - point[1]);
  };
}

function weathering({ position, normal }: Vertex, tideMark?: number): Vec3 {
  const stone = mix(STONE, IRON, smoothstep(-0.1, 0.6, noise(position, 0.9, { seed: 2 })));
  const streak = smoothstep(-0.1, 0.5, runoff(position, 3)) * smoothstep(0.95, 0.5, normal[1]);
  const stained = mix(stone, RAIN_STAIN, 0.75 * streak);
  if (tideMark === undefined)
    return mix(stained, SAND, smoothstep(0.13, 0.02, position[1] - driftAt(position)));
  const wet = smoothstep(0.2, -0.15, position[1] - tideMark + 0.12 * noise(position, 2));
  return multiply(stained, mix(grey(1), TIDE, wet));
}

/** Bare granite, rounded by the weather and fluted by the rain. */
export async function shoreRock(rock: ShoreRock): Promise<ModelNode[]> {
  const { extent, budget, tideMark } = rock;
  const field = fieldOf(rock);
  const low: Vec3 = [-extent[0], -2 * BURIED, -extent[2]];
  const surface = await levelSet(field, low, extent, extent[0] / 44);
  const rounded = await levelSet(softened(field, 0.07 * extent[0]), low, extent, extent[0] / 9);
  const outline = smoothNormals(simplifyClosed(rounded, budget[2]));
  const shapes = [await simplify(surface, budget[0]), await simplify(surface, budget[1]), outline];
  const meshes = shapes.map((shape) =>
    coarsen(
      tint(smoothNormals(shape), (vertex) => weathering(vertex, tideMark)),
      STEP,
    ),
  );
  const shadow = displace(
    outline,
    ({ position }) => -clamp(field(position) + SHADOW_INSET, SHADOW_INSET / 2, 3 * SHADOW_INSET),
  );
  return [
    ...levels(meshes, { material: granite(), budget, leastSky: 0.5 }),
    { name: "collider", shape: await simplify(surface, COLLIDER_BUDGET) },
    { name: "shadow", shape: shadow },
  ];
}
