import type { Material, ModelNode } from "../kit/glb";
import {
  aim,
  flip,
  grid,
  mapVertices,
  merge,
  rotateX,
  rotateZ,
  tint,
  translate,
} from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { tilingNoise } from "../kit/noise";
import { grey, linear, normalMap, paint } from "../kit/paint";
import { turned } from "../kit/shapes";
import { lathe } from "../kit/tube";
import { curve, lerp, mix, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";

const BUDGET: Vec3 = [800, 150, 24];
const TEXTURE_SIZE = 128;

/** Radius and distance along the axis in metres, from the siphon to the apex. */
const NEAR_PROFILE: Vec2[] = [
  [0, -0.14],
  [0.015, -0.125],
  [0.03, -0.075],
  [0.05, -0.02],
  [0.062, 0.03],
  [0.056, 0.046],
  [0.04, 0.056],
  [0.039, 0.074],
  [0.025, 0.083],
  [0.024, 0.098],
  [0.013, 0.107],
  [0.011, 0.12],
  [0, 0.142],
];
const MIDDLE_PROFILE: Vec2[] = [
  [0, -0.14],
  [0.064, 0.03],
  [0.032, 0.075],
  [0, 0.142],
];
const FAR_PROFILE: Vec2[] = [
  [0, -0.14],
  [0.07, 0.035],
  [0, 0.142],
];
/** The shoulder of each whorl, which carries a crown of spines. */
const CROWNS = [
  { radius: 0.054, y: 0.034, spine: 0.043 },
  { radius: 0.034, y: 0.072, spine: 0.023 },
  { radius: 0.02, y: 0.097, spine: 0.014 },
];
const SPINES = 6;

const CREAM = linear("#f6e4c4");
const TAN = linear("#d49c5c");
const THROAT = linear("#f4587a");
const PINK = linear("#ff8496");
const PEACH = linear("#ffd8bc");

/** How far the lip stands from the axis, from its siphon end to its wing. */
const lipReach = curve([
  [0, 0.02],
  [0.2, 0.08],
  [0.5, 0.13],
  [0.8, 0.145],
  [0.92, 0.13],
  [1, 0.095],
]);

const girthAt = curve(NEAR_PROFILE.map(([radius, y]) => [y, radius]));

function whorls(profile: Vec2[], sides: number): Mesh {
  const shell = mapVertices(lathe(profile, sides), ({ position, uv }) => ({
    uv: [uv[0], 3.5 * position[1]],
  }));
  return tint(shell, ({ position: [, y], normal }) => {
    const banded = mix(CREAM, TAN, 0.5 + 0.5 * Math.sin(130 * y));
    return mix(banded, PINK, smoothstep(0.45, 1, normal[0]) * smoothstep(0.05, 0.02, y));
  });
}

function spines(crowns: typeof CROWNS, sides: number): Mesh {
  const all = crowns.flatMap(({ radius, y, spine }, whorl) =>
    Array.from({ length: SPINES }, (_, index) => {
      const turn = lerp(0.3, 1, (index + 0.4 * whorl) / SPINES) - 0.12;
      const [x, z] = [Math.cos(turn * TAU), Math.sin(turn * TAU)];
      const cone = aim(turned([0.48 * spine, 0], [-0.3 * spine, spine], sides), [x, 0.6, z]);
      return translate(cone, [x * radius, y + 0.3 * spine * (turn - 0.5), z * radius]);
    }),
  );
  return tint(merge(all), CREAM);
}

/** The outer lip leaves the underside of the last whorl and flares out beside it, open to -Z. */
function lip(columns: number, rows: number): Mesh {
  const sheet = grid(columns, rows, (u, v) => {
    const root = lerp(-0.135, 0.04, u);
    const y = lerp(root, lerp(-0.14, 0.095, u), smoothstep(0.15, 1, v));
    const girth = 0.9 * girthAt(root);
    const ripple = 0.002 * v ** 3 * Math.cos(u * columns * Math.PI);
    const z = girth * (1 - 0.85 * smoothstep(0, 1.1, v)) + ripple;
    return [v * lipReach(u), y, z];
  });
  const inside = mapVertices(sheet, ({ uv: [u, v] }) => ({
    color: mix(mix(THROAT, PINK, smoothstep(0.35, 0.75, v)), PEACH, smoothstep(0.75, 1, v)),
    uv: [0.1 * v, 0.1 * u],
  }));
  const outside = tint(translate(flip(sheet), [0, 0, 0.001]), mix(CREAM, TAN, 0.5));
  return merge([inside, outside]);
}

/** Lays the shell on its back with the spire along +Z and the aperture tipped toward the sky. */
function laidDown(parts: Mesh[]): Mesh {
  return translate(rotateZ(rotateX(merge(parts), TAU / 4), 0.22), [-0.025, 0.05, 0]);
}

function ribbed(): Material {
  const ribs = (u: number, v: number) => 0.5 * Math.sin(18 * TAU * v) + tilingNoise(u, v, [28, 4]);
  const texture = paint(TEXTURE_SIZE, (u, v) => grey(0.95 + 0.05 * ribs(u, v)));
  const normalTexture = normalMap(TEXTURE_SIZE, (u, v) => 0.003 * ribs(u, v));
  return { name: "conch", texture, normalTexture, roughness: 0.4 };
}

/** A queen conch: a spined spire, and a flared lip that is glossy pink inside. */
export function conch(): ModelNode[] {
  const meshes = [
    [whorls(NEAR_PROFILE, 14), spines(CROWNS, 5), lip(16, 6)],
    [whorls(MIDDLE_PROFILE, 8), spines(CROWNS.slice(0, 2), 3), lip(6, 3)],
    [whorls(FAR_PROFILE, 5), lip(3, 1)],
  ];
  return levels(meshes.map(laidDown), { material: ribbed(), budget: BUDGET, leastSky: 0.55 });
}
