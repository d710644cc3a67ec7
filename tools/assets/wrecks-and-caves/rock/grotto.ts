import { horizontal } from "../../kit/directions";
import { blend, capsule, ellipsoid, smoothMax } from "../../kit/field";
import type { Field } from "../../kit/field";
import type { ModelNode } from "../../kit/glb";
import { mapVertices, merge, tint } from "../../kit/mesh";
import { createRandom } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { along, GOLDEN_ANGLE, lerp, steps } from "../../kit/vector";
import { pendant, plainStalactites } from "../../landmarks/cave/stalactites";
import type { Stalactite } from "../../landmarks/cave/stalactites";
import { bedded, weathered } from "../../landmarks/erosion";
import type { Bedding } from "../../landmarks/erosion";
import { reefStone } from "../stone";
import { hollowRockModel } from "./hollow-rock";
import { mirror } from "./mirror";

const BEDDING: Bedding = {
  thickness: 1.05,
  undercut: 0.3,
  blockSize: 2.2,
  blockRelief: 0.45,
  deepest: 0.5,
};
/** Metres over the sand. The roof is flat just above the air's level, and stops a diver there. */
const AIR_LEVEL = 3.9;
const ROOF = AIR_LEVEL + 0.2;
const MIRROR_RADIUS = 4.9;
const STALACTITES = 24;
const TRIANGLES_PER_METRE = 170;
const CALCITE = { color: linear("#fff0d8"), sky: 0.45 };

function dome(): Field {
  const mass = blend(
    [
      ellipsoid([0, 0.6, 0], [7.2, 6.2, 7.2]),
      ellipsoid([-1.8, 5, -1], [3.2, 2.4, 3]),
      ellipsoid([0, 2.2, 5.6], [4, 1.9, 2.4]),
      ellipsoid([5.4, 0.4, 4.2], [2.3, 2.8, 2.4]),
      ellipsoid([-5.4, 0, 4.8], [2.2, 2.2, 2.4]),
      ellipsoid([4.6, 0.6, -4.6], [2.8, 3.6, 2.8]),
    ],
    0.8,
  );
  const layered = bedded(mass, BEDDING);
  const water = blend(
    [
      ellipsoid([0, 1.3, 0], [5, 4.4, 5]),
      ellipsoid([0, 0.7, 6], [2.6, 1.95, 6]),
      capsule([-2.5, 1.4, -3], [-5, 1.6, -7], 1.5, 1.5),
    ],
    0.6,
  );
  const rough = weathered(layered, 0.2, 1.1);
  const walls = weathered(bedded(water, { ...BEDDING, deepest: 0.25 }), 0.22, 1.4);
  return (point) => smoothMax(rough(point), -Math.max(walls(point), point[1] - ROOF), 0.3);
}

/** They ring the chamber, and leave its middle and the way in clear. */
function hangStalactites(): Stalactite[] {
  const random = createRandom(8);
  return steps(STALACTITES - 1).map((share, index) => {
    const root = along([0, ROOF, 0], horizontal(index * GOLDEN_ANGLE), lerp(1.9, 3.7, share));
    const isOverWayIn = root[2] > 0 && Math.abs(root[0]) < 1.6;
    const length = isOverWayIn
      ? random.range(0.7, 1)
      : index % 4 === 1
        ? random.range(1.8, 2.4)
        : random.range(0.8, 1.28);
    return { root, length, radius: length > 1.5 ? 0.3 : random.range(0.3, 0.55) };
  });
}

/** A dome with a low entrance toward +Z and a window behind. Air is trapped under its roof. */
export async function grotto(): Promise<ModelNode[]> {
  const hanging = hangStalactites();
  const pendants = await Promise.all(
    hanging.map((each) => pendant(each, Math.round(TRIANGLES_PER_METRE * each.length))),
  );
  const drawn = mapVertices(tint(merge(pendants), CALCITE.color), () => ({ sky: CALCITE.sky }));
  const roots = hanging.map(({ root }) => root);
  return hollowRockModel({
    field: dome(),
    extent: [9, 8.6, 9.2],
    budgets: { drawn: [5500, 700, 250], collider: 1100, shadow: 300 },
    material: reefStone(0.25),
    leastSky: 0.16,
    dripstone: { drawn, solid: plainStalactites(hanging) },
    extras: [[mirror(AIR_LEVEL, MIRROR_RADIUS, roots)]],
  });
}
