import { leaning } from "../kit/directions";
import type { Material, ModelNode } from "../kit/glb";
import { grid, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise, tilingNoise } from "../kit/noise";
import { linear, normalMap, paint, srgb } from "../kit/paint";
import { add, mix, multiply, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { drape } from "./drape";
import { levels } from "./levels";
import { ringed } from "./rings";

const SIZE = 512;
const CENTRE: Vec3 = [0, 0.06, 0];
const RADII: Vec3 = [0.48, 0.4, 0.42];
/** Radians from the crown to the buried edge. */
const SKIRT = 2.05;
/** The same, to each ring of the farthest level. */
const FAR_TILTS = [0, 0.9, 1.85];
/** Pixels over which a ridge encourages itself, and over which it holds others off. */
const NEAR_REACH = 3;
const FAR_REACH = 6;
const GENERATIONS = 60;

const RIDGE = srgb("#e0c498");
const GROOVE = srgb("#c09a5c");
const VALLEY = srgb("#7c7c58");
const FOOT = linear("#b8a484");
const MOTTLE = linear("#dcdcc0");

/** A tiling box blur along the rows, written out transposed so that two calls blur both ways. */
function blurAndTurn(values: Float32Array, reach: number): Float32Array {
  const turned = new Float32Array(values.length);
  const mask = SIZE - 1;
  for (let y = 0; y < SIZE; y++) {
    const row = y * SIZE;
    let sum = 0;
    for (let x = -reach; x <= reach; x++) sum += values[row + (x & mask)];
    for (let x = 0; x < SIZE; x++) {
      turned[x * SIZE + y] = sum / (2 * reach + 1);
      sum += values[row + ((x + reach + 1) & mask)] - values[row + ((x - reach) & mask)];
    }
  }
  return turned;
}

function blur(values: Float32Array, reach: number, passes: number): Float32Array {
  let blurred = values;
  for (let pass = 0; pass < 2 * passes; pass++) blurred = blurAndTurn(blurred, reach);
  return blurred;
}

/** A Turing pattern, about -1 to 1: noise settles into a maze of ridges all of one width. */
function meanders(): Float32Array {
  let state: Float32Array = Float32Array.from({ length: SIZE * SIZE }, (_, index) =>
    tilingNoise((index % SIZE) / SIZE, Math.floor(index / SIZE) / SIZE, 23, { octaves: 2 }),
  );
  for (let generation = 0; generation < GENERATIONS; generation++) {
    const far = blur(state, FAR_REACH, 3);
    state = blur(state, NEAR_REACH, 3).map((near, index) => Math.tanh(9 * (near - far[index])));
  }
  return blur(state, 2, 2);
}

function skin(): Material {
  const maze = meanders();
  const at = (u: number, v: number) => maze[Math.floor(v * SIZE) * SIZE + Math.floor(u * SIZE)];
  const texture = paint(SIZE, (u, v) => {
    const crest = mix(RIDGE, GROOVE, 0.6 * smoothstep(0.75, 0.95, at(u, v)));
    const color = mix(VALLEY, crest, smoothstep(-0.85, -0.1, at(u, v)));
    return scale(color, 1 + 0.09 * tilingNoise(u, v, 170));
  });
  const normalTexture = normalMap(SIZE, (u, v) => 0.0052 * at(u, v));
  return {
    name: "brain coral",
    texture: { ...texture, quality: 70 },
    normalTexture: { ...normalTexture, quality: 60 },
    roughness: 0.9,
  };
}

function onDome(heading: number, tilt: number, swell: number): Vec3 {
  const outward = leaning(heading, tilt);
  const lumps =
    0.2 * noise(outward, 1.2, { seed: 4 }) + 0.26 * Math.hypot(0.22, noise(outward, 1.7)) - 0.02;
  return add(CENTRE, scale(multiply(outward, RADII), swell * (0.92 + lumps)));
}

function dome(sides: number, rings: number, swell: number): Mesh {
  return grid(sides, rings, (u, v) => onDome((u % 1) * TAU, SKIRT * (1 - v), swell));
}

function skinned(mesh: Mesh): Mesh {
  return tint(drape(mesh, CENTRE, 2.1), ({ position }) => {
    const living = mix([1, 1, 1], MOTTLE, smoothstep(-0.2, 0.6, noise(position, 4, { seed: 2 })));
    return mix(FOOT, living, smoothstep(0, 0.3, position[1] + 0.15 * noise(position, 5)));
  });
}

export function brain(): ModelNode[] {
  const far = ringed([1, 7, 10], (ring, heading) => onDome(heading, FAR_TILTS[ring], 1.1));
  return levels([dome(48, 20, 1), dome(16, 7, 1.02), far].map(skinned), { material: skin() });
}
