import { horizontal, leaning } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { paint, srgb } from "../kit/paint";
import { spline, tube } from "../kit/tube";
import { add, along, GOLDEN_ANGLE, lerp, mix, steps } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { onPanel, paintAtlas } from "../nature/foliage/atlas";
import type { Panel } from "../nature/foliage/atlas";
import { frondMesh, rosetteMesh } from "../nature/foliage/frond";
import { bananaPainter, fernPainter, grassPainter } from "../nature/foliage/frond-pictures";
import { TARO_NAVEL, taroPainter } from "../nature/foliage/frond-pictures";
import { grassTuft } from "../nature/foliage/grass";
import { leafyLevels } from "../nature/foliage/leafy-levels";

const FERN: Panel = [0, 0, 1 / 4, 1];
const BANANA: Panel = [1 / 4, 0, 1 / 4, 1];
const TARO: Panel = [1 / 2, 0, 1 / 2, 1 / 2];
const GRASS: Panel = [1 / 2, 1 / 2, 7 / 16, 1 / 2];
const STEM: Panel = [15 / 16, 1 / 2, 1 / 16, 1 / 2];
const STEM_GREEN = srgb("#86a850");

const FRESH: Vec3 = [1, 1, 0.85];
const DARK: Vec3 = [0.5, 0.66, 0.66];
const TARO_LEAVES = 7;
const STEP = 1 / 128;

function stem(path: Vec3[], foot: number, top: number, sides: number): Mesh {
  const mesh = tube(path, { radius: (t) => lerp(foot, top, t), sides });
  return onPanel(
    mapVertices(mesh, ({ uv: [, t] }) => ({ uv: [0.5, 0.5], sky: lerp(0.5, 0.8, t) })),
    STEM,
  );
}

function fern(root: Vec3, length: number, fronds: number): Mesh {
  return rosetteMesh({
    panel: FERN,
    root,
    fronds,
    length,
    width: 0.36 * length,
    pieces: 3,
    tilt: [0.15, 1.4],
    spread: 0.65,
    colors: [FRESH, DARK],
  });
}

/** Each leaf hangs by its navel from the top of its own stalk. */
function taro(root: Vec3, height: number): Mesh[] {
  const random = createRandom(Math.round(100 * height));
  return steps(TARO_LEAVES - 1).flatMap((age, index) => {
    const heading = index * GOLDEN_ANGLE + height;
    const navel = along(root, leaning(heading, lerp(0.2, 0.75, age)), height * lerp(1, 0.65, age));
    const knee = along(mix(root, navel, 0.55), horizontal(heading), -0.06);
    const length = height * random.range(0.42, 0.56);
    const droop = random.range(1.85, 2.25);
    const blade = frondMesh({
      panel: TARO,
      root: along(
        add(navel, [0, 0.02, 0]),
        leaning(heading, droop - 0.2),
        (TARO_NAVEL - 1) * length,
      ),
      heading,
      tilt: [droop - 0.3, droop + 0.4],
      length,
      width: 0.8 * length,
      pieces: 3,
      fold: 0.22,
      roll: random.range(-0.3, 0.3),
      color: mix(FRESH, DARK, 0.7 * age),
    });
    const lit = mapVertices(blade, () => ({ sky: lerp(1, 0.8, age) }));
    return [stem([root, knee, navel], 0.02, 0.008, 3), lit];
  });
}

function banana(foot: Vec3, height: number): Mesh[] {
  const root = add(foot, [0.06, height, 0.04]);
  const leaves = rosetteMesh({
    panel: BANANA,
    root,
    fronds: 7,
    length: 1.35,
    width: 0.46,
    pieces: 4,
    fold: -0.3,
    tilt: [0.1, 1.1],
    spread: 0.85,
    colors: [FRESH, mix(FRESH, DARK, 0.6)],
  });
  return [stem(spline([foot, add(root, [0, 0.12, 0])], 1), 0.07, 0.03, 6), leaves];
}

/**
 * Ferns, taro, grass and a wild banana. It has one level, and is kept under 3 m in radius, since
 * only then does it vanish with distance.
 */
export function undergrowth(): ModelNode[] {
  const tufts = steps(4, 0.4, 5.6).map((heading, index) =>
    grassTuft(GRASS, along([0, -0.03, 0], horizontal(heading), 1.3), 0.35 + 0.04 * index, DARK),
  );
  const mesh = merge([
    fern([0.75, 0, 0.7], 1.15, 12),
    fern([-0.85, 0, -0.75], 1.05, 11),
    fern([0.85, 0, -0.85], 0.85, 9),
    ...taro([-0.75, -0.05, 0.7], 1.1),
    ...banana([0.05, -0.1, -0.2], 0.85),
    ...tufts,
  ]);
  const texture = paintAtlas(
    [512, 512],
    [
      [FERN, fernPainter],
      [BANANA, bananaPainter],
      [TARO, taroPainter],
      [GRASS, grassPainter],
      [STEM, (size) => paint(size, () => STEM_GREEN)],
    ],
  );
  return leafyLevels("undergrowth", texture, STEP, [mesh]);
}
