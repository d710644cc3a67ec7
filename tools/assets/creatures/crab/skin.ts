import { noise, tilingCells } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { mix, scale, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import type { Patch } from "../patches";

const RED = srgb("#d22c18");
const ORANGE = srgb("#ff8a28");
const CREAM = srgb("#ffe2b0");
const HORN = srgb("#4a2420");
const BLACK = srgb("#0e0c10");

/** Shares of a leg's length at which it bends. */
const KNEES = [1 / 9, 4 / 9, 6 / 9];

/** 1 in the furrows that part the carapace's regions, over its unit disc. */
export function furrowAt(x: number, z: number): number {
  const flank = Math.abs(Math.abs(x) - 0.2 - 0.55 * (z + 0.15) ** 2);
  const bar = Math.abs(z + 0.15) + Math.max(0, Math.abs(x) - 0.2);
  return smoothstep(0.07, 0, Math.min(flank, bar)) * smoothstep(0.9, 0.55, Math.hypot(x, z));
}

function speckled(ground: Vec3, u: number, v: number, cells: number): Vec3 {
  const { nearest, id } = tilingCells(u, v, cells);
  return mix(ground, CREAM, 0.7 * smoothstep(0.1, 0, nearest - 0.22 * id) * id);
}

function carapace(u: number, v: number): Vec3 {
  const [x, z] = [2 * u - 1, 2 * v - 1];
  const marbling = noise([Math.abs(x), 0, z], 5, { octaves: 3 });
  const ground = mix(RED, ORANGE, smoothstep(0.55, 1.1, Math.hypot(x, z) + 0.6 * marbling));
  return scale(speckled(ground, u, v, 22), 1 - 0.3 * furrowAt(x, z));
}

/** Plates that meet the folded abdomen, and the mouthparts in front. */
function underside(u: number, v: number): Vec3 {
  const [x, z] = [Math.abs(2 * u - 1), 2 * v - 1];
  const plates =
    z > 0.55
      ? Math.min(x, Math.abs(x - 0.22))
      : Math.min(Math.abs(x - 0.2 + 0.3 * z), Math.abs(Math.sin(z * 12)) / 12);
  const ground = mix(CREAM, ORANGE, smoothstep(0.6, 1.05, Math.hypot(x, z)));
  return mix(ground, RED, 0.6 * smoothstep(0.03, 0.005, plates));
}

function armour(u: number, v: number): Vec3 {
  const below = Math.cos(u * TAU) + 0.5 * noise([Math.sin(u * TAU), v * 4, 0], 3);
  const ground = mix(RED, ORANGE, smoothstep(-0.9, 0.4, below));
  return mix(speckled(ground, u, v, 13), CREAM, 0.7 * smoothstep(0.4, 1.2, below));
}

function leg(u: number, v: number): Vec3 {
  const toKnee = Math.min(...KNEES.map((knee) => Math.abs(v - knee)));
  const banded = mix(armour(u, v), ORANGE, smoothstep(0.08, 0.02, toKnee));
  return mix(mix(banded, CREAM, smoothstep(0.018, 0.006, toKnee)), HORN, smoothstep(0.88, 0.98, v));
}

export const PATCHES = {
  carapace: { area: [0, 0, 0.625, 0.625], shade: carapace },
  underside: { area: [0, 0.625, 0.375, 1], shade: underside },
  finger: {
    area: [0.375, 0.625, 0.625, 0.875],
    shade: (u, v) => mix(armour(u, v), CREAM, smoothstep(0.35, 0.8, v)),
  },
  eye: {
    area: [0.375, 0.875, 0.625, 1],
    shade: (_, v) => mix(mix(ORANGE, CREAM, v), BLACK, smoothstep(0.46, 0.54, v)),
  },
  armour: { area: [0.625, 0, 1, 0.4], shade: armour },
  leg: { area: [0.625, 0.4, 1, 1], shade: leg },
} satisfies Record<string, Patch>;
