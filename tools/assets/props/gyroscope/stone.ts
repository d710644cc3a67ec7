/** The pedestal's picture: carved limestone, stained by brass above and fouled below the tide. */
import type { Material } from "../../kit/glb";
import { tilingNoise } from "../../kit/noise";
import { normalMap, paint, srgb } from "../../kit/paint";
import { lerp, mix, scale, smoothstep } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { barnacles, fouled } from "../fouling";
import { FOOT_Y, FRIEZE, TOP_Y } from "./pedestal";

/** Metres above the seabed. */
const TIDE_MARK_Y = 1.85;
const JOINT_YS = [1.7, 2.45];

const PICTURE_SIZE: Vec2 = [256, 1024];
const SCROLLS_PER_REPEAT = 3;

const heightAt = (v: number): number => lerp(TOP_Y, FOOT_Y, v);
const foulingUv = (u: number, v: number): Vec2 => [u, (4 * v) % 1];

/** A running wave scroll: 1 where the stone is cut away. */
function frieze(u: number, y: number): number {
  const across = 2 * ((u * SCROLLS_PER_REPEAT) % 1) - 1;
  const up = (2 * (y - FRIEZE[0])) / (FRIEZE[1] - FRIEZE[0]) - 1;
  if (Math.abs(up) > 0.88) return 0;
  const spiral = Math.sin(Math.atan2(up, across) + 13 * Math.hypot(across, up));
  return Math.hypot(across, up) < 0.95 ? smoothstep(-0.1, 0.5, spiral) : 1;
}

/** 0 on the face of the stone, to 1 at the bottom of its carving, joints and cracks. */
function hollows(u: number, v: number): number {
  const y = heightAt(v);
  const rough = tilingNoise(u, v, [12, 48], { octaves: 2 });
  const joints = JOINT_YS.map((joint) =>
    smoothstep(0.025, 0.005, Math.abs(y - joint + rough / 60)),
  );
  const vein = Math.abs(tilingNoise(u, v, [2, 5], { seed: 8, octaves: 3 }));
  const crack = smoothstep(0.015, 0, vein) * smoothstep(0, 0.3, tilingNoise(u, v, [2, 7]));
  return Math.max(frieze(u, y), ...joints, 0.7 * crack, 0.5 * smoothstep(0.3, 0.7, rough));
}

function stoneColor(u: number, v: number): Vec3 {
  const streaks = tilingNoise(u, v, [9, 7], { seed: 2, octaves: 3 });
  const y = heightAt(v) + 0.35 * streaks;
  const limestone = mix(srgb("#e2d7bd"), srgb("#a9a08a"), smoothstep(-0.2, 0.6, streaks));
  const verdigris = mix(limestone, srgb("#7fb8a4"), 0.6 * smoothstep(3.8, 4.3, y));
  const tideMark = mix(verdigris, srgb("#64704c"), smoothstep(0.55, 0, y - TIDE_MARK_Y));
  const drowned = fouled(mix(tideMark, limestone, smoothstep(1.6, 0, y) / 2), foulingUv(u, v));
  const color = mix(tideMark, drowned, smoothstep(0.1, -0.15, y - TIDE_MARK_Y));
  return scale(color, 1 - 0.38 * hollows(u, v));
}

export function createStone(): Material {
  const surface = (u: number, v: number) =>
    0.008 * (heightAt(v) < TIDE_MARK_Y ? barnacles(...foulingUv(u, v)) : 0) - 0.014 * hollows(u, v);
  return {
    name: "carved stone",
    texture: { ...paint(PICTURE_SIZE, stoneColor), quality: 55 },
    normalTexture: { ...normalMap([128, 512], surface), quality: 50 },
    roughness: 0.9,
  };
}
