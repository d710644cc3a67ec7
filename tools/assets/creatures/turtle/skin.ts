import { hash, noise, tilingCells } from "../../kit/noise";
import { srgb } from "../../kit/paint";
import { clamp, distance, lerp, mix, scale, smoothstep, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import type { Patch } from "../patches";
import { EYE, head } from "./form";

const OLIVE = srgb("#74733a");
const UMBER = srgb("#553c22");
const AMBER = srgb("#c39a4a");
const SEAM = srgb("#ded5a2");
const CREAM = srgb("#efe5b8");
const NECK = srgb("#9b9874");
const DARK = srgb("#1c1610");

/** Centres of the scutes in the shell's unit disc: five along the spine and four on each flank. */
const SCUTES: Vec2[] = [
  [0, 0.68],
  [0, 0.35],
  [0, 0],
  [0, -0.35],
  [0, -0.69],
  [0.42, 0.51],
  [0.49, 0.18],
  [0.48, -0.18],
  [0.39, -0.52],
];
/** Where the ring of marginal scutes begins, as a share of the way to the rim. */
const MARGIN = 0.85;
const MARGINALS_A_SIDE = 12;
/** The z of the seams across the plastron. */
const PLASTRON_SEAMS = [0.66, 0.4, 0.05, -0.3, -0.6];

interface Scute {
  centre: Vec2;
  toSeam: number;
}

function scuteAt(x: number, z: number): Scute {
  const reach = Math.hypot(x, z);
  if (reach > MARGIN) {
    const arc = Math.PI / MARGINALS_A_SIDE;
    const angle = Math.atan2(x, z);
    const middle = (Math.floor(angle / arc) + 0.5) * arc;
    const toSeam = Math.min(reach - MARGIN, arc / 2 - Math.abs(angle - middle));
    return { centre: [Math.sin(middle + 0.08), Math.cos(middle + 0.08)], toSeam };
  }
  const squared = ([siteX, siteZ]: Vec2) => (x - siteX) ** 2 + (z - siteZ) ** 2;
  const [centre, ...others] = SCUTES.toSorted((a, b) => squared(a) - squared(b));
  const seams = others.map(
    (other) =>
      (squared(other) - squared(centre)) /
      (2 * Math.hypot(other[0] - centre[0], other[1] - centre[1])),
  );
  return {
    centre: [centre[0] * 0.9, centre[1] - 0.08],
    toSeam: Math.min(MARGIN - reach, ...seams),
  };
}

/** Each scute carries a sunburst of streaks from the point where it began to grow. */
function carapace(u: number, v: number): Vec3 {
  const [x, z] = [2 * u - 1, 2 * v - 1];
  const { centre, toSeam } = scuteAt(Math.abs(x), z);
  const [dx, dz] = [Math.abs(x) - centre[0], z - centre[1]];
  const away = Math.hypot(dx, dz) + 0.02;
  const streak = noise([dx / away + 5 * centre[1], dz / away, away + x * 0.3], 4, { octaves: 3 });
  const ground = mix(OLIVE, UMBER, clamp(0.35 + 0.7 * noise([x, 0, z], 4) - 1.6 * streak));
  const horn = mix(ground, AMBER, 0.75 * smoothstep(0.05, 0.5, streak));
  const shaded = scale(horn, lerp(0.72, 1.08, smoothstep(0.01, 0.08, toSeam)));
  return mix(
    shaded,
    SEAM,
    0.85 * Math.max(smoothstep(0.011, 0.003, toSeam), smoothstep(0.975, 1, Math.hypot(x, z))),
  );
}

function plastron(u: number, v: number): Vec3 {
  const [x, z] = [Math.abs(2 * u - 1), 2 * v - 1];
  const reach = Math.hypot(x, z);
  const across = PLASTRON_SEAMS.map((seam) => Math.abs(z - seam * (1 + 0.5 * x * x)));
  const inner = Math.min(x, Math.abs(x - 0.56 + 0.2 * z * z), MARGIN - reach, ...across);
  const toSeam = reach > MARGIN ? scuteAt(x, z).toSeam : inner;
  return mix(
    CREAM,
    AMBER,
    0.12 + 0.12 * noise([u, 0, v], 9) + 0.7 * smoothstep(0.02, 0.003, toSeam),
  );
}

/** Dark scales set in pale skin. */
function scales(u: number, v: number, cells: Vec2): Vec3 {
  const { nearest, second, id } = tilingCells(u, v, cells, 3);
  const plate = mix(mix(UMBER, OLIVE, 0.6 * id), AMBER, 0.3 * smoothstep(0.45, 0, nearest));
  return mix(SEAM, plate, smoothstep(0.03, 0.12, second - nearest));
}

function wrinkles(u: number, v: number): Vec3 {
  const { nearest, second, id } = tilingCells(u, v, [30, 36], 5);
  const pebbled = scale(
    mix(NECK, OLIVE, 0.6 * id),
    lerp(1.15, 0.9, smoothstep(0, 0.2, second - nearest)),
  );
  return mix(pebbled, CREAM, smoothstep(-0.2, 0.6, Math.cos(u * TAU)));
}

function paddle(u: number, v: number): Vec3 {
  const top = mix(wrinkles(u, v), scales(u, v, [15, 14]), smoothstep(0.08, 0.17, v));
  return mix(top, CREAM, 0.8 * smoothstep(-0.08, 0.3, Math.cos(u * TAU)));
}

function face(u: number, v: number): Vec3 {
  const [x, y, z] = head(u, v);
  const scaled = mix(
    wrinkles(u, v),
    scales(Math.abs(u - 0.5), v * 0.9, [16, 13]),
    smoothstep(0.33, 0.36, z),
  );
  const aboveMouth = y - (0.002 - 0.012 * Math.sin((0.5 - z) * 32));
  const beak = smoothstep(0.465, 0.48, z - 0.5 * Math.max(0, y - 0.012));
  const jaws = mix(
    mix(scaled, mix(NECK, AMBER, 0.4), beak),
    CREAM,
    0.85 * smoothstep(0.002, -0.008, aboveMouth),
  );
  const mouth = smoothstep(0.003, 0.001, Math.abs(aboveMouth)) * smoothstep(0.405, 0.42, z);
  const left: Vec3 = [Math.abs(x), y, z];
  const nostril = smoothstep(0.005, 0.003, distance(left, [0.008, 0.036, 0.491]));
  const lid = 0.7 * smoothstep(0.025, 0.019, distance(left, EYE));
  return mix(jaws, DARK, Math.max(0.85 * mouth, nostril, lid));
}

function eyeball(u: number, v: number): Vec3 {
  const iris = mix(UMBER, AMBER, 0.3 * hash(Math.floor(u * 24)));
  return mix(
    mix(SEAM, iris, smoothstep(0.55, 0.63, v)),
    scale(DARK, 0.4),
    smoothstep(0.68, 0.76, v),
  );
}

export const PATCHES = {
  carapace: { area: [0, 0, 0.625, 0.625], shade: carapace },
  plastron: { area: [0, 0.625, 0.375, 1], shade: plastron },
  hide: { area: [0.375, 0.625, 0.625, 0.9], shade: wrinkles },
  eye: { area: [0.375, 0.9, 0.625, 1], shade: eyeball },
  head: { area: [0.625, 0, 1, 0.5], shade: face },
  paddle: { area: [0.625, 0.5, 1, 1], shade: paddle },
} satisfies Record<string, Patch>;
