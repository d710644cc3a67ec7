import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { mapVertices, merge, resize, rotateX, rotateY, translate } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, tilingNoise } from "../kit/noise";
import { paint, srgb } from "../kit/paint";
import { lathe } from "../kit/tube";
import { add, along, GOLDEN_ANGLE, lerp, mix, scale, steps, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { drawn, onPanel, paintAtlas } from "../nature/foliage/atlas";
import type { Painter, Panel } from "../nature/foliage/atlas";
import { frondMesh } from "../nature/foliage/frond";
import { deadFrondPainter, grassPainter } from "../nature/foliage/frond-pictures";
import { grassTuft } from "../nature/foliage/grass";
import { drawFlower, drawLeaf, drawLine, leafShape, toward } from "../nature/foliage/leaf";
import { leafyLevels } from "../nature/foliage/leafy-levels";

const RUNNER: Panel = [0, 0, 1 / 4, 1];
const FLOWERING_RUNNER: Panel = [1 / 4, 0, 1 / 4, 1];
const DEAD_FROND: Panel = [1 / 2, 0, 1 / 4, 1];
const GRASS: Panel = [3 / 4, 0, 1 / 4, 1 / 2];
const HUSK: Panel = [3 / 4, 1 / 2, 1 / 4, 1 / 2];

/** Nearly round, like a goat's foot. */
const GLORY_LEAF = leafShape([0, 0.36, 0.47, 0.5, 0.47, 0.36, 0], 3);
const GREENS: [Vec3, Vec3] = [srgb("#3f7c36"), srgb("#98c456")];
const STEM = srgb("#8c5a44");
const BLOOM = srgb("#ec78d0");
const RUNNERS = 13;
/** Metres over the sand, which the game's ground only roughly follows. */
const LIFT = 0.06;
const STEP = 1 / 128;
/** A coconut in its husk, as radius and height in metres. */
const NUT: Vec2[] = [
  [0, -0.125],
  [0.07, -0.1],
  [0.105, -0.03],
  [0.098, 0.05],
  [0.05, 0.12],
  [0, 0.145],
];

/** A stem of beach morning glory, in a panel four times as long as it is wide. */
function runnerPainter(flowers: number): Painter {
  return drawn(mix(...GREENS, 0.5), (context, random) => {
    context.scale(4, 1);
    const stemAt = (t: number): Vec2 => [0.125 + 0.02 * Math.sin(9 * t + flowers), 1 - t];
    drawLine(context, steps(30, 0, 0.98).map(stemAt), 0.006, STEM);
    steps(44).forEach((share, index) => {
      const t = 0.03 + 0.92 * share ** 1.25;
      const angle = -TAU / 4 + (index % 2 ? 1 : -1) * random.range(0.6, 1.9);
      const at = toward(stemAt(t), angle, random.range(0.005, 0.03));
      const length = lerp(0.078, 0.044, t * t) * random.range(0.8, 1.05);
      drawLine(context, [stemAt(t), at], 0.004, STEM);
      const leaf = { at, angle, length, breadth: random.range(0.75, 1) };
      drawLeaf(context, GLORY_LEAF, leaf, mix(...GREENS, 0.4 * t + 0.6 * random.next()));
    });
    for (let flower = 0; flower < flowers; flower++)
      drawFlower(context, toward(stemAt(0.3 + 0.33 * flower), 3 * flower, 0.035), 0.026, BLOOM);
  });
}

const huskPainter: Painter = (size) =>
  paint(size, (u, v) =>
    scale(srgb("#a07c50"), 1 + 0.3 * tilingNoise(u, v / 8, 16, { octaves: 2 })),
  );

function runners(): Mesh[] {
  const random = createRandom(6);
  return steps(RUNNERS - 1).map((rank, index) => {
    const heading = index * GOLDEN_ANGLE;
    const length = random.range(1.2, 1.75);
    const mesh = frondMesh({
      panel: index % 3 ? RUNNER : FLOWERING_RUNNER,
      root: along([0, LIFT + 0.04 * rank, 0], horizontal(heading + random.range(-2, 2)), 0.3),
      heading,
      tilt: [1.36, 1.8],
      length,
      width: length / 4,
      pieces: 3,
      fold: 0.4,
    });
    return mapVertices(mesh, ({ sky }) => ({ sky: lerp(sky, 1, 0.6) }));
  });
}

function coconut(at: Vec3, yaw: number, color: Vec3): Mesh {
  const nut = translate(rotateY(rotateX(resize(lathe(NUT, 9), [1, 1, 0.92]), 1.4), yaw), at);
  const shaded = mapVertices(nut, ({ normal, uv: [u, v] }) => ({
    uv: [0.125 + 0.75 * u, 0.125 + 0.75 * v],
    color,
    sky: 0.7 + 0.3 * normal[1],
  }));
  return onPanel(shaded, HUSK);
}

/** Morning glory and grass over a fallen frond and its nuts. It has one level, as undergrowth has. */
export function beachCreeper(): ModelNode[] {
  const frond = frondMesh({
    panel: DEAD_FROND,
    root: [1.55, LIFT, -1.1],
    heading: -0.2,
    tilt: [1.42, 1.72],
    length: 2.6,
    width: 0.85,
    pieces: 4,
    fold: -0.15,
  });
  const tufts = steps(4).map((t, index) => {
    const root = along([-0.2, 0, 0], horizontal(index * GOLDEN_ANGLE), lerp(0.2, 1.4, t));
    return grassTuft(GRASS, root, lerp(0.5, 0.28, t), [1, 0.95, 0.8]);
  });
  const nest: Vec3 = [0.7, 0.08, -1.45];
  const nuts = [
    coconut(nest, 1, [1, 1, 1]),
    coconut(add(nest, [-0.3, 0, 0.12]), 3, [0.6, 0.55, 0.5]),
  ];
  const texture = paintAtlas(
    [512, 512],
    [
      [RUNNER, runnerPainter(0)],
      [FLOWERING_RUNNER, runnerPainter(2)],
      [DEAD_FROND, deadFrondPainter],
      [GRASS, grassPainter],
      [HUSK, huskPainter],
    ],
  );
  const mesh = merge([...runners(), frond, ...tufts, ...nuts]);
  return leafyLevels("beach creeper", texture, STEP, [mesh]);
}
