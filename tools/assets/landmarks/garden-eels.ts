import { horizontal } from "../kit/directions";
import { touchesNode, type ModelNode } from "../kit/glb";
import { merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { paint, srgb } from "../kit/paint";
import { spline, tube } from "../kit/tube";
import { along, curve, GOLDEN_ANGLE, mix, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";

const EELS = 6;
/** Metres. */
const COLONY_RADIUS = 0.7;
const HEIGHT = 0.5;
const BODY_RADIUS = 0.023;
const BANDS = 8;
const [ORANGE, WHITE, EYE] = [srgb("#ff9214"), srgb("#fffaf0"), srgb("#15100c")];

/** How far forward and how high, in heights: it rises from its burrow and hooks into the current. */
const CROOK: Vec2[] = [
  [0, -0.1],
  [0.02, 0.25],
  [-0.06, 0.55],
  [-0.06, 0.82],
  [0.06, 0.99],
  [0.26, 0.98],
];
const girth = curve([
  [0, 0.8],
  [0.8, 1],
  [0.93, 1.35],
  [1, 0.1],
]);

const BURROWS = Array.from({ length: EELS }, (_, index) =>
  scale(horizontal(index * GOLDEN_ANGLE), COLONY_RADIUS * Math.sqrt((index + 0.5) / EELS)),
);

function colony(segments: number, sides: number, count = EELS): Mesh {
  const random = createRandom(5);
  const eels = BURROWS.slice(0, count).map((burrow) => {
    const facing = horizontal(random.range(-0.6, 0.6));
    const height = HEIGHT * random.range(0.55, 1.15);
    const knots = CROOK.map(([ahead, up]) =>
      along(along(burrow, [0, 1, 0], up * height), facing, ahead * height * random.range(0.6, 1.5)),
    );
    return tube(spline(knots, segments), { radius: (t) => BODY_RADIUS * girth(t), sides });
  });
  return merge(eels);
}

function skin(round: number, up: number): Vec3 {
  const banded = mix(ORANGE, WHITE, smoothstep(0.35, 0.6, Math.cos(TAU * BANDS * up)));
  const offEye = Math.hypot(0.17 * (((2 * round) % 1) - 0.5), up - 0.94);
  return mix(banded, EYE, smoothstep(0.022, 0.014, offEye));
}

/** Splendid garden eels, which stand in their burrows and pick plankton from the current. */
export function gardenEels(): ModelNode[] {
  const material = { name: "garden eel", texture: paint([32, 128], skin), roughness: 0.5 };
  const meshes = [colony(20, 7), colony(8, 3), colony(2, 3, 2)];
  return [...levels(meshes, { material, leastSky: 0.8 }), touchesNode(BURROWS)];
}
