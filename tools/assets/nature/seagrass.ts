import { horizontal, leaning } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { loft, mapVertices, merge, weld } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { linear } from "../kit/paint";
import { add, along, GOLDEN_ANGLE, mix, normalize, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "./levels";

const TUFT_RADIUS = 0.62;
const BLADE_METRES = 0.6;
/** Where the tip of an old blade hangs, in its lengths. */
const DROOP: Vec3 = [0.3, -0.16, 0.12];
const SHEATH = linear("#1c4a3e");
const BLADE = linear("#46a45c");
const SUNLIT = linear("#d4dc6a");

/** Shares of a blade's length and of its width. */
const NEAR_BLADE: Vec2[] = [
  [0, 0.7],
  [0.5, 1],
  [0.86, 0.85],
  [1.02, 0],
];
const MIDDLE_BLADE: Vec2[] = [
  [0, 0.8],
  [0.7, 1],
  [1.06, 0],
];
const FAR_BLADE: Vec2[] = [
  [0, 1],
  [1, 0],
];

function tuft(count: number, width: number, outline: Vec2[]): Mesh {
  const random = createRandom(12);
  const blades = Array.from({ length: count }, (_, index) => {
    const spread = TUFT_RADIUS * Math.sqrt((index + 0.5) / count);
    const root = along([0, -0.05, 0], horizontal(index * GOLDEN_ANGLE), spread);
    const heading = index * GOLDEN_ANGLE + random.range(-2, 2);
    const reach =
      BLADE_METRES * random.range(0.6, 1.25) * (1.1 - 0.5 * (spread / TUFT_RADIUS) ** 4);
    const [bend, twist, age] = [random.range(0.15, 0.7), random.range(-1, 1), random.next()];
    const rows = outline.map(([t, share]) => {
      const upright = along(root, leaning(heading, bend * (0.2 + 0.8 * t * t)), reach * t);
      const centre = along(upright, DROOP, reach * age * t ** 3);
      const side = scale(horizontal(heading + TAU / 4 + twist * t), (width * share) / 2);
      const color = mix(mix(SHEATH, BLADE, smoothstep(0, 0.65, t)), SUNLIT, age * t * t);
      return [1, -1].map((sign) => ({ position: along(centre, side, sign), color }));
    });
    return weld(loft(rows));
  });
  return mapVertices(merge(blades), ({ normal }) => ({
    normal: normalize(add(normal, [0, 0.6, 0])),
  }));
}

/** Turtle grass. Farther tufts have fewer and wider blades, and so cover as much sand. */
export function seagrass(): ModelNode[] {
  const meshes = [
    tuft(160, 0.026, NEAR_BLADE),
    tuft(100, 0.037, MIDDLE_BLADE),
    tuft(30, 0.15, FAR_BLADE),
  ];
  return levels(meshes, {
    material: { name: "seagrass", roughness: 0.6, doubleSided: true },
    leastSky: 0.45,
  });
}
