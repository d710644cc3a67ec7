import { lodNodes } from "../kit/glb";
import type { ModelNode } from "../kit/glb";
import { grid, tint } from "../kit/mesh";
import type { Vertex } from "../kit/mesh";
import { noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { curve, lerp, mix, scale, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** Metres, before `skyline` scales it. */
const HALF_WIDTH = 26;
const HALF_DEPTH = 14;
const CELLS = { along: 72, across: 10 };

/** The crest along X: a horn, a lesser peak beyond a saddle, and long spurs down to the sea. */
const crestAt = curve([
  [-26, -0.5],
  [-21, 2.2],
  [-16, 6.5],
  [-13.5, 6.2],
  [-9, 11],
  [-6.4, 17.5],
  [-5, 23],
  [-3.4, 19],
  [-1, 17.6],
  [2, 12.4],
  [5, 13.4],
  [7.4, 17],
  [9.4, 12.5],
  [14, 7],
  [18, 4.6],
  [22, 1.4],
  [26, -0.5],
]);

const VALLEY = linear("#1f4f3a");
const RIDGE = linear("#7fa850");
const CLIFF = linear("#948f84");
const BEACH = linear("#fff0d0");

/** 1 on the ribs that fan out from the summit, and 0 in the valleys between them. */
function ribAt(x: number, z: number): number {
  const fanned = (x + 3) / (1 + 0.04 * Math.abs(z));
  return Math.max(1 - 2.2 * Math.abs(noise([fanned, 0, 0.2 * z], 0.3, { seed: 2 })), 0);
}

function groundAt(u: number, v: number): Vec3 {
  const x = lerp(HALF_WIDTH, -HALF_WIDTH, u);
  const outward = 2 * v - 1;
  const z = outward * HALF_DEPTH * Math.sqrt(1.02 - (x / HALF_WIDTH) ** 2);
  const crest = crestAt(x) * (1 + 0.1 * noise([x, 0, 0], 0.9, { octaves: 2 }));
  const slope = (1 - Math.abs(outward)) ** lerp(2, 0.9, ribAt(x, z));
  return [x, lerp(-0.5, crest, slope), z];
}

function cover({ position: [x, y, z] }: Vertex): Vec3 {
  const forest = mix(VALLEY, RIDGE, ribAt(x, z) ** 2);
  const land = mix(forest, CLIFF, smoothstep(12, 19, y + 5 * noise([x, y, z], 0.6)));
  return mix(BEACH, scale(land, 1 + 0.3 * noise([x, y, z], 1.3)), smoothstep(-0.5, 0.3, y));
}

/** A worn volcano for the horizon, where only its outline and its valleys show. */
export function farIsland(): ModelNode[] {
  const land = tint(grid(CELLS.along, CELLS.across, groundAt), cover);
  return lodNodes([land], { name: "far island", roughness: 1 });
}
