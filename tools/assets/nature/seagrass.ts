import type { ModelNode } from "../kit/glb";
import { loft, mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { linear } from "../kit/paint";
import { add, along, mix, normalize, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { GOLDEN_ANGLE, leaning } from "./growth";
import { levels } from "./levels";

const TUFT_RADIUS = 0.4;
const BLADE_METRES = 0.56;
const SHEATH = linear("#3f7f3a");
const BLADE = linear("#62b545");
const SUNLIT = linear("#bcd85e");

/** Shares of a blade's length and of its width. */
const NEAR_BLADE: Vec2[] = [
  [0, 0.7],
  [0.4, 1],
  [0.7, 1],
  [0.95, 0.85],
  [1, 0],
];
const MIDDLE_BLADE: Vec2[] = [
  [0, 0.8],
  [0.65, 1],
  [1.03, 0],
];
const FAR_BLADE: Vec2[] = [
  [0, 1],
  [1, 0],
];

function tuft(count: number, width: number, outline: Vec2[]): Mesh {
  const random = createRandom(12);
  const blades = Array.from({ length: count }, (_, index) => {
    const spread = TUFT_RADIUS * Math.sqrt((index + 0.5) / count);
    const root = along([0, -0.05, 0], leaning(index * GOLDEN_ANGLE, TAU / 4), spread);
    const heading = index * GOLDEN_ANGLE + random.range(-2, 2);
    const reach = BLADE_METRES * random.range(0.6, 1.2);
    const [bend, twist, age] = [random.range(0.15, 0.7), random.range(-1, 1), random.next()];
    const rows = outline.map(([t, share]) => {
      const centre = along(root, leaning(heading, bend * (0.2 + 0.8 * t * t)), reach * t);
      const side = scale(leaning(heading + TAU / 4 + twist * t, TAU / 4), (width * share) / 2);
      const color = mix(mix(SHEATH, BLADE, smoothstep(-0.2, 0.5, t)), SUNLIT, age * t * t);
      return [1, -1].map((sign) => ({ position: along(centre, side, sign), color }));
    });
    return loft(rows);
  });
  return mapVertices(merge(blades), ({ normal }) => ({
    normal: normalize(add(normal, [0, 0.6, 0])),
  }));
}

/** Turtle grass. Farther tufts have fewer and wider blades, and so cover as much sand. */
export function seagrass(): ModelNode[] {
  const meshes = [
    tuft(170, 0.022, NEAR_BLADE),
    tuft(90, 0.04, MIDDLE_BLADE),
    tuft(40, 0.11, FAR_BLADE),
  ];
  return levels(meshes, {
    material: { name: "seagrass", roughness: 0.6, doubleSided: true },
    glow: 0.45,
  });
}
