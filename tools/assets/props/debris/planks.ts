import type { ModelNode } from "../../kit/glb";
import { merge, smoothNormals, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { stud } from "../../kit/shapes";
import { spline, tube } from "../../kit/tube";
import { add, along, cross, mix, normalize, steps, subtract } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { board, grained, plain } from "../wood";
import { debrisModel, oldOak } from "./debris";
import type { Level } from "./debris";

/** Metres. */
const PLANK_WIDTH = 0.28;
const PLANK_THICKNESS = 0.07;
const RIB_SIZE = 0.19;

/** A frame of the ship, which curves up out of the sand. */
const RIB: Vec3[] = [
  [-0.9, -0.08, 0],
  [-0.1, 0.03, 0],
  [0.55, 0.3, 0.03],
  [0.92, 0.85, 0.08],
];

/** Three strakes still fastened to the rib, and one that has come away. */
const PLANKS: { from: Vec3; to: Vec3 }[] = [
  { from: [-0.55, -0.01, -1.3], to: [-0.47, 0.12, 0.85] },
  { from: [-0.22, 0.07, -0.95], to: [-0.16, 0.2, 1.05] },
  { from: [0.1, 0.16, -0.6], to: [0.16, 0.28, 0.55] },
  { from: [1.25, -0.04, -1.2], to: [0.55, 0.07, 0.9] },
];

/** Slivers that stand out from a broken end, which faces from `before` toward `end`. */
function splinters(before: Vec3, end: Vec3, width: number, depth: number): Mesh {
  const forward = normalize(subtract(end, before));
  const sideways = normalize(cross(forward, [0, 1, 0]));
  const slivers = steps(3, -0.36, 0.36).map((offset, index) => {
    const root = along(along(end, sideways, offset * width), forward, -0.06);
    const tip = along(root, forward, 0.12 + 0.26 * hash(index, Math.round(100 * end[0])));
    const sliver = tube([root, tip], { radius: (t) => 0.62 * depth * (1 - t), sides: 4 });
    return grained(sliver, 1, ([, y, z]) => y + z);
  });
  return merge(slivers);
}

function shape(level: Level): Mesh {
  const ribPath = spline(RIB, [7, 4, 2][level]);
  const planks = PLANKS.slice(0, level === 2 ? 2 : undefined).map(({ from, to }) => {
    const path = steps([4, 2, 1][level]).map((t) => mix(from, to, t));
    return board(path, PLANK_WIDTH, PLANK_THICKNESS, [-0.22, 1, 0]);
  });
  const timbers = merge([board(ribPath, RIB_SIZE, RIB_SIZE, [-0.6, 1, 0]), ...planks]);
  if (level > 0) return smoothNormals(weld(timbers));

  const ends = PLANKS.flatMap(({ from, to }) => [
    splinters(from, to, PLANK_WIDTH, PLANK_THICKNESS),
    splinters(to, from, PLANK_WIDTH, PLANK_THICKNESS),
  ]);
  const bolts = PLANKS.slice(0, 3).flatMap(({ from, to }) => {
    const overRib = mix(from, to, from[2] / (from[2] - to[2]));
    return [-0.07, 0.07].map((x) => stud(add(overRib, [x, 0.035 + 0.22 * x, 0]), [0, 1, 0], 0.03));
  });
  const ribEnd = splinters(RIB[2], RIB[3], 0.7 * RIB_SIZE, 0.6 * RIB_SIZE);
  return merge([timbers, ...ends, ribEnd, plain(merge(bolts), "#96603c")]);
}

export function createPlanks(): ModelNode[] {
  return debrisModel({
    name: "overgrown timber",
    bare: oldOak,
    shape,
    sponges: [
      { root: [0.42, 0.3, 0.03], height: 0.34, color: "#b98af0" },
      { root: [-0.5, 0.13, 0.5], height: 0.18, color: "#ff9048" },
    ],
  });
}
