/** The flowstone round the chamber's two columns. */
import { merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { grey } from "../../kit/paint";
import { lathe } from "../../kit/tube";
import { lerp, mix, smoothstep } from "../../kit/vector";
import type { Vec2 } from "../../kit/vector";
import { flowstone } from "./flowstone";
import { PILLARS, pillarRadius } from "./outcrop";
import { DARK_BED } from "./surface";

/** Metres. The flowstone runs from inside the roof to under the sand. */
const TOP = 5.7;
const BOTTOM = -0.25;
const RELIEF = 0.15;
/** How much wider it spreads where it meets the sand. */
const FOOT_FLARE = 0.32;
const TRIANGLES = 3400;
/** The heights of a plain sleeve's rings, and how far it stands off the rock. */
const SLEEVE = { heights: [0, 1.1, 2.15, 3.4, 4.7], relief: 0.09 };

/** Smooth sleeves in place of the flowstone, for the collider and the distance. */
export function plainPillars(): Mesh {
  const sleeves = PILLARS.map(({ x, z, waist }) => {
    const girthAt = (y: number): Vec2 => [pillarRadius(waist, y) + SLEEVE.relief, y];
    return translate(lathe(SLEEVE.heights.map(girthAt), 8), [x, 0, z]);
  });
  return merge(sleeves);
}

/** Each grows out of the roof's own colour. */
export async function nearPillars(): Promise<Mesh> {
  const pillars = PILLARS.map(({ x, z, waist }) =>
    flowstone(
      {
        top: [x, TOP, z],
        length: TOP - BOTTOM,
        radiusAt(share) {
          const y = lerp(TOP, BOTTOM, share);
          return pillarRadius(waist, y) + FOOT_FLARE * smoothstep(0.9, -0.5, y) - 0.02;
        },
        reliefAt: (share) => RELIEF * lerp(0.7, 1.5, Math.abs(share - 0.6) / 0.6),
        ribs: 19,
        hems: [0.27, 0.42, 0.58, 0.8],
      },
      TRIANGLES,
    ),
  );
  return tint(merge(await Promise.all(pillars)), ({ position: [, y] }) =>
    mix(grey(1), DARK_BED, smoothstep(4.3, 5.4, y)),
  );
}
