import type { ModelNode } from "../../kit/glb";
import { aim, bothSides, merge, tint, translate, weld } from "../../kit/mesh";
import type { Mesh, Vertex } from "../../kit/mesh";
import { tilingNoise } from "../../kit/noise";
import { grey, srgb } from "../../kit/paint";
import { rod, turned } from "../../kit/shapes";
import { lathe, sphere, spline, tube } from "../../kit/tube";
import { mix, smoothstep } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { grained, plain, PLANK_STRIPS } from "../wood";
import { debrisModel } from "./debris";
import type { Level } from "./debris";

/** Metres from the base ring. The cascabel behind it makes up the 2 m. */
const MUZZLE = 1.78;
const BORE_RADIUS = 0.08;
const [IRON, RUST] = [srgb("#5f6866"), srgb("#a06a44")];
const SHOT: Vec3[] = [
  [0.48, 0.04, 0.3],
  [0.62, 0.02, 0.14],
];

/** A raised ring round the barrel. */
const astragal = (radius: number, y: number): Vec2[] => [
  [radius, y - 0.035],
  [radius + 0.034, y - 0.015],
  [radius + 0.032, y + 0.015],
  [radius - 0.006, y + 0.035],
];

const PROFILE: Vec2[] = [
  [0, -0.22],
  [0.06, -0.19],
  [0.062, -0.14],
  [0.035, -0.1],
  [0.15, -0.05],
  ...astragal(0.19, 0.02),
  ...astragal(0.176, 0.5),
  ...astragal(0.158, 0.95),
  ...astragal(0.118, 1.5),
  [0.115, 1.62],
  [0.16, 1.72],
  [0.14, MUZZLE],
  [BORE_RADIUS, MUZZLE],
  [0.072, MUZZLE - 0.04],
  [0, MUZZLE - 0.4],
];

const laidDown = (mesh: Mesh): Mesh => translate(aim(mesh, [0, 0.17, 1]), [0, 0.05, -0.78]);

function barrel(level: Level): Mesh {
  if (level === 0) return lathe(PROFILE, 12);
  if (level === 2) return turned([0, 0.21, 0.13, 0], [-0.15, 0, MUZZLE, MUZZLE], 6);
  const radii = [0, 0.06, 0.04, 0.21, 0.17, 0.115, 0.16, 0.08, 0];
  return turned(radii, [-0.22, -0.17, -0.1, 0, 0.9, 1.6, 1.74, MUZZLE, 1.4], 8);
}

function sootInBore({ position: [x, y, z] }: Vertex): Vec3 {
  const isInside = y > MUZZLE / 2 && y < MUZZLE && Math.hypot(x, z) < BORE_RADIUS;
  return grey(isInside ? 0.08 : 1);
}

function shape(level: Level): Mesh {
  const trunnions = rod([-0.29, 0.8, 0], [0.29, 0.8, 0], 0.058, level === 0 ? 8 : 4);
  const arch = [0.6, 0.66, 0.8, 0.86].map((y, index): Vec3 => [0.06, y, index % 3 ? -0.24 : -0.14]);
  const dolphins = bothSides(tube(spline(arch, 5), { radius: 0.02, sides: 4 }));
  const fittings = [[trunnions, dolphins], [trunnions], []][level];
  const skin = tint(
    grained(barrel(level), PLANK_STRIPS, ([, y]) => y),
    sootInBore,
  );
  const gun = laidDown(merge([skin, plain(merge(fittings), "#8a7c68")]));
  const balls = level === 0 ? SHOT.map((at) => translate(weld(sphere(0.075, 8, 5)), at)) : [];
  return merge([gun, plain(merge(balls), "#85705c")]);
}

export function createCannon(): ModelNode[] {
  return debrisModel({
    name: "overgrown iron",
    bare: (u, v) => mix(IRON, RUST, smoothstep(-0.2, 0.5, tilingNoise(u, v, 6, { octaves: 4 }))),
    shape,
    sponges: [{ root: [-0.08, 0.24, -0.5], height: 0.25, color: "#ff9048" }],
    collider: laidDown(turned([0, 0.23, 0.16, 0], [-0.22, 0, MUZZLE, MUZZLE], 6)),
  });
}
