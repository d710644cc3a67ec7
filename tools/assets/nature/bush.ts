import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { srgb } from "../kit/paint";
import { spline, tube } from "../kit/tube";
import { add, along, mix, steps } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import { onPanel, paintAtlas } from "./foliage/atlas";
import type { Panel } from "./foliage/atlas";
import { barkPainter } from "./foliage/bark";
import { boughMesh } from "./foliage/bough";
import type { Bough } from "./foliage/bough";
import { rosetteMesh } from "./foliage/frond";
import { swordPainter } from "./foliage/frond-pictures";
import { OBOVATE, OVATE } from "./foliage/leaf";
import { leafyLevels } from "./foliage/leafy-levels";
import { sprayPainter } from "./foliage/sprays";
import type { Spray } from "./foliage/sprays";

const SEA_LETTUCE: Spray = {
  habit: "rosette",
  shape: OBOVATE,
  leafLength: 0.125,
  twigs: 22,
  greens: [srgb("#447e36"), srgb("#c0e070")],
};
const HIBISCUS: Spray = {
  habit: "alternate",
  shape: OVATE,
  leafLength: 0.115,
  twigs: 20,
  greens: [srgb("#285a2e"), srgb("#90c05a")],
  accent: { kind: "flower", color: srgb("#ff5a50"), count: 2 },
};
const LETTUCE_PANEL: Panel = [0, 0, 7 / 16, 1];
const HIBISCUS_PANEL: Panel = [7 / 16, 0, 7 / 16, 1];
const SWORD: Panel = [14 / 16, 0, 1 / 16, 1];
const BARK: Panel = [15 / 16, 0, 1 / 16, 1];

const shrub = (centre: Vec3, radius: number, height: number): Bough => ({
  centre,
  radius,
  height,
  color: [1, 1, 1],
  sky: 1,
});
const SHRUBS: [Bough, Panel][] = [
  [shrub([-0.2, 0.75, 0.8], 1.6, 1.3), LETTUCE_PANEL],
  [shrub([1.2, 1, -0.7], 1.2, 1.9), HIBISCUS_PANEL],
  [shrub([-1.4, 0.5, -0.8], 1.2, 0.8), LETTUCE_PANEL],
];
/** By level of detail: a spray's length in metres, and how many a shrub has for its radius squared. */
const SPRAYS = [
  [1.15, 19],
  [1.8, 6],
  [2.5, 2.7],
];

const PANDANUS_FORK: Vec3 = [-0.4, 1.3, -0.5];
const PANDANUS_HEADS: Vec3[] = [
  [-0.3, 2.7, -0.2],
  [-1.3, 2, -0.9],
];
/** By level of detail: swords to a head, the pieces in each, and its width in metres. */
const SWORDS = [
  [24, 3, 0.11],
  [8, 2, 0.22],
  [4, 1, 0.36],
];
const STEP = 1 / 64;

/** A forked stem on stilt roots. */
function pandanusWood(isNear: boolean): Mesh {
  const crotch = add(PANDANUS_FORK, [0.05, -0.5, 0]);
  const stems = PANDANUS_HEADS.map((head) => {
    const elbow = add(mix(PANDANUS_FORK, head, 0.5), [0, -0.15, 0]);
    const path = spline([crotch, elbow, head], isNear ? 3 : 1);
    return tube(path, { radius: 0.055, sides: isNear ? 5 : 3 });
  });
  const stilts = steps(3, 0, 4.7).map((heading) => {
    const foot = along(add(crotch, [0, -1, 0]), horizontal(heading), 0.5);
    return tube([foot, crotch], { radius: 0.028, sides: 3 });
  });
  const wood = mapVertices(merge(isNear ? [...stems, ...stilts] : stems), ({ uv: [u, v] }) => ({
    uv: [0.25 + 0.5 * u, v],
    sky: 0.7,
  }));
  return onPanel(wood, BARK);
}

function pandanus(level: number): Mesh[] {
  const [fronds, pieces, width] = SWORDS[level];
  const heads = PANDANUS_HEADS.map((root) =>
    rosetteMesh({
      panel: SWORD,
      root,
      fronds,
      pieces,
      width,
      length: 1.3,
      tilt: [0.1, 1.3],
      spread: 1.4,
      colors: [
        [0.95, 1, 0.85],
        [0.55, 0.66, 0.6],
      ],
    }),
  );
  return level < 2 ? [...heads, pandanusWood(level === 0)] : heads;
}

/** A thicket of what grows at the top of a beach: sea lettuce, hibiscus and a young pandanus. */
export function bush(): ModelNode[] {
  const meshes = SPRAYS.map(([length, density], level) => {
    const shrubs = SHRUBS.map(([bough, panel]) =>
      boughMesh(bough, { panel, length, sprays: Math.round(density * bough.radius ** 2) }),
    );
    return merge([...shrubs, ...pandanus(level)]);
  });
  const texture = paintAtlas(
    [512, 256],
    [
      [LETTUCE_PANEL, sprayPainter(SEA_LETTUCE)],
      [HIBISCUS_PANEL, sprayPainter(HIBISCUS)],
      [SWORD, swordPainter],
      [BARK, barkPainter],
    ],
  );
  return leafyLevels("bush", texture, STEP, meshes);
}
