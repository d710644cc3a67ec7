import type { ModelNode } from "../../kit/glb";
import { aim, grid, mapVertices, merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash, tilingNoise } from "../../kit/noise";
import { grey, srgb } from "../../kit/paint";
import { turned } from "../../kit/shapes";
import { spline, tube } from "../../kit/tube";
import { curve, mix, scale, steps, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { grained, plain, PLANK_STRIPS } from "../wood";
import { debrisModel } from "./debris";
import type { Level } from "./debris";

/** Metres. */
const SHOULDER_Y = 0.68;
const MOUTH_Y = 0.8;
const WALL = 0.02;
const CLAY = "#c88a62";
const [FIRED, PALE] = [srgb("#b06840"), srgb("#d9a880")];
/** The potter's fingers left this many ridges in one repeat of the picture. */
const THROWING_RINGS = 22;

const SHARDS = [
  { x: 0.42, z: 0.18, size: 0.13 },
  { x: 0.3, z: 0.55, size: 0.09 },
  { x: -0.4, z: 0.32, size: 0.11 },
  { x: 0.58, z: -0.1, size: 0.07 },
];

/** An egg, widest toward the shoulder. */
const radiusAt = curve([
  [0, 0],
  [0.04, 0.085],
  [0.2, 0.2],
  [0.45, 0.275],
  [0.6, 0.225],
  [SHOULDER_Y, 0.11],
]);

const laidDown = (mesh: Mesh): Mesh => translate(aim(mesh, [0, 0.25, 1]), [0, 0.04, -0.4]);

function vessel(level: Level): Mesh {
  const belly = steps([10, 5, 2][level]).map((t) => SHOULDER_Y * Math.sin((t * TAU) / 4) ** 1.4);
  const collar = [
    {
      radii: [0.085, 0.118, 0.122, 0.1, 0.07, 0.062, 0],
      heights: [0.72, 0.74, 0.78, MOUTH_Y, 0.79, 0.73, 0.6],
    },
    { radii: [0.09, 0.12, 0.07, 0], heights: [0.72, 0.78, MOUTH_Y, 0.6] },
    { radii: [0.11, 0], heights: [MOUTH_Y, 0.75] },
  ][level];
  const radii = [...belly.map(radiusAt), ...collar.radii];
  const thrown = turned(radii, [...belly, ...collar.heights], [16, 9, 6][level]);
  const mapped = grained(
    thrown,
    PLANK_STRIPS,
    ([x, y, z]) => 1.3 * y - (y > 0.55 ? Math.hypot(x, z) - 0.25 : 0),
  );
  return tint(mapped, ({ position: [x, y, z] }) =>
    grey(y > 0.5 && Math.hypot(x, z) < 0.065 ? 0.08 : 1),
  );
}

function handle(side: number): Mesh {
  const knots: Vec3[] = [
    [0.21 * side, 0.59, 0],
    [0.235 * side, 0.68, 0],
    [0.17 * side, 0.735, 0],
    [0.08 * side, 0.71, 0],
  ];
  return plain(tube(spline(knots, 6), { radius: 0.02, sides: 5 }), CLAY);
}

function shard({ x, z, size }: (typeof SHARDS)[number], seed: number): Mesh {
  const corners = 5;
  const piece =
    (lift: number) =>
    (u: number, v: number): Vec3 => {
      const corner = Math.round(u * corners) % corners;
      const reach = size * (0.6 + 0.7 * hash(corner, seed)) * (1 - v);
      const angle = (TAU * corner) / corners;
      return [reach * Math.sin(angle), lift + 0.05 - 2.2 * reach * reach, reach * Math.cos(angle)];
    };
  const face = mapVertices(grid(corners, 2, piece(0)), ({ position }) => ({
    uv: [position[0] + seed / 4, 0.3 + position[2]],
  }));
  const edge = plain(
    grid(corners, 1, (u, v) => piece(WALL * (v - 1))(u, 0)),
    CLAY,
  );
  return translate(aim(merge([face, edge]), [0.25 * Math.cos(3 * seed), 1, 0.15]), [x, -0.005, z]);
}

function shape(level: Level): Mesh {
  if (level > 0) return laidDown(vessel(level));
  return merge([laidDown(merge([vessel(level), handle(-1), handle(1)])), ...SHARDS.map(shard)]);
}

function terracotta(u: number, v: number): Vec3 {
  const mottled = mix(FIRED, PALE, 0.45 + 0.7 * tilingNoise(u, v, 5, { octaves: 3 }));
  return scale(mottled, 0.96 + 0.05 * Math.sin(TAU * THROWING_RINGS * u));
}

export function createJar(): ModelNode[] {
  return debrisModel({
    name: "overgrown terracotta",
    bare: terracotta,
    shape,
    sponges: [{ root: [-0.3, 0.01, -0.2], height: 0.26, color: "#b98af0" }],
  });
}
