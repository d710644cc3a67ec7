import { loft, mapVertices, weld } from "../kit/mesh";
import type { Mesh, Point } from "../kit/mesh";
import { along, normalize, perpendicular, rotateAbout, subtract } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** How far the normals lean to the sky, and out over the two edges as a round stem's would. */
const SKYWARD = 0.3;
const ROUNDNESS = 1.5;

/**
 * A flat strip that stands in for a tube, with a half width in metres at each point of its path.
 * It needs a double-sided material. Give each of a bunch its own `twist`, and most show from any side.
 * As on a tube, v runs from 0 to 1 by path index; u is 0 on one edge and 1 on the other.
 */
export function strip(path: Vec3[], halfWidths: number[], twist: number): Mesh {
  const last = path.length - 1;
  const direction = normalize(subtract(path[last], path[0]));
  const side = rotateAbout(perpendicular(direction), direction, twist);
  const rows = path.map((centre, index) =>
    [0, 1].map((u): Point => ({
      position: along(centre, side, (2 * u - 1) * halfWidths[index]),
      uv: [u, index / last],
    })),
  );
  const lengthwise = along(direction, [0, 1, 0], SKYWARD);
  return mapVertices(weld(loft(rows)), ({ uv }) => ({
    normal: normalize(along(lengthwise, side, (2 * uv[0] - 1) * ROUNDNESS)),
  }));
}
