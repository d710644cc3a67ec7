import type { SKRSContext2D } from "@napi-rs/canvas";
import { createRandom, noise } from "../../kit/noise";
import { draw, sample, srgb } from "../../kit/paint";
import type { Picture } from "../../kit/paint";
import { lerp, mix, scale, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import type { Patch } from "../patches";
import { FRONT, HALF_SPAN, leadingEdge, REAR, trailingEdge } from "./form";

const SLATE = srgb("#39424f");
const ASH = srgb("#69727e");
const WHITE = srgb("#f4f4ee");
const THROAT = srgb("#1d1e26");
const MASK_SIZE: [number, number] = [1024, 512];
const GILL_SLITS = 5;
const BELLY_SPOTS = 30;

/** Outlines on the left of the back, as corners in x and z. */
const SHOULDER_PATCH = [
  [0.03, 0.27],
  [0.13, 0.29],
  [0.19, 0.2],
  [0.33, 0.15],
  [0.47, 0.085],
  [0.4, 0.04],
  [0.33, 0.075],
  [0.25, 0.02],
  [0.13, -0.12],
  [0.085, 0.02],
  [0.045, 0.13],
];
const CHEVRON = [
  [0, -0.4],
  [0.16, -0.3],
  [0.3, -0.15],
  [0.14, -0.24],
  [0, -0.3],
];

const planAt = (u: number, v: number): Vec3 => [
  lerp(-HALF_SPAN, HALF_SPAN, u),
  0,
  lerp(REAR, FRONT, v),
];

/** Draws in the model's x and z; the alpha of the result is the mask. */
function mask(strokes: (context: SKRSContext2D) => void): Picture {
  const [width, height] = MASK_SIZE;
  return draw(MASK_SIZE, (context) => {
    context.scale(width / (2 * HALF_SPAN), height / (FRONT - REAR));
    context.translate(HALF_SPAN, -REAR);
    strokes(context);
  });
}

/** 1 inside an outline and 0 outside, blending over `softness` each way from its edge. */
function inside(outline: number[][], x: number, z: number, softness: number): number {
  let nearest = Infinity;
  let sign = -1;
  outline.forEach(([fromX, fromZ], index) => {
    const [toX, toZ] = outline[(index + 1) % outline.length];
    const [dx, dz] = [toX - fromX, toZ - fromZ];
    const share = ((x - fromX) * dx + (z - fromZ) * dz) / (dx * dx + dz * dz);
    const foot = Math.min(1, Math.max(0, share));
    nearest = Math.min(nearest, (x - fromX - foot * dx) ** 2 + (z - fromZ - foot * dz) ** 2);
    if (fromZ > z !== toZ > z && x < fromX + ((z - fromZ) * dx) / dz) sign = -sign;
  });
  return smoothstep(-softness, softness, sign * Math.sqrt(nearest));
}

function back(u: number, v: number): Vec3 {
  const point = planAt(u, v);
  const mottle = noise(point, 30, { octaves: 3 });
  const x = Math.abs(point[0]) + 0.008 * mottle;
  const z = point[2] + 0.008 * mottle;
  const fade = smoothstep(0.2, -0.1, z);
  const shoulder = inside(SHOULDER_PATCH, x, z, lerp(0.01, 0.06, fade)) * (1 - 0.4 * fade);
  const chevron = 0.3 * inside(CHEVRON, Math.hypot(x, 0.04), z, 0.04);
  const tip = 0.6 * smoothstep(0.8, HALF_SPAN, x);
  const slate = scale(SLATE, 1 + 0.08 * mottle + 0.12 * noise(point, 6));
  return mix(slate, WHITE, Math.max(shoulder * (0.92 + 0.08 * mottle), chevron, tip));
}

function bellyMarks(context: SKRSContext2D): void {
  context.lineCap = "round";
  context.lineWidth = 0.009;
  for (const side of [-1, 1]) {
    for (let slit = 0; slit < GILL_SLITS; slit++) {
      const z = 0.2 - 0.048 * slit;
      const inner = 0.075 - 0.007 * slit;
      const outer = 0.185 - 0.011 * slit;
      context.beginPath();
      context.moveTo(side * inner, z - 0.012);
      context.quadraticCurveTo((side * (inner + outer)) / 2, z - 0.022, side * outer, z + 0.012);
      context.stroke();
    }
  }
  const random = createRandom(11);
  for (let spot = 0; spot < BELLY_SPOTS; spot++) {
    const z = random.range(-0.33, 0.13);
    const x = random.range(-1, 1) * (z > -0.06 ? 0.03 : 0.24);
    const radius = 0.005 + 0.014 * random.next() ** 2;
    context.beginPath();
    context.ellipse(x, z, radius, radius * 1.3, random.range(0, TAU), 0, TAU);
    context.fill();
  }
}

function belly(): Patch["shade"] {
  const marks = mask(bellyMarks);
  return (u, v) => {
    const point = planAt(u, v);
    const [x, z] = [Math.abs(point[0]), point[2]];
    const fromRear = z - trailingEdge(x) + 0.02 * noise(point, 25, { octaves: 2 });
    const margin = smoothstep(0.11, 0.02, fromRear) * smoothstep(0.1, 0.3, x);
    const rim = smoothstep(0.014, 0, leadingEdge(x) - z) * smoothstep(0.12, 0.16, x);
    return mix(mix(WHITE, ASH, Math.max(0.85 * margin, rim)), SLATE, sample(marks, u, v)[3]);
  };
}

function mouth(u: number, v: number): Vec3 {
  const lips = smoothstep(0.36, 0.48, Math.abs(v - 0.5));
  const arches = 0.12 * smoothstep(0, 1, Math.cos(u * 3 * TAU));
  return mix(mix(THROAT, ASH, arches), WHITE, lips);
}

export function mantaPatches() {
  return {
    back: { area: [0, 0, 1, 0.45], shade: back },
    belly: { area: [0, 0.45, 1, 0.9], shade: belly() },
    mouth: { area: [0, 0.9, 0.25, 1], shade: mouth },
    slate: { area: [0.25, 0.9, 0.5, 1], shade: () => SLATE },
    white: { area: [0.5, 0.9, 0.6, 1], shade: () => WHITE },
    horn: {
      area: [0.6, 0.9, 0.75, 1],
      shade: (u) => mix(WHITE, SLATE, smoothstep(0.35, 0.65, u)),
    },
    eye: {
      area: [0.75, 0.9, 1, 1],
      shade: (_, v) => mix(WHITE, scale(THROAT, 0.4), smoothstep(0.55, 0.68, v)),
    },
  } satisfies Record<string, Patch>;
}
