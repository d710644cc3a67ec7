import { lodNodes } from "../kit/glb";
import type { Material, ModelNode } from "../kit/glb";
import { flip, grid, mapVertices, merge, polygon, rotateY } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, noise } from "../kit/noise";
import { srgb } from "../kit/paint";
import type { Texel } from "../kit/paint";
import { lerp, mix, smoothstep, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { paintPatches, wearing } from "./patches";
import type { Patch } from "./patches";

const RADIUS = 0.5;
const BELL_HEIGHT = 0.25;
const HOLLOW_HEIGHT = 0.14;
const ARM_TIP_Y = -0.6;
const TENTACLE_LENGTH = 0.11;
const LOBES = 8;
const CANALS = 16;
const BELL_OPACITY = 0.35;
/** Shares of the way from the crown to the rim. */
const TENTACLE_ROOT = 0.89;
const GONAD_DISTANCE = 0.3;
const GONAD_RADIUS = 0.145;

const JELLY = srgb("#cfe2ff");
const WHITE = srgb("#f2f6ff");
const PINK = srgb("#ec9adc");
const VIOLET = srgb("#b472dc");
const LILAC = srgb("#e6cdf8");

/** 1 on the four horseshoes, which open toward the crown. */
function gonadAt(reach: number, angle: number): number {
  const turn = ((angle + TAU) % (TAU / 4)) - TAU / 8;
  const outward = reach * Math.cos(turn) - GONAD_DISTANCE;
  const across = reach * Math.sin(turn);
  const round = Math.abs(Math.atan2(across, outward));
  const width = 0.05 * Math.sqrt(smoothstep(2.85, 2.3, round)) * (1 + 0.1 * Math.cos(round * 18));
  return smoothstep(0, 0.018, width - Math.abs(Math.hypot(outward, across) - GONAD_RADIUS));
}

/** 1 on the canals. Every other one forks twice on its way to the rim. */
function canalAt(reach: number, angle: number): number {
  const canal = Math.round((angle / TAU) * CANALS);
  const offset = Math.abs(angle - (canal * TAU) / CANALS);
  const forks =
    canal % 2 === 0
      ? [0.15 * smoothstep(0.45, 0.95, reach), 0.07 * smoothstep(0.62, 1, reach)]
      : [];
  const nearest = Math.min(offset, ...forks.map((fork) => Math.abs(offset - fork)));
  return smoothstep(0.007, 0.001, nearest * reach) * smoothstep(0.42, 0.56, reach);
}

function bellColor(u: number, v: number): Texel {
  const [x, z] = [2 * u - 1, 2 * v - 1];
  const [reach, angle] = [Math.hypot(x, z), Math.atan2(z, x)];
  const gonad = gonadAt(reach, angle);
  const canal = canalAt(reach, angle);
  const rim = smoothstep(0.93, 0.98, reach);
  const haze = smoothstep(0.6, 0.25, reach);
  const flesh = mix(mix(JELLY, LILAC, haze), WHITE, Math.max(canal, rim));
  const roe = mix(VIOLET, PINK, 0.6 + 0.6 * noise([x, 0, z], 30));
  const density = Math.max(gonad, 0.95 * rim, 0.35 * canal, 0.2 * haze, 0.25 * reach ** 6);
  return [...mix(flesh, roe, gonad), lerp(BELL_OPACITY, 1, density)];
}

function armColor(u: number, v: number): Texel {
  const frill = smoothstep(0.2, 0.48, Math.abs(u - 0.5) + 0.06 * Math.sin(v * 90));
  const rib = smoothstep(0.1, 0.02, Math.abs(u - 0.5));
  return [...mix(mix(LILAC, WHITE, frill), PINK, 0.5 * rib), 0.5 + 0.4 * Math.max(frill, rib)];
}

const BELL: Patch = { area: [0, 0, 1, 0.875], shade: bellColor };
const ARM: Patch = { area: [0, 0.875, 0.75, 1], shade: (u, v) => armColor(v, u) };
const TENTACLE: Patch = { area: [0.75, 0.875, 1, 1], shade: () => [...JELLY, 0.7] };

const twoFaced = (mesh: Mesh): Mesh => merge([mesh, flip(mesh)]);

function onBell(angle: number, reach: number, height: number): Vec3 {
  const notch = (1 - Math.abs(Math.sin((angle * LOBES) / 2))) * reach ** 6;
  const radius = RADIUS * Math.sin((reach * Math.PI) / 2) * (1 - 0.025 * notch);
  const y = height * Math.cos((reach * Math.PI) / 2) + 0.016 * notch;
  return [radius * Math.sin(angle), y, radius * Math.cos(angle)];
}

function dome(sides: number, rings: number, height: number): Mesh {
  const surface = grid(sides, rings, (u, v) => {
    const [angle, reach] = [(u % 1) * TAU, 1 - v];
    return {
      position: onBell(angle, reach, height),
      uv: [0.5 + (reach * Math.sin(angle)) / 2, 0.5 + (reach * Math.cos(angle)) / 2],
    };
  });
  return wearing(surface, BELL);
}

function bell(sides: number, outerRings: number, innerRings: number): Mesh {
  return merge([
    dome(sides, outerRings, BELL_HEIGHT),
    flip(dome(sides, innerRings, HOLLOW_HEIGHT)),
  ]);
}

function fringe(count: number): Mesh {
  const halfAngle = (0.14 * TAU) / count;
  const rootAt = (angle: number) => onBell(angle, TENTACLE_ROOT, HOLLOW_HEIGHT);
  const tentacles = Array.from({ length: count }, (_, index) => {
    const angle = (index * TAU) / count;
    const [x, , z] = onBell(angle + 0.05 * (hash(index, 1) - 0.5), 1, 0);
    const flare = lerp(0.93, 1, hash(index, 2));
    const tip: Vec3 = [x * flare, -TENTACLE_LENGTH * lerp(0.55, 1, hash(index, 3)), z * flare];
    return polygon([rootAt(angle + halfAngle), rootAt(angle - halfAngle), tip]);
  });
  return wearing(twoFaced(merge(tentacles)), TENTACLE);
}

/** A ribbon that twists as it hangs, with edges that ripple by `frill`. */
function oralArm(arm: number, columns: number, rows: number, frill: number): Mesh {
  const ribbon = grid(columns, rows, (u, v) => {
    const across = 2 * u - 1;
    const width = 0.08 * Math.sqrt(1 - v * v) * (0.7 + 0.5 * Math.sin(v * Math.PI));
    const ripple = Math.abs(across) * frill * Math.sin(v * 36 + arm + 1.2 * across) * (1 - v ** 4);
    const twist = 0.7 + 2.2 * v + 0.4 * arm;
    const sideways = across * (width + 0.35 * ripple);
    const x =
      0.035 * Math.sin(6 * v + arm) * v + sideways * Math.cos(twist) - ripple * Math.sin(twist);
    const z =
      0.04 + 0.16 * Math.sin(v * 2.1) + sideways * Math.sin(twist) + ripple * Math.cos(twist);
    return {
      position: [x, lerp(HOLLOW_HEIGHT - 0.02, ARM_TIP_Y + 0.05 * (arm % 2), v), z],
      uv: [v, u],
    };
  });
  return rotateY(wearing(twoFaced(ribbon), ARM), (arm * TAU) / 4);
}

function oralArms(columns: number, rows: number, frill: number): Mesh {
  return merge([0, 1, 2, 3].map((arm) => oralArm(arm, columns, rows, frill)));
}

/** Light passes through jelly, so every face is shaded partly as if it looked up. */
function litThrough(mesh: Mesh): Mesh {
  return mapVertices(mesh, ({ normal: [x, y, z] }) => ({ normal: [x, Math.abs(y) + 0.6, z] }));
}

export function moonJelly(): ModelNode[] {
  const material: Material = {
    name: "moon-jelly",
    texture: paintPatches(512, [BELL, ARM, TENTACLE]),
    roughness: 0.25,
    emissive: [0.07, 0.06, 0.16],
  };
  const meshes = [
    merge([bell(32, 6, 3), fringe(168), oralArms(2, 24, 0.028)]),
    merge([bell(16, 3, 2), fringe(44), oralArms(1, 5, 0)]),
    merge([bell(12, 2, 1), oralArms(1, 1, 0)]),
  ];
  return lodNodes(meshes.map(litThrough), material);
}
